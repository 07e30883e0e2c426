package proxima.predict.rules;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import proxima.coq.tactic.Tactic;
import proxima.predict.Generator;
import proxima.predict.rank.Candidate;
import proxima.predict.rank.Signal;
import proxima.predict.terms.GoalArguments;
import proxima.predict.terms.TermSource;
import proxima.search.prover.Goal;

/** Asserts the condition of an implication among the hypotheses, whose conclusion then follows. */
public record ConditionClaims(TermSource source) implements Generator {
  private static final int MOST = 2;

  @Override
  public List<Candidate> propose(Goal goal) {
    GoalArguments arguments = source.at(goal);
    IntList conditions = arguments.isQuantified() ? IntList.of() : arguments.unmetConditions();
    List<Candidate> candidates = new ArrayList<>();
    for (int condition : conditions.subList(0, Math.min(MOST, conditions.size()))) {
      arguments
          .term(condition)
          .ifPresent(
              it ->
                  candidates.add(
                      Candidate.byRule(
                              Tactic.of("assert $", it),
                              "condition claims",
                              Signal.ASSERT_CONDITION)
                          .with(Signal.POSITION, candidates.size())));
    }
    return candidates;
  }
}
