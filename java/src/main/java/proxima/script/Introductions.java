package proxima.script;

import org.jspecify.annotations.Nullable;
import proxima.coq.tactic.Words;
import proxima.script.Script.Step;

/** Knows the steps that only introduce hypotheses. */
public final class Introductions {
  private Introductions() {}

  public static boolean isIntroduction(Script script) {
    return isLtac(script) || isSsreflect(script) || script.text().equals("repeat intro");
  }

  /** Writes {@code intros x; intro H} as {@code intros x H}, if the second has only plain names. */
  static @Nullable Step join(Script first, Script second) {
    boolean areAlike = isLtac(first) ? isLtac(second) : isSsreflect(first) && isSsreflect(second);
    if (!areAlike || patterns(first).isEmpty() || patterns(second).isEmpty()) {
      return null;
    }
    return Words.of(patterns(second)).all().stream()
            .allMatch(it -> it.isName() || it.text().equals("_"))
        ? new Step(
            (isLtac(first) ? "intros " : "move=> ") + patterns(first) + " " + patterns(second))
        : null;
  }

  private static boolean isLtac(Script script) {
    return script.verb().equals("intro") || script.verb().equals("intros");
  }

  private static boolean isSsreflect(Script script) {
    return script.verb().equals("move") && script.words().at(1).startsWith("=>");
  }

  private static String patterns(Script introduction) {
    return ((Step) introduction).clauses().get(isLtac(introduction) ? Clauses.ARGUMENTS : "=>");
  }
}
