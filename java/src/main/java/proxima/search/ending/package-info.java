/**
 * Makes a checked proof of a solved graph, and a partial proof of an unsolved one. Start at {@link
 * proxima.search.ending.ProofChecker}.
 */
package proxima.search.ending;
