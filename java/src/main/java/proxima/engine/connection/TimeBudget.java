package proxima.engine.connection;

/** The time that Coq has given one round of a search. */
public final class TimeBudget {
  private final long start = now();
  private final long millis;

  public TimeBudget(long millis) {
    this.millis = millis;
  }

  /** Reads the clock that deadlines refer to, in milliseconds. */
  public static long now() {
    return System.nanoTime() / 1_000_000;
  }

  public long millis() {
    return millis;
  }

  public long deadline() {
    return start + millis;
  }

  public long millisSpent() {
    return now() - start;
  }

  public long millisLeft() {
    return deadline() - now();
  }

  /** Indexing and loading get half of the time at most, so that a short search still runs. */
  public long millisToPrepare() {
    return millisLeft() - millis / 2;
  }

  public boolean mayPrepare() {
    return millisToPrepare() > 0;
  }
}
