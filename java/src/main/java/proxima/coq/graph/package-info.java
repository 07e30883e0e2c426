/**
 * Coq's terms, goals and definitions as one graph in which equal terms are one node. Start at
 * {@link proxima.coq.graph.Graph}.
 */
package proxima.coq.graph;
