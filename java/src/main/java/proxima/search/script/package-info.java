/**
 * A proof as a tree of steps, and how to tidy and print it. Start at {@link
 * proxima.search.script.Script} and {@link proxima.search.script.Tidier}.
 */
package proxima.search.script;
