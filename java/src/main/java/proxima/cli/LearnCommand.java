package proxima.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import proxima.knowledge.StepIndexer;
import proxima.learn.BadRequestException;
import proxima.learn.Learner;
import proxima.learn.Library;
import proxima.learn.LoadPath;
import proxima.learn.Mapping;
import proxima.learn.Progress;
import proxima.learn.Replayer;
import proxima.learn.WorkList;
import proxima.store.KnowledgeStore;
import proxima.toolchain.Coqc;
import proxima.toolchain.Installation;

@Command(
    name = "learn",
    sortOptions = false,
    description = {
      "Learn from compiled libraries and all that they load.",
      "Replays their sources in a temporary folder, so their files are not touched. Skips what is"
          + " already learnt. A file that fails is named and skipped."
    })
final class LearnCommand implements Callable<Integer> {
  @Spec CommandSpec spec = CommandSpec.create();

  @Parameters(
      paramLabel = "NAME",
      description =
          "A library (Coq.Lists.List) or a prefix (Coq, Coquelicot). Without any, the folders of -R"
              + " and -Q are learnt.")
  List<String> names = new ArrayList<>();

  @Option(
      names = "-R",
      arity = "2",
      paramLabel = "DIR NAME",
      hideParamSyntax = true,
      description = "A folder and its logical name, as for coqc. Repeatable.")
  List<String> recursive = new ArrayList<>();

  @Option(
      names = "-Q",
      arity = "2",
      paramLabel = "DIR NAME",
      hideParamSyntax = true,
      description = "Likewise, for a folder that is compiled with -Q.")
  List<String> qualified = new ArrayList<>();

  @Option(
      names = {"-j", "--jobs"},
      paramLabel = "N",
      description = "How many files to replay at once (default: the cores, ${DEFAULT-VALUE}).")
  int jobs = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "Skip a file that takes longer (default: ${DEFAULT-VALUE}).")
  int timeoutSeconds = 1800;

  @Option(
      names = "--coq-flag",
      paramLabel = "FLAG",
      description = "One more argument for coqc, as in --coq-flag=-impredicative-set. Repeatable.")
  List<String> coqFlags = new ArrayList<>();

  @Option(
      names = "--into",
      paramLabel = "DIR",
      description = "Store there instead of in the cache, copying what the cache already has.")
  @Nullable Path into;

  @Override
  public Integer call() throws IOException, InterruptedException, BadRequestException {
    if (jobs < 1 || timeoutSeconds < 1) {
      throw new ParameterException(spec.commandLine(), "--jobs and --timeout must be at least 1");
    }
    KnowledgeStore standard = KnowledgeStore.standard(new StepIndexer());
    KnowledgeStore store = into == null ? standard : standard.writingTo(into);
    WorkList.Summary summary = learn(store);
    System.out.printf(
        "Libraries: %d learnt, %d already known, %d skipped.%n",
        summary.learnt(), summary.known(), summary.skipped());
    return summary.learnt() + summary.known() == 0 && summary.skipped() > 0
        ? ExitCode.SOFTWARE
        : ExitCode.OK;
  }

  private WorkList.Summary learn(KnowledgeStore store)
      throws IOException, InterruptedException, BadRequestException {
    Map<String, String> searchPaths = Installation.running().searchPaths(System.getenv());
    try (Coqc coqc = new Coqc()) {
      LoadPath loadPath =
          new LoadPath(coqc.libraryFolder(), searchPaths.getOrDefault("COQPATH", ""), mappings());
      List<Library> libraries = loadPath.select(names);
      store.checkWritable();
      Replayer replayer =
          new Replayer(coqc, searchPaths, loadPath, coqFlags, Duration.ofSeconds(timeoutSeconds));
      // The launcher tests for the terminal: Java cannot ask that of standard error.
      try (Progress progress = new Progress(Boolean.getBoolean("proxima.terminal"))) {
        Learner learner = new Learner(replayer, store, into != null, progress);
        return WorkList.learn(libraries, loadPath, learner, jobs);
      }
    }
  }

  /** In the order given, across both options, since that decides between equal names. */
  private List<Mapping> mappings() {
    Iterator<String> recursiveWords = recursive.iterator();
    Iterator<String> qualifiedWords = qualified.iterator();
    List<Mapping> mappings = new ArrayList<>();
    for (OptionSpec option : spec.commandLine().getParseResult().matchedOptions()) {
      if (option.longestName().equals("-R")) {
        mappings.add(mapping(Mapping.Kind.RECURSIVE, recursiveWords));
      } else if (option.longestName().equals("-Q")) {
        mappings.add(mapping(Mapping.Kind.QUALIFIED, qualifiedWords));
      }
    }
    return mappings;
  }

  private static Mapping mapping(Mapping.Kind kind, Iterator<String> words) {
    return new Mapping(kind, Path.of(words.next()).toAbsolutePath().normalize(), words.next());
  }
}
