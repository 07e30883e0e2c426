/** A script as a tree, and its way from and to text. Start at {@link proxima.script.Script}. */
package proxima.script;
