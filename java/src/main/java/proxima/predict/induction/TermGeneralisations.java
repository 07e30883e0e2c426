package proxima.predict.induction;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import proxima.coq.graph.Graph;
import proxima.coq.tactic.Tactic;
import proxima.coq.wire.Wire.Label;
import proxima.predict.Generator;
import proxima.predict.logic.Theories;
import proxima.predict.rank.Candidate;
import proxima.predict.rank.Signal;
import proxima.predict.terms.GoalArguments;
import proxima.predict.terms.Symbol;
import proxima.predict.terms.SymbolGraph;
import proxima.predict.terms.TermSource;
import proxima.search.prover.Goal;

/**
 * Puts a variable in place of a term that a recursive function is stuck on, so that an induction
 * can follow. A term that occurs more than once comes first, since the goal may hold for any value
 * of it.
 */
public record TermGeneralisations(TermSource source) implements Generator {
  private static final int MOST = 2;

  @Override
  public List<Candidate> propose(Goal goal) {
    GoalArguments arguments = source.at(goal);
    List<Candidate> candidates = new ArrayList<>();
    if (arguments.isQuantified() || goal.mentions().length > 0) {
      return candidates;
    }
    arguments
        .inConclusion()
        .intStream()
        .map(this::stuckOn)
        .filter(it -> it >= 0)
        .distinct()
        .boxed()
        .sorted(Comparator.comparingLong(it -> -parents(arguments, it)))
        .limit(MOST)
        .flatMap(it -> arguments.term(it).stream())
        .forEachOrdered(
            it ->
                candidates.add(
                    Candidate.byRule(
                            Tactic.of("generalize dependent $", it),
                            Inductions.SOURCE,
                            Signal.GENERALISE_TERM)
                        .with(Signal.POSITION, candidates.size())));
    return candidates;
  }

  /**
   * Returns the argument of a call that is neither a variable nor a value, but must be one, or -1.
   */
  private int stuckOn(int call) {
    SymbolGraph terms = source.terms();
    Graph graph = terms.graph();
    Symbol function = terms.head(call);
    int term =
        (function.isRecursive() || function.wrapsRecursion())
                && !Theories.isOnNumbers(function.name())
            ? terms.inspected(call)
            : -1;
    return term >= 0
            && graph.isClosed(term)
            && graph.label(term) != Label.VARIABLE
            && !graph.isConstructed(term)
        ? term
        : -1;
  }

  private long parents(GoalArguments goal, int term) {
    Graph graph = source.terms().graph();
    return goal.inConclusion()
        .intStream()
        .filter(it -> IntStream.range(0, graph.arity(it)).anyMatch(i -> graph.child(it, i) == term))
        .count();
  }
}
