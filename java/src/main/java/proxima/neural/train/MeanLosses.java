package proxima.neural.train;

/**
 * The losses of some updates.
 *
 * @param tactics the mean over their steps
 * @param definitions the mean cosine distance between computed and stored embeddings, or NaN for a
 *     model that has no definition task
 */
public record MeanLosses(long steps, double tactics, double definitions) {}
