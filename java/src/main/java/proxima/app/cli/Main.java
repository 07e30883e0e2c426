package proxima.app.cli;

import java.io.IOException;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;
import proxima.neural.torch.Libtorch;
import proxima.support.BadRequestException;
import proxima.support.StandardFolders;

/** The entry point of the {@code proxima} command. */
@Command(
    name = "proxima",
    description = "Proof automation for Coq that learns from the proofs above the goal.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = CommandLine.ScopeType.INHERIT)
public final class Main {
  private static final List<Class<?>> COMMANDS =
      List.of(
          LearnCommand.class,
          ProveCommand.class,
          RepairCommand.class,
          BenchCommand.class,
          WorkCommand.class,
          ExtractCommand.class,
          TrainCommand.class,
          TuneCommand.class,
          GraphCommand.class,
          ServeCommand.class,
          EnvCommand.class,
          DoctorCommand.class);

  private static final String DISK_FULL = "No space left on device";
  private static final int INTERRUPTED = 130;

  private static final List<String> WITHOUT_COQ = List.of("train", "doctor", "serve");

  private Main() {}

  public static void main(String[] arguments) {
    CommandLine proxima = new CommandLine(new Main());
    commandsFor(arguments).forEach(proxima::addSubcommand);
    System.exit(
        proxima
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setHelpFactory(Main::help)
            .setExecutionStrategy(Main::execute)
            .setExecutionExceptionHandler((error, command, parsed) -> report(error, command))
            .execute(arguments));
  }

  /** Reading the options of all commands takes longer than a short command does. */
  private static List<Class<?>> commandsFor(String[] arguments) {
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(
                it ->
                    arguments.length > 0
                        && it.getAnnotation(Command.class).name().equals(arguments[0]))
            .toList();
    return named.isEmpty() ? COMMANDS : named;
  }

  private static int execute(ParseResult parsed) {
    if (parsed.hasSubcommand() && StandardFolders.isTrainer()) {
      String name = parsed.subcommand().commandSpec().name();
      if (!WITHOUT_COQ.contains(name)) {
        System.err.printf(
            "proxima %s: this is the trainer, which has only %s; use an installation that has Coq%n",
            name, String.join(", ", WITHOUT_COQ));
        return ExitCode.USAGE;
      }
    }
    return new CommandLine.RunLast().execute(parsed);
  }

  /** Shows "-R DIR NAME" as coqc does, not "-R=DIR NAME". Parsing is over by now. */
  private static Help help(CommandSpec command, Help.ColorScheme colors) {
    command.parser().separator(" ");
    return new Help(command, colors);
  }

  /** Only a bug deserves a stack trace. */
  private static int report(Exception error, CommandLine command) throws Exception {
    if (error instanceof InterruptedException) {
      return INTERRUPTED;
    }
    if (Libtorch.isItsError(error)) {
      return report(
          new IOException(
              "libtorch failed ("
                  + Libtorch.reason(error)
                  + "); check the model, or try --device cpu"),
          command);
    }
    if (!(error instanceof IOException || error instanceof BadRequestException)) {
      throw error;
    }
    String message = String.valueOf(error.getMessage());
    String cure = message.endsWith(DISK_FULL) ? "; make room, and run the same command again" : "";
    command.getErr().println(command.getCommandSpec().qualifiedName() + ": " + message + cure);
    return error instanceof IOException ? ExitCode.SOFTWARE : ExitCode.USAGE;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"proxima " + Main.class.getPackage().getImplementationVersion()};
    }
  }
}
