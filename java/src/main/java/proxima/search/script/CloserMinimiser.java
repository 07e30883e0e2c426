package proxima.search.script;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Drops the facts that a closing step poses, and the lemmas after {@code using}, if it can. */
record CloserMinimiser(StepRunner runner) {
  private static final String USING = " using ";

  /** {@code closer} must close the first goal, which must be alone. So does the result. */
  String minimise(PendingGoals goals, String closer) {
    List<String> parts = new ArrayList<>(TacticText.parts(closer));
    List<Integer> posed = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      if (parts.get(i).startsWith("pose proof ") || parts.get(i).startsWith("try pose proof ")) {
        posed.add(i);
      }
    }
    List<Integer> kept = needed(posed, some -> runner.closes(goals, without(parts, posed, some)));
    return withFewerLemmas(
        goals, kept.size() == posed.size() ? closer : without(parts, posed, kept));
  }

  private static String without(List<String> parts, List<Integer> posed, List<Integer> kept) {
    List<String> left = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      if (kept.contains(i) || !posed.contains(i)) {
        left.add(parts.get(i));
      }
    }
    return String.join("; ", left);
  }

  private String withFewerLemmas(PendingGoals goals, String closer) {
    int using = TacticText.find(closer, USING, 0);
    if (using < 0
        || !closer.substring(0, using).matches("(.*; )?(e?auto|trivial|firstorder)( \\d+)?")
        || TacticText.find(closer, ";", using) >= 0) {
      return closer;
    }
    int with = TacticText.find(closer, " with ", using);
    String before = closer.substring(0, using);
    String after = with < 0 ? "" : closer.substring(with);
    String lemmas = closer.substring(using + USING.length(), closer.length() - after.length());
    List<String> kept =
        needed(
            TacticText.split(lemmas, ","),
            some -> runner.closes(goals, using(before, some, after)));
    return using(before, kept, after);
  }

  private static String using(String before, List<String> lemmas, String after) {
    return before + (lemmas.isEmpty() ? "" : USING + String.join(", ", lemmas)) + after;
  }

  /**
   * Drops halves, then quarters and so on down to single items, so that a few items out of many are
   * found in few trials. It starts from the end, since the best items come first.
   */
  static <T> List<T> needed(List<T> items, Predicate<List<T>> suffice) {
    List<T> kept = items;
    int chunk = Integer.MAX_VALUE;
    while (chunk > 1) {
      chunk = (Math.min(chunk, kept.size()) + 1) / 2;
      for (int end = kept.size(); end > 0; end -= chunk) {
        List<T> fewer = new ArrayList<>(kept);
        fewer.subList(Math.max(0, end - chunk), end).clear();
        if (suffice.test(fewer)) {
          kept = fewer;
        }
      }
    }
    return kept;
  }
}
