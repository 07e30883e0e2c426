package proxima.cli;

import java.io.IOException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import proxima.learn.BadRequestException;

/** The entry point of the {@code proxima} command. */
@Command(
    name = "proxima",
    description = "Proof automation for Coq that learns from the proofs above the goal.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = CommandLine.ScopeType.INHERIT,
    subcommands = {LearnCommand.class, EnvCommand.class, DoctorCommand.class})
public final class Main {
  private static final int INTERRUPTED = 130;

  private Main() {}

  public static void main(String[] arguments) {
    System.exit(
        new CommandLine(new Main())
            .setExpandAtFiles(false)
            .setExecutionExceptionHandler((error, command, parsed) -> report(error, command))
            .execute(arguments));
  }

  /** Only a bug deserves a stack trace. */
  private static int report(Exception error, CommandLine command) throws Exception {
    if (error instanceof InterruptedException) {
      return INTERRUPTED;
    }
    if (!(error instanceof IOException || error instanceof BadRequestException)) {
      throw error;
    }
    command.getErr().println(command.getCommandSpec().qualifiedName() + ": " + error.getMessage());
    return error instanceof IOException ? ExitCode.SOFTWARE : ExitCode.USAGE;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"proxima " + Main.class.getPackage().getImplementationVersion()};
    }
  }
}
