/** The process that Coq talks to. */
package proxima.engine;
