/**
 * Iterative-deepening Dijkstra over an AND-OR graph (paper: "Search Procedure Details"). Coq is
 * behind an interface and so is learning, so nothing here reads a term. Start at {@link
 * proxima.search.Search}.
 */
package proxima.search;
