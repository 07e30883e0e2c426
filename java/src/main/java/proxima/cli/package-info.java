/** The {@code proxima} command: one class for each of its subcommands. */
package proxima.cli;
