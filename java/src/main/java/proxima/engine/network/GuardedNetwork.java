package proxima.engine.network;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import proxima.coq.wire.MalformedMessageException;
import proxima.neural.torch.Libtorch;
import proxima.predict.Generator;
import proxima.predict.rank.Candidate;
import proxima.search.prover.Goal;

/**
 * A neural generator for one search, which proposes nothing after its first error. A model is code,
 * and a GPU can run out of memory at any time, so any call may fail.
 */
public final class GuardedNetwork implements Generator, AutoCloseable {
  private final @Nullable Generator network;
  private @Nullable String failure;

  public GuardedNetwork(Supplier<Generator> maker) {
    network = guard(maker).orElse(null);
  }

  /** Returns what went wrong, if anything has. */
  public Optional<String> failure() {
    return Optional.ofNullable(failure);
  }

  @Override
  public List<Candidate> propose(Goal goal) {
    Generator made = network;
    return made == null ? List.of() : guard(() -> made.propose(goal)).orElse(List.of());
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
      network.release();
    }
  }
}
