package proxima.search.limits;

import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;

/**
 * Where a search must end. All its decisions go by work, whose unit is about a millisecond of a
 * recent processor. The clock can only end it, so a slower machine runs the beginning of the same
 * search.
 *
 * @param work reads the work that has been done
 * @param isFirm the search ends at {@code workEnd}. Otherwise it only plans for that, and goes on
 *     while it has time.
 * @param clock reads the time in milliseconds
 */
public record Deadline(
    LongSupplier work, long workEnd, boolean isFirm, LongSupplier clock, long clockEnd) {
  /** A search that has outrun its plan always expects this much more. */
  private static final int LEAST_PLANNED_MILLIS = 1000;

  /** Makes a limit on work alone. */
  public Deadline(LongSupplier work, long workEnd) {
    this(work, workEnd, true, () -> 0, Integer.MAX_VALUE);
  }

  public long now() {
    return work.getAsLong();
  }

  public boolean hasPassed() {
    return (isFirm && now() >= workEnd) || clockMillisLeft() <= 0;
  }

  /** Returns the work to plan for. */
  public long millisLeft() {
    return isFirm ? workEnd - now() : Math.max(LEAST_PLANNED_MILLIS, workEnd - now());
  }

  /** No decision may depend on this. */
  public int clockMillisLeft() {
    return (int) Math.min(Integer.MAX_VALUE, clockEnd - clock.getAsLong());
  }

  /**
   * Returns as much of the wanted work as is left, but never 0, which could be read as no limit.
   */
  public int allow(int wantedMillis) {
    return (int) Math.max(1, isFirm ? Math.min(wantedMillis, millisLeft()) : wantedMillis);
  }

  public Deadline within(long millisFromNow) {
    long end = now() + millisFromNow;
    return new Deadline(work, isFirm ? Math.min(workEnd, end) : end, true, clock, clockEnd);
  }

  /**
   * Returns a deadline that leaves this much of the work, and of the time, but at most a quarter of
   * that.
   */
  public Deadline earlier(long millis) {
    return new Deadline(
        work,
        workEnd - millis,
        isFirm,
        clock,
        clockEnd - Math.min(millis, Math.max(0, clockMillisLeft() / 4)));
  }

  /** Returns a deadline after this share of the work that is left, and of the time. */
  public Deadline share(double share) {
    return new Deadline(
        work,
        now() + (long) (share * millisLeft()),
        isFirm,
        clock,
        clockEnd - (long) ((1 - share) * clockMillisLeft()));
  }

  /** Returns a deadline that also passes as soon as this is true. */
  public Deadline unless(BooleanSupplier isInterrupted) {
    LongSupplier jumping = () -> isInterrupted.getAsBoolean() ? clockEnd : clock.getAsLong();
    return new Deadline(work, workEnd, isFirm, jumping, clockEnd);
  }

  /** Returns the deadline a third of the way from this one to a later one. */
  public Deadline toward(Deadline later) {
    return new Deadline(
        work,
        workEnd + Math.max(0, later.workEnd - workEnd) / 3,
        isFirm,
        clock,
        clockEnd + (later.clockEnd - clockEnd) / 3);
  }
}
