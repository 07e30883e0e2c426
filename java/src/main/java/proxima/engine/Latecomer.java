package proxima.engine;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import proxima.search.Adviser;
import proxima.search.Goal;
import proxima.search.Prediction;
import proxima.search.Predictor;

/** Graph2Tac in {@code combined}: it joins a running search once it has loaded. */
final class Latecomer implements Predictor, AutoCloseable {
  /** A prediction takes as long as some twenty tactics. */
  private static final double PRICE = 4;

  /** A search comes this far only when it has little else to try, and then it waits. */
  private static final double PRICE_OF_WAITING = 16;

  /** Most proofs come this soon, and should not pay for libtorch. */
  private static final int ALONE_MILLIS = 1000;

  private final Attempt attempt;
  private final Models models;
  private final Supplier<Optional<GuardedNetwork>> arrival;
  private @Nullable Future<?> loading;
  private @Nullable GuardedNetwork network;
  private boolean hasAwaited;

  /** {@code arrival} waits for the network, and is empty if that is in vain. */
  Latecomer(Attempt attempt, Models models, Supplier<Optional<GuardedNetwork>> arrival) {
    this.attempt = attempt;
    this.models = models;
    this.arrival = arrival;
  }

  Adviser adviser() {
    return new Adviser(this, this::price, 0);
  }

  private double price() {
    if (loading == null && attempt.millisSpent() > ALONE_MILLIS) {
      loading = models.loading(attempt.start);
    }
    return hasAwaited || (loading != null && loading.isDone()) ? PRICE : PRICE_OF_WAITING;
  }

  @Override
  public void anticipate(Goal goal) {
    if (network != null) {
      network.anticipate(goal);
    }
  }

  @Override
  public List<Prediction> predict(Goal goal) {
    if (!hasAwaited) {
      hasAwaited = true;
      network = arrival.get().orElse(null);
    }
    return network == null ? List.of() : network.predict(goal);
  }

  Optional<String> failure() {
    return network == null ? Optional.empty() : network.failure();
  }

  @Override
  public void close() {
    if (network != null) {
      network.close();
    }
  }
}
