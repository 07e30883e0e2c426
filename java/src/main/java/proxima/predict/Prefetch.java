package proxima.predict;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import proxima.search.prover.Goal;

/**
 * Holds the part of a prediction that needs no Coq. With a second core, that part is computed for
 * one goal while Coq is busy.
 */
public final class Prefetch<T> {
  private final Function<Goal, T> work;
  private @Nullable T result;
  private int node;

  public Prefetch(Function<Goal, T> work) {
    this.work = work;
  }

  public void prepare(Goal goal) {
    result = take(goal);
    node = goal.node();
  }

  /**
   * Returns the prepared result if it is for this goal, and otherwise computes it. Nothing is kept
   * past another goal's turn, which may change what the work would give.
   */
  public T take(Goal goal) {
    T prepared = result;
    result = null;
    return prepared != null && node == goal.node() ? prepared : work.apply(goal);
  }
}
