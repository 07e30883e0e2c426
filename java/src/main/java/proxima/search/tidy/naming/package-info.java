/**
 * Has a proof give the names that it cites. Start at {@link proxima.search.tidy.naming.TreeNamer}.
 */
package proxima.search.tidy.naming;
