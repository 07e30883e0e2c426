/**
 * The text transformer as a generator. Start at {@link
 * proxima.predict.transformer.TransformerGenerator}.
 */
package proxima.predict.transformer;
