package proxima.search.limits;

import java.util.function.LongSupplier;

/** A moment on a clock that counts milliseconds. */
public record Deadline(LongSupplier clock, long millis) {

  public boolean hasPassed() {
    return clock.getAsLong() >= millis;
  }

  public long millisLeft() {
    return millis - clock.getAsLong();
  }

  /**
   * Returns as much of the wanted time as is left, but never 0, which could be read as no limit.
   */
  public int allow(int wantedMillis) {
    return (int) Math.max(1, Math.min(wantedMillis, millisLeft()));
  }

  public Deadline within(long millisFromNow) {
    return new Deadline(clock, Math.min(millis, clock.getAsLong() + millisFromNow));
  }
}
