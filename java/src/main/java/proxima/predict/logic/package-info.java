/**
 * Recognises the connectives and the number theories of Coq's standard library, for all generators.
 * Start at {@link proxima.predict.logic.Connective}.
 */
package proxima.predict.logic;
