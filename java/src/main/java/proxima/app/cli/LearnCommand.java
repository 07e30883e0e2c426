package proxima.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import proxima.app.learn.LibraryLearner;
import proxima.knowledge.index.StepIndexer;
import proxima.knowledge.learn.WorkList;
import proxima.knowledge.library.Library;
import proxima.knowledge.store.KnowledgeStore;
import proxima.neural.graph2tac.Graph2TacFile;
import proxima.predict.graph2tac.EmbeddingCache;
import proxima.support.BadRequestException;

@Command(
    name = "learn",
    sortOptions = false,
    description = {
      "Learn from compiled libraries and all that they load.",
      "Replays their sources in a temporary folder, so their files are not touched. Skips what is"
          + " already learnt. A file that fails is named and skipped. Also stores the index of their"
          + " lemmas and the embeddings of their definitions, which a search would otherwise compute."
    })
final class LearnCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "NAME",
      description =
          "A library (Coq.Lists.List) or a prefix (Coq, Coquelicot). Without any, the folders of -R"
              + " and -Q are learnt.")
  List<String> names = new ArrayList<>();

  @Mixin LibraryOptions options = new LibraryOptions();

  @Option(
      names = "--into",
      paramLabel = "DIR",
      description = "Store there instead of in the cache, copying what the cache already has.")
  @Nullable Path into;

  @Mixin EmbeddingOptions model = new EmbeddingOptions();

  @Override
  public Integer call() throws IOException, InterruptedException, BadRequestException {
    KnowledgeStore standard = KnowledgeStore.standard(new StepIndexer());
    KnowledgeStore store = into == null ? standard : standard.writingTo(into);
    WorkList.Totals summary = learn(store);
    System.out.printf(
        "Libraries: %d learnt, %d already known, %d skipped.%n",
        summary.learnt(), summary.known(), summary.skipped());
    if (summary.hasSkippedAllAskedFor()) {
      throw new IOException("none of the libraries that were asked for could be learnt");
    }
    return ExitCode.OK;
  }

  private WorkList.Totals learn(KnowledgeStore store)
      throws IOException, InterruptedException, BadRequestException {
    try (LibraryOptions.ReplayTools replayTools = options.open()) {
      List<Library> libraries = replayTools.loadPath().select(names);
      store.checkWritable();
      model.check();
      WorkList.Totals summary = replayTools.learner().learn(libraries, store, into != null);
      if (model.isChosen() || Files.exists(Graph2TacFile.shipped())) {
        embed(summary.libraries(), replayTools.learner());
      }
      return summary;
    }
  }

  /** A failure is an error only if the user asked for this model or device. */
  private void embed(List<Library> libraries, LibraryLearner learner)
      throws IOException, InterruptedException, BadRequestException {
    try {
      Graph2TacFile file = model.network.file();
      EmbeddingCache cache =
          into == null
              ? EmbeddingCache.standard(file, model.embeddingSource())
              : EmbeddingCache.within(into, file, model.embeddingSource());
      learner.embed(libraries, cache, model.network.device.name);
    } catch (IOException e) {
      if (model.isChosen()) {
        throw e;
      }
      LibraryLearner.warn(e);
    }
  }
}
