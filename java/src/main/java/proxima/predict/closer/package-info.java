/**
 * Closes a goal by reasoning inside the engine, where an instance of a lemma costs far less than a
 * tactic. Start at {@link proxima.predict.closer.Closer}. It makes a {@code Clause} of each
 * hypothesis and of the best lemmas, a {@code Saturation} draws their consequences in an {@code
 * EGraph}, and {@code ProofWriter} turns the steps that the {@code Proof} used into a script.
 */
package proxima.predict.closer;
