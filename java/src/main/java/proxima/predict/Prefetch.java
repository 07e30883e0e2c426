package proxima.predict;

import proxima.search.prover.Goal;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The part of a prediction that needs no Coq, which may be done for one goal ahead of time. */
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

  /** Nothing is kept past another goal's turn, which may change what the work would give. */
  public T take(Goal goal) {
    T prepared = result;
    result = null;
    return prepared != null && node == goal.node() ? prepared : work.apply(goal);
  }
}
