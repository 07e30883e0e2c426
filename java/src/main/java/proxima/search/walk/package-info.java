/**
 * One pass over the graph within a bound on cost: which goal is next, and which tactics run on it.
 * Start at {@link proxima.search.walk.BoundedWalk}.
 */
package proxima.search.walk;
