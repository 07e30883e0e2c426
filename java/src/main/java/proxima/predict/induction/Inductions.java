package proxima.predict.induction;

import proxima.coq.tactic.Argument;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import proxima.predict.terms.GoalArguments;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import proxima.coq.tactic.Tactic;
/** Writes inductions. */
final class Inductions {
  static final String SOURCE = "induction rules";

  private static final int MOST_GENERALISED = 6;

  private Inductions() {}

  /** Returns a step that first generalises these variables, from the newest, and then runs the induction. */
  static Tactic generalising(GoalArguments goal, IntList variables, Tactic induction) {
    List<Argument> all = new ArrayList<>();
    variables.intStream().boxed().sorted(Comparator.reverseOrder()).limit(MOST_GENERALISED).forEach(place -> all.add(goal.hypothesis(place)));
    String[] holes = new String[induction.arguments().size()];
    Arrays.fill(holes, "$");
    String template = "generalize dependent $; ".repeat(all.size()) + induction.template().fill(holes);
    all.addAll(induction.arguments());
    return Tactic.of(template, all);
  }

  /** Returns whether the goal is already a case of an induction, by the name that Coq gives its hypothesis. */
  static boolean isNested(GoalArguments goal) {
    return goal.facts().intStream().anyMatch(fact -> goal.sequent().name(fact).startsWith("IH"));
  }
}
