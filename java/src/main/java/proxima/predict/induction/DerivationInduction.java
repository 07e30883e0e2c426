package proxima.predict.induction;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import proxima.coq.graph.Graph;
import proxima.coq.graph.Sequent;
import proxima.coq.tactic.Argument;
import proxima.coq.tactic.Tactic;
import proxima.coq.wire.Wire.Label;
import proxima.predict.Generator;
import proxima.predict.rank.Candidate;
import proxima.predict.rank.Signal;
import proxima.predict.terms.Constructor;
import proxima.predict.terms.GoalArguments;
import proxima.predict.terms.Symbol;
import proxima.predict.terms.SymbolGraph;
import proxima.predict.terms.TermSource;
import proxima.search.prover.Goal;

/**
 * Proposes induction on a derivation, which keeps its indices in equations, and coinduction for
 * one.
 */
public record DerivationInduction(TermSource source) implements Generator {
  private static final int MOST_DERIVATIONS = 3;
  private static final int MOST_REVERTED = 8;
  private static final int MOST_INSPECTED = 2;

  @Override
  public List<Candidate> propose(Goal goal) {
    GoalArguments arguments = source.at(goal);
    Sequent sequent = arguments.sequent();
    List<Candidate> candidates = new ArrayList<>();
    int position = 0;
    // A statement usually puts first the derivation that its proof follows.
    for (int i = arguments.facts().size() - 1; i >= 0 && position < MOST_DERIVATIONS; i--) {
      int fact = arguments.facts().getInt(i);
      if (isRecursivePredicate(sequent.type(fact)) && !sequent.isSectionVariable(fact)) {
        int at = position++;
        induction(arguments, fact)
            .ifPresent(
                it ->
                    candidates.add(
                        Candidate.byRule(
                                it, Inductions.SOURCE, Signal.INDUCTION_ON_RECURSIVE_PREDICATE)
                            .with(Signal.POSITION, at)
                            .with(Signal.NESTED_INDUCTION, Inductions.isNested(arguments))));
      }
    }
    if (isRecursivePredicate(sequent.conclusion())) {
      coinduction(arguments, candidates);
    }
    return candidates;
  }

  private boolean isRecursivePredicate(int proposition) {
    return source.terms().arguments(proposition) > 0
        && Inductions.isRecursivePredicate(source.terms().head(proposition));
  }

  /**
   * A plain induction would forget an index that is no variable, and fix the goal's other
   * variables.
   */
  private Optional<Tactic> induction(GoalArguments goal, int fact) {
    SymbolGraph terms = source.terms();
    int statement = goal.sequent().type(fact);
    StringBuilder template = new StringBuilder();
    List<Argument> arguments = new ArrayList<>();
    IntLinkedOpenHashSet others = Inductions.variables(goal);
    IntArrayList fixed = new IntArrayList();
    for (int i = 1; i <= terms.arguments(statement); i++) {
      int index = terms.graph().child(statement, i);
      if (terms.isVisible(statement, i)
          && goal.placeOf(index) < 0
          && !isParameter(terms.head(statement), i)) {
        Optional<Argument> written = goal.term(index);
        if (written.isEmpty()) {
          return Optional.empty();
        }
        template.append("remember $; ");
        arguments.add(written.get());
        others.addAll(goal.variablesIn(index));
      } else {
        fixed.addAll(goal.variablesIn(index));
      }
    }
    others.removeAll(fixed);
    others.removeIf(place -> !goal.isValue(place));
    return Optional.of(
        Inductions.of(goal, template.toString(), arguments, others, "induction $", fact));
  }

  /** Every constructor takes a parameter first, and passes it on as it is. */
  private static boolean isParameter(Symbol predicate, int argument) {
    for (Constructor constructor : predicate.constructors()) {
      Graph graph = constructor.terms().graph();
      int binders = 0;
      int rest = constructor.statement();
      for (; graph.label(rest) == Label.PRODUCT; rest = graph.child(rest, 1)) {
        binders++;
      }
      int given = argument < graph.arity(rest) ? graph.child(rest, argument) : rest;
      if (graph.label(given) != Label.BOUND || graph.payload(given) != binders - argument + 1) {
        return false;
      }
    }
    return true;
  }

  /** The step ends with a constructor, so that any use of the hypothesis is guarded. */
  private static void coinduction(GoalArguments goal, List<Candidate> into) {
    List<Argument> local = new ArrayList<>();
    for (int i = 0; i < goal.sequent().size(); i++) {
      if (!goal.sequent().isSectionVariable(i)) {
        local.add(goal.hypothesis(i));
      }
    }
    if (local.size() > MOST_REVERTED) {
      return;
    }
    String names = Tactic.holes(local.size(), " ");
    List<Argument> start = new ArrayList<>(local);
    start.add(goal.newName("CH"));
    start.addAll(local);
    String opening = local.isEmpty() ? "cofix $" : "revert " + names + "; cofix $; intros " + names;
    into.add(
        Candidate.byRule(
            Tactic.of(opening + "; econstructor", start), Inductions.SOURCE, Signal.COINDUCTION));
    for (Argument inspected :
        local.subList(Math.max(0, local.size() - MOST_INSPECTED), local.size())) {
      List<Argument> all = new ArrayList<>(start);
      all.add(inspected);
      into.add(
          Candidate.byRule(
              Tactic.of(opening + "; destruct $; econstructor", all),
              Inductions.SOURCE,
              Signal.COINDUCTION));
    }
  }
}
