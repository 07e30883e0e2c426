/**
 * The process that a Coq talks to. {@link proxima.engine.EngineMain} starts it, and hands the
 * connection to a session.
 */
package proxima.engine;
