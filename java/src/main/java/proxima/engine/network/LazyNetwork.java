package proxima.engine.network;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import proxima.engine.connection.Budget;
import proxima.predict.Generator;
import proxima.predict.rank.Candidate;
import proxima.search.prover.Goal;

/**
 * Graph2Tac as a part of {@code combined}. It joins a search after a fixed amount of work, so that
 * the search does not depend on when its model loads.
 */
public final class LazyNetwork implements Generator, AutoCloseable {
  /** Setting the network up cannot be cut short, and must leave time for a partial proof. */
  private static final int SET_UP_MILLIS = 2000;

  /**
   * The model starts to load this long before it is due, which saves time if there is a second
   * core.
   */
  private static final int HEAD_START_MILLIS = 300;

  private final ModelLoader<?> loader;
  private final ModelChoice choice;
  private final Budget time;
  private final int millisBeforeJoining;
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
      Budget time,
      int millisBeforeJoining,
      Function<BooleanSupplier, GuardedNetwork> maker,
      Consumer<String> onFailure) {
    this.loader = loader;
    this.choice = choice;
    this.time = time;
    this.millisBeforeJoining = millisBeforeJoining;
    this.maker = maker;
    this.onFailure = onFailure;
  }

  /** Starts loading if that is due, and returns whether the search should ask it. */
  public boolean pollDue() {
    if (loading == null && time.workMillis() >= millisBeforeJoining - HEAD_START_MILLIS) {
      loading = loader.start(choice);
    }
    return wasAsked || time.workMillis() >= millisBeforeJoining;
  }

  @Override
  public List<Candidate> propose(Goal goal) {
    if (!wasAsked) {
      wasAsked = true;
      long millis = time.clockMillisLeft() - SET_UP_MILLIS;
      if (millis >= 0 && await(millis)) {
        // However late it comes, it may take a quarter of what is left to embed new definitions.
        long reserved = time.clockMillisLeft() * 3 / 4;
        network = maker.apply(() -> time.mayPrepare() || time.clockMillisLeft() > reserved);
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
