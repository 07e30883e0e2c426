/**
 * The text transformer, its vocabulary and its beam search. Start at {@link
 * proxima.neural.transformer.TransformerModel}.
 */
package proxima.neural.transformer;
