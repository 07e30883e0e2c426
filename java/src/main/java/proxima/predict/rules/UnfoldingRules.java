package proxima.predict.rules;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import proxima.coq.tactic.Argument;
import proxima.coq.tactic.Tactic;
import proxima.predict.Generator;
import proxima.predict.rank.Candidate;
import proxima.predict.rank.Signal;
import proxima.predict.terms.GoalArguments;
import proxima.predict.terms.Symbol;
import proxima.predict.terms.TermSource;
import proxima.search.prover.Goal;

/**
 * Proposes to unfold the first definitions of a goal. The first proof about a definition needs
 * this, as no learnt step unfolds it yet.
 */
public record UnfoldingRules(TermSource source) implements Generator {
  private static final int MOST_OF_A_KIND = 4;
  private static final int SUBTERMS_IN_FACT = 24;

  @Override
  public List<Candidate> propose(Goal goal) {
    GoalArguments arguments = source.at(goal);
    List<Candidate> candidates = new ArrayList<>();
    Set<Argument> own = addInConclusion(arguments, candidates);
    addInFacts(arguments, own, candidates);
    return candidates;
  }

  /** Returns the definitions of the goal's package that it has proposed to unfold. */
  private Set<Argument> addInConclusion(GoalArguments goal, List<Candidate> into) {
    Set<Argument> own = new LinkedHashSet<>();
    int count = 0;
    for (Symbol symbol : source.terms().symbols(goal.inConclusion())) {
      Optional<Argument> name =
          count < MOST_OF_A_KIND ? unfoldable(goal, symbol) : Optional.empty();
      if (name.isPresent()) {
        boolean isOwn = source.isInPackage(symbol.name());
        Signal rule = isOwn ? Signal.UNFOLD_OWN : Signal.UNFOLD_FOREIGN;
        into.add(candidate(rule, count++, Tactic.of("unfold $", name.get())));
        if (isOwn) {
          own.add(name.get());
        }
      }
    }
    if (own.size() > 1) {
      Tactic all = Tactic.of("unfold " + Tactic.holes(own.size(), ", "), List.copyOf(own));
      into.add(candidate(Signal.UNFOLD_OWN, 0, all));
    }
    return own;
  }

  private void addInFacts(GoalArguments goal, Set<Argument> inConclusion, List<Candidate> into) {
    IntArrayList subterms = new IntArrayList();
    for (int fact : goal.facts()) {
      subterms.addAll(source.terms().subterms(goal.sequent().type(fact), SUBTERMS_IN_FACT));
    }
    int count = 0;
    for (Symbol symbol : source.terms().symbols(subterms)) {
      Optional<Argument> name =
          count < MOST_OF_A_KIND && source.isInPackage(symbol.name())
              ? unfoldable(goal, symbol)
              : Optional.empty();
      if (name.isPresent()) {
        Signal rule =
            inConclusion.contains(name.get())
                ? Signal.UNFOLD_EVERYWHERE
                : Signal.UNFOLD_IN_HYPOTHESES;
        into.add(candidate(rule, count++, Tactic.of("unfold $ in *", name.get())));
      }
    }
  }

  private static Optional<Argument> unfoldable(GoalArguments goal, Symbol symbol) {
    return symbol.isGlobal() && symbol.mayUnfold() && !symbol.isRecursive() && !symbol.isType()
        ? goal.global(symbol.name())
        : Optional.empty();
  }

  private static Candidate candidate(Signal rule, int position, Tactic tactic) {
    return Candidate.byRule(tactic, "unfolding rules", rule).with(Signal.POSITION, position);
  }
}
