package proxima.predict.rules;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import proxima.coq.graph.Sequent;
import proxima.coq.tactic.Tactic;
import proxima.coq.tactic.Template;
import proxima.predict.Generator;
import proxima.predict.rank.Candidate;
import proxima.predict.rank.Signal;
import proxima.predict.terms.GoalArguments;
import proxima.predict.terms.Symbol;
import proxima.predict.terms.TermSource;
import proxima.search.prover.Goal;

/**
 * Spells out the choices that a tactic passes over once it has found one. {@code eassumption} and
 * {@code match goal} stop at the newest hypothesis that fits, and Ltac cannot ask them for another.
 * {@link LaterConstructors} does the same for {@code constructor}.
 */
public record LaterSuccesses(TermSource source) implements Generator {
  private static final String SOURCE = "later successes";
  private static final int MOST_ASSUMPTIONS = 4;
  private static final int MOST_CALLS = 2;

  /** Names each hypothesis that {@code eassumption} might take, if there are several. */
  @Override
  public List<Candidate> propose(Goal goal) {
    if (goal.mentions().length == 0) {
      return List.of();
    }
    GoalArguments arguments = source.at(goal);
    IntList alike = factsAbout(arguments, source.terms().head(arguments.sequent().conclusion()));
    List<Candidate> candidates = new ArrayList<>();
    for (int age = 1; age < Math.min(alike.size(), MOST_ASSUMPTIONS + 1); age++) {
      candidates.add(
          Candidate.byRule(
                  Tactic.of("exact $", arguments.hypothesis(alike.getInt(age))),
                  SOURCE,
                  Signal.UNIFY_WITH_HYPOTHESIS)
              .with(Signal.AGE, age));
    }
    return candidates;
  }

  /**
   * Returns the calls of Ltac definitions among these steps, each after a step that makes the
   * newest of two like hypotheses the oldest. A {@code match goal} then meets the other one first.
   */
  public List<Candidate> ofCalls(Goal goal, List<Candidate> steps) {
    GoalArguments arguments = source.at(goal);
    Sequent sequent = arguments.sequent();
    return arguments
        .facts()
        .intStream()
        .filter(
            fact ->
                !sequent.isSectionVariable(fact)
                    && factsAbout(arguments, source.terms().head(sequent.type(fact))).size() > 1)
        .limit(1)
        .boxed()
        .flatMap(
            fact ->
                steps.stream()
                    .filter(it -> isCall(it.tactic()))
                    .limit(MOST_CALLS)
                    .map(
                        call ->
                            new Candidate(
                                    Tactic.of(
                                        "move $ at top; $",
                                        arguments.hypothesis(fact),
                                        call.tactic().arguments().get(0)),
                                    SOURCE,
                                    call.evidence())
                                .with(Signal.LATER_MATCH, true)))
        .toList();
  }

  private static boolean isCall(Tactic tactic) {
    return tactic.template().pattern().equals(Template.hole(0)) && tactic.firstGlobal().isPresent();
  }

  private IntList factsAbout(GoalArguments goal, Symbol head) {
    return IntArrayList.toList(
        goal.facts()
            .intStream()
            .filter(
                fact ->
                    head != Symbol.NONE && source.terms().head(goal.sequent().type(fact)) == head));
  }
}
