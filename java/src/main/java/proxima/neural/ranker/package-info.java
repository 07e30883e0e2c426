/**
 * The learnt ranker: its model, the records of searches that it learns from, and its training. It
 * is plain Java, so that it serves before libtorch could load. Start with {@link RankerModel}.
 */
package proxima.neural.ranker;
