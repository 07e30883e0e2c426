package proxima.engine;

import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import proxima.graph.Graph;
import proxima.graph2tac.Catalogue;
import proxima.graph2tac.EmbeddingCache;
import proxima.graph2tac.Glossary;
import proxima.graph2tac.Graph2Tac;
import proxima.network.Model;
import proxima.network.ModelFile;
import proxima.network.Refresh;
import proxima.predict.Scope;
import proxima.torch.Processor;
import proxima.wire.Wire;

/** Holds the model that Coq last asked for, and makes predictors of it. */
final class Networks {
  private record Loaded(ModelFile file, Model model, Map<Refresh, Catalogue> catalogues) {}

  private final Connection coq;
  private String request = "";
  private @Nullable CompletableFuture<Loaded> loading;

  Networks(Connection coq) {
    this.coq = coq;
  }

  /** Whether the user has asked for a model or a GPU, and so must hear if it cannot be had. */
  static boolean isChosen(Wire.Start start) {
    return !start.model().isEmpty() || !List.of("", "auto", "cpu").contains(start.device());
  }

  static boolean isPossible(Wire.Start start) {
    return !start.device().isEmpty() && (isChosen(start) || ModelFile.shipped().toFile().exists());
  }

  boolean isLoaded(Wire.Start start) {
    return loading != null
        && request.equals(requestOf(start))
        && loading.isDone()
        && !loading.isCompletedExceptionally();
  }

  /** A model that is trained again under its name is another request. */
  private static String requestOf(Wire.Start start) {
    return start.device() + " " + new File(start.model()).lastModified() + " " + start.model();
  }

  /** Loads the model unless it is loaded, and says whether that took at most so long. */
  boolean await(Wire.Start start, long millis) throws IOException {
    try {
      loading(start).get(millis, TimeUnit.MILLISECONDS);
      return true;
    } catch (TimeoutException | InterruptedException e) {
      return false;
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException failure) {
        throw failure;
      }
      throw new IllegalStateException(e);
    }
  }

  /** Starts to load the model on another thread. */
  Future<?> preload(Wire.Start start) {
    return loading(start);
  }

  private CompletableFuture<Loaded> loading(Wire.Start start) {
    if (loading == null || !request.equals(requestOf(start))) {
      if (loading != null) {
        var unused = loading.thenAccept(old -> old.model().close()); // Nobody waits for this.
      }
      request = requestOf(start);
      // Not a daemon: an exit would destroy libtorch under it.
      loading = CompletableFuture.supplyAsync(() -> read(start), work -> new Thread(work).start());
    }
    return loading;
  }

  private static Loaded read(Wire.Start start) {
    try {
      Processor processor = Processor.named(start.device());
      ModelFile file =
          ModelFile.open(start.model().isEmpty() ? ModelFile.shipped() : Path.of(start.model()));
      return new Loaded(file, Model.load(file, processor), new EnumMap<>(Refresh.class));
    } catch (IOException | InvalidPathException e) {
      throw new CompletionException(new IOException(e.getMessage(), e));
    }
  }

  /** For a model that has loaded. {@code theorems} are those above the goal, from the oldest. */
  Graph2Tac predictor(
      Wire.Start start,
      Refresh refresh,
      List<String> theorems,
      Graph graph,
      Scope scope,
      BooleanSupplier hasTime) {
    Loaded loaded = loading(start).join();
    Model model = loaded.model();
    Catalogue catalogue =
        loaded
            .catalogues()
            .computeIfAbsent(
                refresh,
                it ->
                    new Catalogue(
                        new Glossary(model, it), EmbeddingCache.standard(loaded.file(), it)));
    catalogue.update(
        start.libraries(),
        start.library(),
        library -> coq.ask(new Wire.Describe(library), Wire.Described.class),
        hasTime);
    int[] readable =
        coq.ask(new Wire.Parse(Graph2Tac.samples(model.network())), Wire.Parsed.class).readable();
    int[] nearness = catalogue.nearness(start.library(), theorems);
    return new Graph2Tac(model.network(), catalogue.glossary(), nearness, readable, graph, scope);
  }
}
