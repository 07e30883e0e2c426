package proxima.engine.network;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import proxima.engine.connection.TimeBudget;
import proxima.predict.Generator;
import proxima.predict.rank.Candidate;
import proxima.search.prover.Goal;

/** Graph2Tac as a part of {@code combined}. It joins a running search once its model has loaded. */
public final class LazyNetwork implements Generator, AutoCloseable {
  /** Setting the network up cannot be cut short, so it needs this much time to be left. */
  private static final int SET_UP_MILLIS = 700;

  private final ModelLoader<?> loader;
  private final ModelChoice choice;
  private final TimeBudget time;
  private final int millisBeforeLoading;
  private final Function<BooleanSupplier, GuardedNetwork> maker;
  private final Consumer<String> onFailure;
  private @Nullable Future<?> loading;
  private @Nullable GuardedNetwork network;
  private boolean wasAsked;

  /**
   * Loads nothing yet.
   *
   * @param maker sets the loaded model up, and embeds libraries while its argument allows
   * @param onFailure gets the cause if the model does not load, or fails in the search
   */
  public LazyNetwork(
      ModelLoader<?> loader,
      ModelChoice choice,
      TimeBudget time,
      int millisBeforeLoading,
      Function<BooleanSupplier, GuardedNetwork> maker,
      Consumer<String> onFailure) {
    this.loader = loader;
    this.choice = choice;
    this.time = time;
    this.millisBeforeLoading = millisBeforeLoading;
    this.maker = maker;
    this.onFailure = onFailure;
  }

  /** Starts loading if that is due, and returns whether {@link #propose} will not have to wait. */
  public boolean pollReady() {
    if (loading == null && time.millisSpent() >= millisBeforeLoading) {
      loading = loader.start(choice);
    }
    return wasAsked || (loading != null && loading.isDone());
  }

  @Override
  public void prefetch(Goal goal) {
    if (network != null) {
      network.prefetch(goal);
    }
  }

  @Override
  public List<Candidate> propose(Goal goal) {
    if (!wasAsked) {
      wasAsked = true;
      if (time.millisLeft() >= SET_UP_MILLIS && await(time.millisToPrepare())) {
        // However late it comes, it may take a quarter of what is left to embed new definitions.
        long reserved = time.millisLeft() * 3 / 4;
        network = maker.apply(() -> time.mayPrepare() || time.millisLeft() > reserved);
      }
    }
    return network == null ? List.of() : network.propose(goal);
  }

  private boolean await(long millis) {
    try {
      return loader.await(choice, millis).isPresent();
    } catch (IOException e) {
      onFailure.accept(String.valueOf(e.getMessage()));
      return false;
    }
  }

  @Override
  public void close() {
    if (network != null) {
      network.close();
      network.failure().ifPresent(onFailure);
    } else if (loading != null) {
      // Loading may have failed although the search never got to ask.
      await(0);
    }
  }
}
