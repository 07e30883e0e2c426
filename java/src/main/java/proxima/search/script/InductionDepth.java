package proxima.search.script;

import java.util.regex.Pattern;

/** Finds the inductions of a script. */
public final class InductionDepth {
  private static final Pattern INDUCTION = Pattern.compile("\\b(e?induction |elim ?[:/])");

  private InductionDepth() {}

  public static boolean hasInduction(String tactic) {
    return INDUCTION.matcher(tactic).find();
  }

  /** Returns the most inductions that lie one inside another. */
  public static long of(Script script) {
    return INDUCTION.matcher(script.tactic()).results().count()
        + script.branches().stream().mapToLong(InductionDepth::of).max().orElse(0);
  }
}
