package proxima.engine.network;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import proxima.neural.torch.ComputeDevice;
import java.util.concurrent.ExecutionException;
import proxima.neural.graph2tac.Graph2TacModel;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.InvalidPathException;
import proxima.neural.torch.Libtorch;
import proxima.neural.graph2tac.ModelFile;
import org.jspecify.annotations.Nullable;
import java.util.Objects;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import static java.util.Objects.requireNonNull;
/**
 * Loads models on another thread. It holds the one that Coq last asked for, or the only one that a
 * server has.
 */
public final class ModelLoader {
  record Loaded(ModelFile file, Graph2TacModel model) {}

  private final boolean isFixed;
  private final boolean hasModel;
  private String key = "";
  private @Nullable CompletableFuture<Loaded> loading;

  private ModelLoader(boolean isFixed, String model) {
    this.isFixed = isFixed;
    hasModel = !model.isEmpty() || ModelFile.shipped().toFile().exists();
  }

  /** Returns a loader that serves one session at a time. */
  public static ModelLoader onDemand() {
    return new ModelLoader(false, "");
  }

  /** Returns a loader that serves any number of sessions with one model, whatever they choose. */
  public static ModelLoader only(ModelChoice choice) {
    ModelLoader loader = new ModelLoader(true, choice.path());
    loader.loading = load(choice);
    return loader;
  }

  /** Waits for the {@link #only} model, and returns the device that it runs on. */
  public ComputeDevice awaitDevice() throws IOException {
    CompletableFuture<Loaded> only = requireNonNull(loading);
    await(only, Long.MAX_VALUE);
    return only.join().model().network().device();
  }

  public boolean hasModelFor(ModelChoice choice) {
    return hasModel || choice.isExplicit();
  }

  public boolean isLoaded(ModelChoice choice) {
    return loading != null && (isFixed || key.equals(choice.key())) && loading.isDone() && !loading.isCompletedExceptionally();
  }

  /** Starts loading if need be, and waits. Returns false if the time runs out first. */
  public boolean await(ModelChoice choice, long millis) throws IOException {
    return await(start(choice), millis);
  }

  private static boolean await(CompletableFuture<Loaded> model, long millis) throws IOException {
    try {
      model.get(millis, TimeUnit.MILLISECONDS);
      return true;
    } catch (TimeoutException e) {
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the wait for the model was interrupted");
    } catch (ExecutionException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      throw cause instanceof IOException failure ? failure : new IOException("the model does not load (" + Libtorch.reason(cause) + ")", cause);
    }
  }

  /** Starts to load the model, unless that has been done. */
  CompletableFuture<Loaded> start(ModelChoice choice) {
    if (loading == null || !(isFixed || key.equals(choice.key()))) {
      if (loading != null) {
        // The user has given up the old model, so an error in loading it no longer matters.
        var unused = loading.thenAccept(old -> old.model().close());
      }
      key = choice.key();
      loading = load(choice);
    }
    return loading;
  }

  private static CompletableFuture<Loaded> load(ModelChoice choice) {
    Libtorch.prepare();
    // The thread is no daemon, because an exit would destroy libtorch under it.
    return CompletableFuture.supplyAsync(() -> read(choice), work -> new Thread(work).start());
  }

  private static Loaded read(ModelChoice choice) {
    try {
      ComputeDevice device = ComputeDevice.named(choice.device());
      ModelFile file = ModelFile.open(choice.path().isEmpty() ? ModelFile.shipped() : Path.of(choice.path()));
      return new Loaded(file, Graph2TacModel.load(file, device));
    } catch (IOException | InvalidPathException e) {
      throw new CompletionException(new IOException(e.getMessage(), e));
    }
  }
}
