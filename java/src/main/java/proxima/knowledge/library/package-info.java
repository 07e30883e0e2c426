/**
 * Finds the compiled libraries that Coq could load. Start at {@link
 * proxima.knowledge.library.LoadPath}.
 */
package proxima.knowledge.library;
