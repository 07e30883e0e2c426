/** A proof with the goal of each step. Start at {@link proxima.search.tidy.run.ProofTree}. */
package proxima.search.tidy.run;
