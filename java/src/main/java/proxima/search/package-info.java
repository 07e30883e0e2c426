/**
 * Iterative-deepening Dijkstra over a memoised AND-OR graph (paper: "Search Procedure Details").
 * Start at {@link proxima.search.Search}. Coq is behind {@link proxima.search.Prover} and learning
 * is behind {@link proxima.search.Predictor}, so nothing here knows of terms or of the wire.
 */
package proxima.search;
