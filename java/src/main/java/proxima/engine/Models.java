package proxima.engine;

import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import proxima.network.Model;
import proxima.network.ModelFile;
import proxima.torch.Libtorch;
import proxima.torch.Processor;
import proxima.wire.Wire;

/** Holds the model that Coq last asked for, or the only one that a server has. */
public final class Models {
  record Loaded(ModelFile file, Model model) {}

  private final boolean isFixed;
  private final boolean hasModel;
  private String request = "";
  private @Nullable CompletableFuture<Loaded> loading;

  private Models(boolean isFixed, String model) {
    this.isFixed = isFixed;
    hasModel = !model.isEmpty() || ModelFile.shipped().toFile().exists();
  }

  /** For one session at a time. */
  static Models onDemand() {
    return new Models(false, "");
  }

  /** For any number of sessions. An empty path means the shipped model. */
  public static Models only(String path, String device) {
    Models models = new Models(true, path);
    models.loading = load(path, device);
    return models;
  }

  /** Waits for the {@link #only} model. */
  public Processor awaitDevice() throws IOException {
    CompletableFuture<Loaded> only = Objects.requireNonNull(loading);
    await(only, Long.MAX_VALUE);
    return only.join().model().network().processor();
  }

  /** Whether the user has asked for a model or a GPU, and so must hear if it cannot be had. */
  static boolean isChosen(Wire.Start start) {
    return !start.model().isEmpty() || !List.of("", "auto", "cpu").contains(start.device());
  }

  boolean isPossible(Wire.Start start) {
    return !start.device().isEmpty() && (hasModel || isChosen(start));
  }

  boolean isLoaded(Wire.Start start) {
    return loading != null
        && (isFixed || request.equals(requestOf(start)))
        && loading.isDone()
        && !loading.isCompletedExceptionally();
  }

  /** A model that is trained again under its name is another request. */
  static String requestOf(Wire.Start start) {
    return start.device() + " " + new File(start.model()).lastModified() + " " + start.model();
  }

  /** Loads the model unless it is loaded, and says whether that took at most so long. */
  boolean await(Wire.Start start, long millis) throws IOException {
    return await(loading(start), millis);
  }

  private static boolean await(CompletableFuture<Loaded> model, long millis) throws IOException {
    try {
      model.get(millis, TimeUnit.MILLISECONDS);
      return true;
    } catch (TimeoutException | InterruptedException e) {
      return false;
    } catch (ExecutionException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      throw cause instanceof IOException failure
          ? failure
          : new IOException("the model does not load (" + Libtorch.reason(cause) + ")", cause);
    }
  }

  /** Starts to load the model on another thread, unless that has been done. */
  CompletableFuture<Loaded> loading(Wire.Start start) {
    if (loading == null || !(isFixed || request.equals(requestOf(start)))) {
      if (loading != null) {
        var unused = loading.thenAccept(old -> old.model().close()); // Nobody waits for this.
      }
      request = requestOf(start);
      loading = load(start.model(), start.device());
    }
    return loading;
  }

  private static CompletableFuture<Loaded> load(String path, String device) {
    Libtorch.prepare();
    // Not a daemon: an exit would destroy libtorch under it.
    return CompletableFuture.supplyAsync(
        () -> read(path, device), work -> new Thread(work).start());
  }

  private static Loaded read(String path, String device) {
    try {
      Processor processor = Processor.named(device);
      ModelFile file = ModelFile.open(path.isEmpty() ? ModelFile.shipped() : Path.of(path));
      return new Loaded(file, Model.load(file, processor));
    } catch (IOException | InvalidPathException e) {
      throw new CompletionException(new IOException(e.getMessage(), e));
    }
  }
}
