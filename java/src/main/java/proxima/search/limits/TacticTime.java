package proxima.search.limits;

/**
 * Decides how long each run of a tactic may take. Nearly all tactics that work are quick, so a
 * patient search gives a first run little time, and each later run of that tactic several times
 * more. Those limits do not grow with the search's own, so a long search is as quick as a short
 * one.
 */
public final class TacticTime {
  /** A first run gets this many times the usual time of a tactic, which a large context raises. */
  private static final int TIMES_THE_USUAL = 30;

  /** The usual time starts at a tenth of a millisecond, with the weight of this many runs. */
  private static final int IMAGINED_RUNS = 4;

  private final Limits limits;
  private final boolean isPatient;
  private final int plainMillis;
  private long longRunMillisLeft;
  private int runs = IMAGINED_RUNS;
  private double sumOfLogMicros = IMAGINED_RUNS * Math.log(100);

  public TacticTime(Limits limits, boolean isPatient, long searchMillis) {
    this.limits = limits;
    this.isPatient = isPatient;
    plainMillis = limits.tacticMillisWithin(searchMillis);
    longRunMillisLeft = (long) (limits.patienceShare() * searchMillis);
  }

  /** Returns the limit for a first run. A safe step is sure to be needed, and so gets more. */
  public int first(boolean isSafe) {
    if (!isPatient) {
      return plainMillis;
    }
    double usualMillis = Math.exp(sumOfLogMicros / runs) / 1000;
    int millis =
        (int)
            Math.max(limits.firstRunMillis(), Math.min(plainMillis, TIMES_THE_USUAL * usualMillis));
    return isSafe ? millis * limits.patienceFactor() : millis;
  }

  /** Returns the limit for a tactic that ran out of this much, or 0 if it is to get no more. */
  public int after(int millis) {
    long more = Math.min(limits.maxPatienceMillis(), (long) limits.patienceFactor() * millis);
    long allowed = Math.min(more, Math.max(limits.tacticMillis(), longRunMillisLeft));
    return isPatient && 2 * allowed > 3L * millis ? (int) allowed : 0;
  }

  /** Notes how long a run took. */
  public void observe(int micros) {
    runs++;
    sumOfLogMicros += Math.log(Math.max(1, micros));
    longRunMillisLeft -= Math.max(0, micros / 1000 - limits.tacticMillis());
  }
}
