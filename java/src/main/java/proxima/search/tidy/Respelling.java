package proxima.search.tidy;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import proxima.coq.tactic.Words;
import proxima.script.Script;
import proxima.search.prover.Goal;
import proxima.search.tidy.run.GoalReader;

/**
 * Takes the {@code @} and the scopes, which a generator writes to be safe, out of a step's terms.
 */
final class Respelling {
  private static final Pattern SCOPE = Pattern.compile("%\\w+");
  private static final Pattern EXPLICIT = Pattern.compile("@([\\w.']+)(?: _(?=[ )]))*");
  private static final Pattern ENCLOSED_NAME = Pattern.compile("(?<= )\\(([\\w.']+)\\)(?!%)");

  private Respelling() {}

  /** Returns shorter spellings, from the plainest. Each is only a guess until it has run. */
  static List<Script> of(Script tactic, Goal goal, GoalReader reader) {
    if (!isMachineWritten(tactic.text())) {
      return List.of();
    }
    Script unscoped = tactic.mapSteps(it -> SCOPE.matcher(it).replaceAll(""));
    return Stream.of(
            tactic.mapSteps(it -> reprinted(Words.of(it), goal, reader)),
            unscoped.mapSteps(it -> EXPLICIT.matcher(it).replaceAll("$1")),
            unscoped.mapSteps(it -> it.replace("@", "")),
            unscoped,
            tactic.mapSteps(it -> it.replace("@", "")))
        .map(variant -> variant.mapSteps(it -> ENCLOSED_NAME.matcher(it).replaceAll("$1")))
        .filter(variant -> variant.text().length() < tactic.text().length())
        .toList();
  }

  private static boolean isMachineWritten(String text) {
    return text.contains("@") || text.contains("%");
  }

  /** Coq would print the proof that an {@code ltac:} finds, so such a term is left alone. */
  private static String reprinted(Words step, Goal goal, GoalReader reader) {
    StringBuilder text = new StringBuilder();
    int copied = 0;
    for (int place = 0; place < step.all().size(); place++) {
      int last = step.at(place).equals("(") ? step.closing(place) : -1;
      if (last >= 0) {
        int start = step.all().get(place).start();
        int end = step.at(last + 1).equals("%") ? last + 2 : last;
        String term = step.text().substring(start, step.all().get(end).end());
        boolean isAsked = isMachineWritten(term) && !term.contains("ltac:");
        String printed = isAsked ? reader.reprint(goal, List.of(term)).get(0) : "";
        // What is no term, such as a tactic after "by", may still hold some.
        if (!printed.isEmpty()) {
          text.append(step.text(), copied, start).append(enclosed(printed));
          copied = start + term.length();
          place = end;
        }
      }
    }
    return text + step.text().substring(copied);
  }

  private static String enclosed(String term) {
    Words words = Words.of(term);
    int last = words.at(0).equals("(") ? words.closing(0) : -1;
    boolean isWhole =
        last >= 0 && words.at(last + (words.at(last + 1).equals("%") ? 3 : 1)).isEmpty();
    return isWhole ? term : "(" + term + ")";
  }
}
