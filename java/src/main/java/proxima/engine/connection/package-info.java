/**
 * Coq as the search and the generators see it, over the wire. {@link
 * proxima.engine.connection.CoqProver} runs tactics, and {@link
 * proxima.engine.connection.CoqEnvironment} looks up names.
 */
package proxima.engine.connection;
