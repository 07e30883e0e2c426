package proxima.engine.connection;

import proxima.coq.wire.Wire;
import proxima.search.limits.Deadline;

/**
 * The work and the time that one call has. Coq counts its own work, and the engine adds a price for
 * each thing that it does. Indexing and loading are not counted, because they depend on what is in
 * the caches.
 */
public final class Budget {
  private final long start = now();
  private final long millis;
  private final int effort;
  private final int seconds;
  private long workMicros;
  private int stalls;

  public Budget(Wire.Start request) {
    this(request.millis(), request.seconds(), request.effort());
  }

  /** {@code millis} is what is left of a limit of {@code seconds}. An effort of 0 is none. */
  public Budget(long millis, int seconds, int effort) {
    this.millis = millis;
    this.seconds = seconds;
    this.effort = effort;
  }

  private static long now() {
    return System.nanoTime() / 1_000_000;
  }

  public Deadline deadline() {
    return new Deadline(this::workMillis, plannedMillis(), effort > 0, Budget::now, start + millis);
  }

  public int effort() {
    return effort;
  }

  /** Returns the limit as the user gave it, which is the same on every machine. */
  public long plannedMillis() {
    return 1000L * (effort > 0 ? effort : seconds);
  }

  public void charge(long micros) {
    workMicros += micros;
  }

  /** Takes back the work that was done since it stood at this. */
  public void refundTo(long millis) {
    workMicros = Math.min(workMicros, 1000 * millis);
  }

  public long workMillis() {
    return workMicros / 1000;
  }

  /** Returns the progress toward {@link #plannedMillis}. */
  public long millisSpent() {
    return effort > 0 ? workMillis() : clockMillisSpent();
  }

  public long clockMillisSpent() {
    return now() - start;
  }

  public long clockMillisLeft() {
    return millis - clockMillisSpent();
  }

  /** Indexing and loading get half of the time at most, so that a short search still runs. */
  public long millisToPrepare() {
    return clockMillisLeft() - millis / 2;
  }

  public boolean mayPrepare() {
    return millisToPrepare() > 0;
  }

  /** Notes that the clock has stopped a tactic whose work could not be counted. */
  void noteStall() {
    stalls++;
  }

  public int stalls() {
    return stalls;
  }
}
