/** Makes a found proof short and plain. Start at {@link proxima.search.tidy.Tidier}. */
package proxima.search.tidy;
