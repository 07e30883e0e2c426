/**
 * Fills the caches that a search reads, for {@code learn}, {@code bench} and {@code graph}. Start
 * at {@link proxima.app.learn.LibraryLearner}.
 */
package proxima.app.learn;
