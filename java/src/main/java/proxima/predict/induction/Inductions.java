package proxima.predict.induction;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import proxima.coq.tactic.Argument;
import proxima.coq.tactic.Tactic;
import proxima.predict.terms.GoalArguments;

/** Writes inductions. */
final class Inductions {
  static final String SOURCE = "induction rules";

  private static final int MOST_GENERALISED = 6;

  private Inductions() {}

  /**
   * Returns a step that runs an opening with its arguments, generalises variables from the newest,
   * and then inducts.
   */
  static Tactic of(
      GoalArguments goal,
      String opening,
      List<Argument> arguments,
      Collection<Integer> variables,
      int subject) {
    List<Argument> all = new ArrayList<>(arguments);
    variables.stream()
        .sorted(Comparator.reverseOrder())
        .limit(MOST_GENERALISED)
        .forEach(place -> all.add(goal.hypothesis(place)));
    String template =
        opening + "generalize dependent $; ".repeat(all.size() - arguments.size()) + "induction $";
    all.add(goal.hypothesis(subject));
    return Tactic.of(template, all);
  }

  /**
   * Returns whether the goal is already a case of an induction, by the name that Coq gives its
   * hypothesis.
   */
  static boolean isNested(GoalArguments goal) {
    return goal.facts().intStream().anyMatch(fact -> goal.sequent().name(fact).startsWith("IH"));
  }
}
