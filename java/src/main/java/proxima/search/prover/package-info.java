/** What the search asks of Coq. Start at {@link proxima.search.prover.Prover}. */
package proxima.search.prover;
