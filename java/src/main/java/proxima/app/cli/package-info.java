/**
 * The {@code proxima} command, with one class for each subcommand. Start at {@link
 * proxima.app.cli.Main}.
 */
package proxima.app.cli;
