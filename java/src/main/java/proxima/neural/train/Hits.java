package proxima.neural.train;

/** Counts steps, and those for which the author's tactic came first or among the first ten. */
public record Hits(int steps, int top1, int top10) {
  public static final Hits NONE = new Hits(0, 0, 0);

  /** Counts one step, whose answer came at this rank from 0, or at -1 if it did not come. */
  public static Hits of(int rank) {
    return new Hits(1, rank == 0 ? 1 : 0, rank >= 0 && rank < 10 ? 1 : 0);
  }

  public Hits plus(Hits other) {
    return new Hits(steps + other.steps, top1 + other.top1, top10 + other.top10);
  }
}
