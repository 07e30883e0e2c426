package proxima.app.cli;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import proxima.app.bench.suite.FoundProofsReader;
import proxima.knowledge.learn.DataSplit;
import proxima.knowledge.learn.FoundProofs;
import proxima.knowledge.learn.Transcriber;
import proxima.knowledge.learn.Transcripts;
import proxima.knowledge.learn.WorkList;
import proxima.knowledge.library.Library;
import proxima.knowledge.library.LoadPath;
import proxima.neural.dataset.Dataset;
import proxima.neural.dataset.DatasetBuilder;
import proxima.neural.dataset.DatasetSummary;
import proxima.support.BadRequestException;
import proxima.support.Folders;
import proxima.support.Progress;

@Command(
    name = "extract",
    sortOptions = false,
    description = {
      "Make a dataset for `proxima train` from compiled libraries.",
      "Replays their sources, so their files are not touched. If it is interrupted, the same"
          + " command resumes."
    })
final class ExtractCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "NAME",
      description =
          "A library (Coq.Lists.List) or a prefix (Coq, Flocq) to train on. Without any, the"
              + " folders of -R and -Q are taken, less the test libraries.")
  List<String> names = new ArrayList<>();

  @Option(
      names = {"-o", "--out"},
      required = true,
      paramLabel = "DIR",
      description = "The dataset's folder.")
  Path folder = Path.of("");

  @Option(
      names = "--test",
      paramLabel = "NAME",
      split = ",",
      description = "A library or a prefix that is only tested on. Repeatable.")
  List<String> testNames = new ArrayList<>();

  @Option(
      names = "--found",
      paramLabel = "DIR",
      description = "Also learn from the proofs that `proxima bench --out DIR` found.")
  @Nullable Path benchmark;

  @Mixin LibraryOptions options = new LibraryOptions();

  @Override
  public Integer call() throws IOException, InterruptedException, BadRequestException {
    Transcripts transcripts;
    DataSplit split;
    WorkList.Totals summary;
    try (LibraryOptions.ReplayTools replayTools = options.open();
        Progress progress = Progress.ofLibraries("Extracting")) {
      LoadPath loadPath = replayTools.loadPath();
      List<Library> test = testNames.isEmpty() ? List.of() : loadPath.select(testNames);
      List<Library> libraries = new ArrayList<>(loadPath.select(names));
      if (names.isEmpty()) {
        libraries.removeAll(test);
      }
      split = new DataSplit(namesOf(libraries), namesOf(test));
      for (Library library : test) {
        split.check(library.name(), List.of());
      }
      libraries.addAll(test);
      FoundProofs found = found(split, replayTools);
      transcripts = new Transcripts(Folders.createPrivate(folder.resolve("transcripts")), found);
      Transcriber transcriber = new Transcriber(replayTools.replayer(), transcripts, split);
      summary = WorkList.run(libraries, loadPath, transcriber, options.jobs, progress);
    }
    System.out.printf(
        "Libraries: %d read, %d already read, %d skipped.%n",
        summary.learnt(), summary.known(), summary.skipped());
    DatasetBuilder.build(transcripts, summary.libraries(), split, folder);
    DatasetSummary.of(Dataset.open(folder)).forEach(System.out::println);
    return ExitCode.OK;
  }

  private FoundProofs found(DataSplit split, LibraryOptions.ReplayTools replayTools)
      throws IOException, InterruptedException, BadRequestException {
    return benchmark == null
        ? FoundProofs.NONE
        : FoundProofsReader.read(
            benchmark, split.training(), options.installed(options.tools(replayTools.coqc())));
  }

  private static Set<String> namesOf(List<Library> libraries) {
    return libraries.stream().map(Library::name).collect(toSet());
  }
}
