/** What is known about each library, on disk. {@code docs/commands.md} gives the format. */
package proxima.store;
