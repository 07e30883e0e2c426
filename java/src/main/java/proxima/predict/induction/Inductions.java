package proxima.predict.induction;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import proxima.coq.release.Release;
import proxima.coq.tactic.Argument;
import proxima.coq.tactic.Tactic;
import proxima.predict.terms.GoalArguments;
import proxima.predict.terms.Symbol;

/** Writes inductions. */
final class Inductions {
  static final String SOURCE = "induction rules";

  private static final int MOST_GENERALISED = 6;

  private Inductions() {}

  /**
   * Returns a step that runs an opening with its arguments, generalises variables from the newest,
   * and then runs an ending that has a hole for the subject.
   */
  static Tactic of(
      GoalArguments goal,
      String opening,
      List<Argument> arguments,
      Collection<Integer> variables,
      String ending,
      int subject) {
    List<Argument> all = new ArrayList<>(arguments);
    variables.stream()
        .sorted(Comparator.reverseOrder())
        .limit(MOST_GENERALISED)
        .forEach(place -> all.add(goal.hypothesis(place)));
    String template =
        opening + "generalize dependent $; ".repeat(all.size() - arguments.size()) + ending;
    all.add(goal.hypothesis(subject));
    return Tactic.of(template, all);
  }

  /** Returns the places of the hypotheses of inductions, by the names that Coq gives them. */
  static IntList hypotheses(GoalArguments goal) {
    return IntArrayList.toList(
        goal.facts().intStream().filter(fact -> goal.sequent().name(fact).startsWith("IH")));
  }

  /** Returns whether a symbol is an inductive predicate with a constructor that needs it again. */
  static boolean isRecursivePredicate(Symbol head) {
    return head.isPredicate()
        && !Release.isInPrelude(head.name())
        && head.constructors().stream()
            .anyMatch(
                it ->
                    it.fields()
                        .intStream()
                        .anyMatch(
                            field ->
                                it.terms().head(it.terms().graph().conclusion(field)) == head));
  }

  /** Returns the places of the variables for data that the conclusion and the facts have. */
  static IntLinkedOpenHashSet variables(GoalArguments goal) {
    IntLinkedOpenHashSet places =
        new IntLinkedOpenHashSet(goal.variablesIn(goal.sequent().conclusion()));
    goal.facts().forEach(fact -> places.addAll(goal.variablesIn(goal.sequent().type(fact))));
    places.removeIf(place -> !goal.isValue(place));
    return places;
  }

  /** Returns whether the goal is already a case of an induction. */
  static boolean isNested(GoalArguments goal) {
    return !hypotheses(goal).isEmpty();
  }
}
