package proxima.engine;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import proxima.graph2tac.Graph2Tac;
import proxima.search.Goal;
import proxima.search.Prediction;
import proxima.search.Predictor;
import proxima.torch.Libtorch;
import proxima.wire.MalformedMessageException;

/**
 * Graph2Tac for one search, which predicts nothing after its first error. A model is code, and a
 * GPU can run out of memory at any time, so any call may fail.
 */
final class GuardedNetwork implements Predictor, AutoCloseable {
  private final @Nullable Graph2Tac network;
  private @Nullable String failure;

  GuardedNetwork(Supplier<Graph2Tac> maker) {
    network = guard(maker).orElse(null);
  }

  /** What went wrong, if anything has. */
  Optional<String> failure() {
    return Optional.ofNullable(failure);
  }

  @Override
  public void anticipate(Goal goal) {
    Graph2Tac made = network;
    if (made != null) {
      guard(
          () -> {
            made.anticipate(goal);
            return goal;
          });
    }
  }

  @Override
  public List<Prediction> predict(Goal goal) {
    Graph2Tac made = network;
    return made == null ? List.of() : guard(() -> made.predict(goal)).orElse(List.of());
  }

  private <T> Optional<T> guard(Supplier<T> work) {
    if (failure == null) {
      try {
        return Optional.of(work.get());
      } catch (UncheckedIOException | MalformedMessageException e) {
        // These mean that the conversation with Coq is broken.
        throw e;
      } catch (RuntimeException | LinkageError | OutOfMemoryError e) {
        failure = "the network failed (" + Libtorch.reason(e) + ")";
      }
    }
    return Optional.empty();
  }

  @Override
  public void close() {
    if (network != null) {
      network.close();
    }
  }
}
