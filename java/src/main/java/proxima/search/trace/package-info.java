/**
 * Reports what a search does, for {@code debug synth}. Start at {@link proxima.search.trace.Trace}.
 */
package proxima.search.trace;
