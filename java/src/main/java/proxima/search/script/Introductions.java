package proxima.search.script;

import org.jspecify.annotations.Nullable;

/** Writes two introductions in a row as one: {@code intros x; intro H} is {@code intros x H}. */
final class Introductions {
  private static final String[] LTAC = {"intros ", "intro "};
  private static final String[] SSREFLECT = {"move=> ", "move => "};

  private Introductions() {}

  static boolean isIntroduction(String step) {
    return step.equals("intro")
        || step.equals("intros")
        || step.equals("repeat intro")
        || step.startsWith("intros until ")
        || after(step, LTAC) != null
        || after(step, SSREFLECT) != null;
  }

  /**
   * Returns null unless both are introductions of one tactic language, and the second has only
   * plain names.
   */
  static @Nullable String join(String first, String second) {
    String joined = join(first, second, LTAC);
    return joined != null ? joined : join(first, second, SSREFLECT);
  }

  private static @Nullable String join(String first, String second, String[] openings) {
    String earlier = after(first, openings);
    String later = after(second, openings);
    if (earlier == null || later == null || earlier.contains(";") || !areNames(later)) {
      return null;
    }
    return openings[0] + earlier + " " + later;
  }

  private static @Nullable String after(String step, String[] openings) {
    for (String opening : openings) {
      if (step.startsWith(opening) && !step.contains(" until ")) {
        return step.substring(opening.length());
      }
    }
    return null;
  }

  private static boolean areNames(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!Character.isLetterOrDigit(text.charAt(i)) && " _'".indexOf(text.charAt(i)) < 0) {
        return false;
      }
    }
    return true;
  }
}
