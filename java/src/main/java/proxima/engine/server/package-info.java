/**
 * Hosts the engine for many Coq processes, for {@code proxima serve}. Start at {@link
 * proxima.engine.server.Server}.
 */
package proxima.engine.server;
