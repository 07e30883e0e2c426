package proxima.engine.network;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import proxima.neural.model.ModelKind;
import proxima.neural.torch.ComputeDevice;
import proxima.neural.torch.Libtorch;

/**
 * Loads the models of one architecture on another thread. It holds the one that Coq last asked for,
 * or the only one that a server has.
 */
public final class ModelLoader<M> {
  /** Loads a model from its file. */
  interface Reader<M> {
    M read(Path path, ComputeDevice device) throws IOException;
  }

  private final ModelKind kind;
  private final Reader<M> reader;
  private final Consumer<M> closer;
  private final @Nullable ModelChoice fixed;
  private String key = "";
  private @Nullable CompletableFuture<M> loading;

  /** With a {@code fixed} choice it serves any number of sessions, and otherwise one at a time. */
  ModelLoader(ModelKind kind, Reader<M> reader, Consumer<M> closer, @Nullable ModelChoice fixed) {
    this.kind = kind;
    this.reader = reader;
    this.closer = closer;
    this.fixed = fixed;
  }

  public boolean hasModelFor(ModelChoice choice) {
    return choice.isExplicit()
        || (fixed != null && !fixed.path().isEmpty())
        || kind.shipped().toFile().exists();
  }

  private boolean holds(ModelChoice choice) {
    return fixed != null || key.equals(choice.key());
  }

  /** Starts loading if need be, and waits. Returns nothing if the time runs out first. */
  public Optional<M> await(ModelChoice choice, long millis) throws IOException {
    try {
      return Optional.of(start(choice).get(millis, TimeUnit.MILLISECONDS));
    } catch (TimeoutException e) {
      return Optional.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the wait for the model was interrupted");
    } catch (ExecutionException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      throw cause instanceof IOException failure
          ? failure
          : new IOException("the model does not load (" + Libtorch.reason(cause) + ")", cause);
    }
  }

  /** Starts to load the model, unless that has been done. */
  synchronized CompletableFuture<M> start(ModelChoice choice) {
    if (loading == null || !holds(choice)) {
      if (loading != null) {
        // The user has given up the old model, so an error in loading it no longer matters.
        var unused = loading.thenAccept(closer);
      }
      key = choice.key();
      Libtorch.prepare();
      // The thread is no daemon, because an exit would destroy libtorch under it.
      loading =
          CompletableFuture.supplyAsync(
              () -> read(Objects.requireNonNullElse(fixed, choice)),
              work -> new Thread(work).start());
    }
    return loading;
  }

  private M read(ModelChoice choice) {
    try {
      ComputeDevice device = ComputeDevice.named(choice.device());
      return reader.read(choice.path().isEmpty() ? kind.shipped() : Path.of(choice.path()), device);
    } catch (IOException | InvalidPathException e) {
      throw new CompletionException(new IOException(e.getMessage(), e));
    }
  }
}
