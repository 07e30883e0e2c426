/**
 * The transformer's batches and evaluation. Start at {@link
 * proxima.neural.train.transformer.TransformerTraining}.
 */
package proxima.neural.train.transformer;
