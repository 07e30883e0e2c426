package proxima.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import proxima.graph2tac.Graph2Tac;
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

  private final BooleanSupplier isReady;
  private final Supplier<Optional<Graph2Tac>> arrival;
  private @Nullable Graph2Tac network;
  private boolean hasAwaited;

  /** {@code arrival} waits for the network, and is empty if that is in vain. */
  Latecomer(BooleanSupplier isReady, Supplier<Optional<Graph2Tac>> arrival) {
    this.isReady = isReady;
    this.arrival = arrival;
  }

  Adviser adviser() {
    return new Adviser(
        this, () -> hasAwaited || isReady.getAsBoolean() ? PRICE : PRICE_OF_WAITING, 0);
  }

  @Override
  public List<Prediction> predict(Goal goal) {
    if (!hasAwaited) {
      hasAwaited = true;
      network = arrival.get().orElse(null);
    }
    return network == null ? List.of() : network.predict(goal);
  }

  @Override
  public void close() {
    if (network != null) {
      network.close();
    }
  }
}
