/**
 * Gives candidates their costs. {@link proxima.predict.rank.Signal} is the one table of costs, and
 * {@link proxima.predict.rank.Ranker} applies it.
 */
package proxima.predict.rank;
