/**
 * The file format that both architectures share. Start at {@link proxima.neural.model.ModelFile}.
 */
package proxima.neural.model;
