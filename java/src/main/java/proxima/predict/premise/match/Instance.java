package proxima.predict.premise.match;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import proxima.coq.graph.GlobalName;
import proxima.coq.tactic.Argument;
import proxima.predict.logic.Theories;
import proxima.predict.premise.index.Premise;
import proxima.predict.terms.GoalArguments;

/**
 * A premise applied to terms and hypotheses of a goal.
 *
 * @param values for each variable its term, and for each condition the place of the hypothesis that
 *     meets it; a negative number if there is none
 * @param newTerms how many of its triggers are not in the goal
 */
public record Instance(Premise premise, IntList values, int newTerms) {

  /**
   * Returns whether a premise is one of the goal's, and not a lemma. Only a global has a library.
   */
  public static boolean isHypothesis(Premise premise) {
    return !GlobalName.isGlobal(premise.name);
  }

  public boolean isHypothesis() {
    return isHypothesis(premise);
  }

  public int metConditions() {
    return Long.bitCount(premise.conditions) - openConditions().size();
  }

  public IntList openConditions() {
    IntArrayList open = new IntArrayList();
    for (int binder = 0; binder < values.size(); binder++) {
      if (premise.isCondition(binder) && values.getInt(binder) < 0) {
        open.add(binder);
      }
    }
    return open;
  }

  public boolean isArithmetic(int condition) {
    return Theories.relatesNumbers(premise.terms.graph(), premise.binders[condition]);
  }

  /**
   * Writes the application, with every argument given, since it is not known here which are
   * implicit.
   *
   * @param provers gives the tactic for an open condition, or an empty text to leave it as a
   *     premise of the fact
   */
  public Optional<Argument> write(GoalArguments goal, IntFunction<String> provers) {
    Optional<Argument> name =
        isHypothesis()
            ? Optional.of(new Argument.Hypothesis(premise.name))
            : goal.global(premise.name);
    long inferred = inferred();
    List<String> words = new ArrayList<>();
    int needed = 0;
    for (int binder = 0; binder < values.size() && name.isPresent(); binder++) {
      int value = values.getInt(binder);
      String prover = premise.isCondition(binder) && value < 0 ? provers.apply(binder) : "";
      if (premise.isCondition(binder)) {
        words.add(
            value >= 0
                ? goal.sequent().name(value)
                : "ltac:(" + (prover.isEmpty() ? "auto" : prover) + ")");
        needed = value >= 0 || !prover.isEmpty() ? words.size() : needed;
      } else {
        Optional<Argument> term =
            value < 0 || (inferred >>> binder & 1) != 0
                ? Optional.of(new Argument.Term("_"))
                : goal.term(value);
        if (term.isEmpty()) {
          return Optional.empty();
        }
        words.add(term.get().text());
        needed = words.size();
      }
    }
    boolean mayHaveImplicits =
        !isHypothesis() || goal.sequent().isSectionVariable(goal.sequent().find(premise.name));
    String applied = String.join(" ", words.subList(0, needed));
    return name.map(
        it ->
            applied.isEmpty()
                ? it
                : new Argument.Term(
                    "(" + (mayHaveImplicits ? "@" : "") + it.text() + " " + applied + ")"));
  }

  /** Returns the variables that Coq finds from the types of the other arguments. */
  private long inferred() {
    long inferred = 0;
    for (int binder = 0; binder < values.size(); binder++) {
      inferred |= values.getInt(binder) >= 0 ? premise.mentionedBy(binder) : 0;
    }
    return inferred;
  }
}
