/**
 * What a search has found, or has to show for its failure. Start at {@link
 * proxima.search.result.SearchResult}.
 */
package proxima.search.result;
