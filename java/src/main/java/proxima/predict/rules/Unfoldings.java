package proxima.predict.rules;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import proxima.coq.tactic.Argument;
import proxima.coq.tactic.Tactic;
import proxima.predict.rank.Candidate;
import proxima.predict.rank.Signal;
import proxima.predict.terms.Symbol;
import proxima.predict.terms.SymbolGraph;

/** Proposes to unfold the first definitions of a goal. */
final class Unfoldings {
  private static final int MOST_OF_A_KIND = 4;

  private final DefinedGoal read;
  private final SymbolGraph terms;
  private final List<Candidate> candidates = new ArrayList<>();

  Unfoldings(DefinedGoal read) {
    this.read = read;
    terms = read.terms;
  }

  List<Candidate> all() {
    unfoldInHypotheses(unfoldInConclusion());
    return candidates;
  }

  /** Returns the definitions of the goal's package that it has proposed to unfold. */
  private Set<Argument> unfoldInConclusion() {
    Set<Argument> own = new LinkedHashSet<>();
    int count = 0;
    for (Symbol symbol : terms.symbols(read.inConclusion)) {
      Optional<Argument> name = count < MOST_OF_A_KIND ? unfoldable(symbol) : Optional.empty();
      if (name.isPresent()) {
        offer(
            read.isOwn(symbol) ? Signal.UNFOLD_OWN : Signal.UNFOLD_FOREIGN,
            count++,
            Tactic.of("unfold $", name.get()));
        name.filter(unused -> read.isOwn(symbol)).ifPresent(own::add);
      }
    }
    if (own.size() > 1) {
      offer(
          Signal.UNFOLD_OWN,
          0,
          Tactic.of("unfold " + Tactic.holes(own.size(), ", "), List.copyOf(own)));
    }
    return own;
  }

  private void unfoldInHypotheses(Set<Argument> alsoInConclusion) {
    int count = 0;
    for (Symbol symbol : terms.symbols(read.inHypotheses)) {
      Optional<Argument> name =
          count < MOST_OF_A_KIND && read.isOwn(symbol) ? unfoldable(symbol) : Optional.empty();
      if (name.isPresent()) {
        Signal rule =
            alsoInConclusion.contains(name.get())
                ? Signal.UNFOLD_EVERYWHERE
                : Signal.UNFOLD_IN_HYPOTHESES;
        offer(rule, count++, Tactic.of("unfold $ in *", name.get()));
      }
    }
  }

  private Optional<Argument> unfoldable(Symbol symbol) {
    boolean isDefinition = symbol.isGlobal() && symbol.mayUnfold();
    return isDefinition && !symbol.isRecursive() && !symbol.isType()
        ? read.argument(symbol)
        : Optional.empty();
  }

  private void offer(Signal rule, int position, Tactic tactic) {
    candidates.add(DefinedGoal.candidate(rule, tactic).with(Signal.POSITION, position));
  }
}
