/**
 * The AND-OR graph of goals and steps. {@link proxima.search.graph.ProofGraph} states its
 * invariants.
 */
package proxima.search.graph;
