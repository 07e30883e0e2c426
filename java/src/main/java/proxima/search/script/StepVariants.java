package proxima.search.script;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import proxima.search.prover.Goal;

/** Proposes plainer ways to write a step. Each is only a guess until it has run. */
final class StepVariants {
  private record Rule(Pattern pattern, String replacement) {
    Rule(String pattern, String replacement) {
      this(Pattern.compile(pattern), replacement);
    }
  }

  private static final String INTUITION_WITH_ALL = "solve \\[intuition \\(.*";

  private static final List<Rule> RULES =
      List.of(
          new Rule("generalize dependent ", "revert "),
          new Rule("^exact [\\w']+$", "assumption"),
          new Rule("^(discriminate|contradiction) [\\w']+$", "$1"),
          new Rule(" eqn: ?[^ ;]+$", ""),
          new Rule(" in \\*$", ""),
          new Rule("^cbn \\[[^\\]]*]", "simpl"),
          new Rule("^e(auto|apply|assumption|constructor|rewrite|destruct)\\b", "$1"),
          new Rule("^auto \\d+", "auto"),
          new Rule("^(e?auto\\b[^;]*) with [\\w *]+$", "$1"),
          new Rule(INTUITION_WITH_ALL, "auto"),
          new Rule(INTUITION_WITH_ALL, "congruence"),
          new Rule(INTUITION_WITH_ALL, "lia"),
          new Rule(INTUITION_WITH_ALL, "tauto"),
          new Rule(INTUITION_WITH_ALL, "intuition congruence"),
          new Rule(INTUITION_WITH_ALL, "intuition lia"),
          new Rule(INTUITION_WITH_ALL, "intuition (subst; auto)"),
          new Rule("^solve \\[([^|]*)]$", "$1"));

  private static final Pattern UNFOLD = Pattern.compile("unfold ([^;]*,[^;]*?)( in [^;]*)?");
  private static final Pattern SCOPE = Pattern.compile("%\\w+");
  private static final Pattern EXPLICIT = Pattern.compile("@([\\w.']+)(?: _(?=[ )]))*");

  private StepVariants() {}

  /** Returns steps that do less or search less. */
  static List<String> weaker(String tactic) {
    List<String> variants = new ArrayList<>();
    for (Rule rule : RULES) {
      Matcher matcher = rule.pattern().matcher(tactic);
      if (matcher.find()) {
        variants.add(matcher.replaceFirst(rule.replacement()));
      }
    }
    Matcher unfold = UNFOLD.matcher(tactic);
    if (unfold.matches()) {
      for (String fewer : withoutEach(TacticText.split(unfold.group(1), ","), ", ")) {
        variants.add(
            tactic.substring(0, unfold.start(1)) + fewer + tactic.substring(unfold.end(1)));
      }
    }
    variants.addAll(withoutEach(TacticText.parts(tactic), "; "));
    return variants;
  }

  private static List<String> withoutEach(List<String> items, String separator) {
    List<String> lists = new ArrayList<>();
    for (int dropped = items.size() - 1; items.size() > 1 && dropped >= 0; dropped--) {
      List<String> kept = new ArrayList<>(items);
      kept.remove(dropped);
      lists.add(String.join(separator, kept));
    }
    return lists;
  }

  /** Returns the same step without the {@code @} and the scopes that a generator writes. */
  static List<String> respelt(String tactic, Goal goal, GoalReader reader) {
    if (!isMachineWritten(tactic)) {
      return List.of();
    }
    String unscoped = SCOPE.matcher(tactic).replaceAll("");
    List<String> variants = new ArrayList<>();
    for (String variant :
        List.of(
            reprinted(tactic, goal, reader),
            EXPLICIT.matcher(unscoped).replaceAll("$1"),
            unscoped.replace("@", ""),
            unscoped,
            tactic.replace("@", ""))) {
      String plain = variant.replaceAll("(?<= )\\(([\\w.']+)\\)(?!%)", "$1");
      if (plain.length() < tactic.length() && !variants.contains(plain)) {
        variants.add(plain);
      }
    }
    return variants;
  }

  private static boolean isMachineWritten(String text) {
    return text.contains("@") || text.contains("%");
  }

  /** Coq would print the proof that an {@code ltac:} finds, so such a term is left alone. */
  private static String reprinted(String tactic, Goal goal, GoalReader reader) {
    StringBuilder text = new StringBuilder();
    int copied = 0;
    for (int start = tactic.indexOf('('); start >= 0; start = tactic.indexOf('(', copied)) {
      int end = TacticText.find(tactic, ")", start + 1) + 1;
      if (end == 0) {
        break;
      }
      Matcher scope = SCOPE.matcher(tactic).region(end, tactic.length());
      end = scope.lookingAt() ? scope.end() : end;
      String term = tactic.substring(start, end);
      String printed =
          isMachineWritten(term) && !term.contains("ltac:")
              ? reader.reprint(goal, List.of(term)).get(0)
              : "";
      text.append(tactic, copied, start).append(printed.isEmpty() ? term : enclosed(printed));
      copied = end;
    }
    return text.append(tactic, copied, tactic.length()).toString();
  }

  private static String enclosed(String term) {
    return term.startsWith("(") && TacticText.find(term, " ", 0) < 0 ? term : "(" + term + ")";
  }
}
