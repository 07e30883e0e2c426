package proxima.app.learn;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import proxima.knowledge.index.StepIndexer;
import proxima.knowledge.learn.Learner;
import proxima.knowledge.learn.LibraryDescriber;
import proxima.knowledge.learn.Replayer;
import proxima.knowledge.learn.WorkList;
import proxima.knowledge.library.Library;
import proxima.knowledge.library.LoadPath;
import proxima.knowledge.store.KnowledgeStore;
import proxima.neural.graph2tac.Graph2TacModel;
import proxima.neural.torch.ComputeDevice;
import proxima.predict.graph2tac.DefinitionEmbeddings;
import proxima.predict.graph2tac.EmbeddingCache;
import proxima.predict.graph2tac.EmbeddingCacheFiller;
import proxima.predict.premise.index.LemmaCache;
import proxima.predict.premise.index.LemmaCacheFiller;
import proxima.support.BadRequestException;
import proxima.support.Progress;
import proxima.support.Terminal;

/**
 * Fills the caches that a search reads: learnt steps, the premise index, and the embeddings of
 * definitions.
 */
public record LibraryLearner(
    Replayer replayer, LoadPath loadPath, int jobs, LibraryDescriber describer) {
  public LibraryLearner(Replayer replayer, LoadPath loadPath, int jobs) {
    this(replayer, loadPath, jobs, new LibraryDescriber(replayer));
  }

  /**
   * Learns and indexes these libraries and all that they load.
   *
   * @param selfContained whether the store's own folder must get a copy of what its others have
   */
  public WorkList.Totals learn(List<Library> libraries, KnowledgeStore store, boolean selfContained)
      throws IOException, InterruptedException, BadRequestException {
    WorkList.Totals totals;
    try (Progress progress = Progress.ofLibraries("Learning")) {
      totals =
          WorkList.run(
              libraries, loadPath, new Learner(replayer, store, selfContained), jobs, progress);
    }
    LemmaCache cache =
        selfContained ? LemmaCache.within(store.writableFolder()) : LemmaCache.standard();
    try {
      new LemmaCacheFiller(totals.libraries(), cache, describer).fill();
    } catch (IOException e) {
      Terminal.say(
          "Warning: the premise index was not stored, so searches will start more slowly: cannot write "
              + e.getMessage());
    }
    return totals;
  }

  /** Computes the embeddings that the cache lacks. If it lacks none, the model is not loaded. */
  public void embed(List<Library> libraries, EmbeddingCache cache, String device)
      throws IOException, InterruptedException {
    if (!new EmbeddingCacheFiller(libraries, cache, describer).isComplete()) {
      withEmbeddings(libraries, cache, ComputeDevice.named(device), DefinitionEmbeddings::size);
    }
  }

  /** Fills the cache, and gives the embeddings of all the libraries to the reader. */
  public <T> T withEmbeddings(
      List<Library> libraries,
      EmbeddingCache cache,
      ComputeDevice device,
      Function<DefinitionEmbeddings, T> reader)
      throws IOException, InterruptedException {
    try (Graph2TacModel model = Graph2TacModel.load(cache.model(), device)) {
      DefinitionEmbeddings embeddings = new DefinitionEmbeddings(model, cache.source());
      new EmbeddingCacheFiller(libraries, cache, describer).fill(embeddings);
      return reader.apply(embeddings);
    }
  }

  /** Reports a failure to embed that only makes later searches slower. */
  public static void warn(IOException failure) {
    Terminal.say("Warning: no embeddings were stored for Graph2Tac: " + failure.getMessage());
  }

  /**
   * Learns those of these libraries that are on the load path. Returns them, with all that they
   * load.
   */
  public List<Library> learnIntoCache(List<String> names)
      throws IOException, InterruptedException, BadRequestException {
    KnowledgeStore store = KnowledgeStore.standard(new StepIndexer());
    store.checkWritable();
    List<Library> wanted = names.stream().flatMap(it -> loadPath.find(it).stream()).toList();
    return learn(wanted, store, false).libraries();
  }
}
