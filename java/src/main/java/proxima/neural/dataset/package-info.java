/**
 * Training data: replayed libraries, compiled into one memory-mapped file. {@link
 * proxima.neural.dataset.Dataset} reads it, and {@link proxima.neural.dataset.DatasetBuilder}
 * writes it.
 */
package proxima.neural.dataset;
