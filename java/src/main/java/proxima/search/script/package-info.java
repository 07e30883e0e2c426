/**
 * A proof as a tree of steps, and how to shorten and print it. Start at {@link
 * proxima.search.script.Script}.
 */
package proxima.search.script;
