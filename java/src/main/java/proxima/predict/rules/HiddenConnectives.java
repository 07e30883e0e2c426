package proxima.predict.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import proxima.coq.graph.Sequent;
import proxima.coq.release.Release;
import proxima.coq.tactic.Argument;
import proxima.coq.tactic.Tactic;
import proxima.predict.logic.Connective;
import proxima.predict.rank.Candidate;
import proxima.predict.rank.Signal;
import proxima.predict.terms.Symbol;
import proxima.predict.terms.SymbolGraph;

/** Proposes to take apart the connectives that a goal's definitions hide. */
final class HiddenConnectives {
  private final DefinedGoal read;
  private final SymbolGraph terms;
  private final Sequent goal;
  private final ToDoubleFunction<Symbol> abundance;
  private final List<Candidate> candidates = new ArrayList<>();

  HiddenConnectives(DefinedGoal read, ToDoubleFunction<Symbol> abundance) {
    this.read = read;
    this.abundance = abundance;
    terms = read.terms;
    goal = read.sequent;
  }

  List<Candidate> all() {
    openHiddenConclusion();
    openHiddenHypotheses();
    return candidates;
  }

  private void openHiddenConclusion() {
    switch (hiddenConnective(goal.conclusion())) {
      case FORALL -> offer(Signal.OPEN_HIDDEN_QUANTIFIER, "intro");
      case AND -> offer(Signal.OPEN_HIDDEN_SAFELY, "split");
      case EXISTS -> offer(Signal.OPEN_HIDDEN_SAFELY, "eexists");
      case OR -> {
        offer(Signal.OPEN_HIDDEN_WITH_CHOICE, "left");
        offer(Signal.OPEN_HIDDEN_WITH_CHOICE, "right");
      }
      case RECORD -> offer(Signal.OPEN_HIDDEN_WITH_CHOICE, "econstructor");
      default -> {}
    }
  }

  private void openHiddenHypotheses() {
    int count = 0;
    List<Argument> pairs = new ArrayList<>();
    for (int place : read.newest) {
      if (terms.unfoldedConnective(goal.type(place)).isPair()) {
        pairs.add(0, read.hypothesis(place));
      }
      Connective hidden = hiddenConnective(goal.type(place));
      boolean isRecord = hidden == Connective.RECORD && !goal.isSectionVariable(place);
      if (hidden.isPair() || hidden == Connective.OR || isRecord) {
        Signal rule = hidden.isPair() ? Signal.OPEN_HIDDEN_SAFELY : Signal.OPEN_HIDDEN_WITH_CHOICE;
        // The order in which hypotheses are opened does not matter, so later ones count double.
        candidates.add(
            weighed(
                DefinedGoal.candidate(rule, Tactic.of("destruct $", read.hypothesis(place)))
                    .with(Signal.POSITION, 2 * count++),
                goal.type(place)));
      }
    }
    if (pairs.size() > 1) {
      Tactic all = Tactic.of("destruct " + Tactic.holes(pairs.size(), ", "), pairs);
      candidates.add(
          weighed(
              DefinedGoal.candidate(Signal.DESTRUCT_ALL_PAIRS, all),
              goal.type(goal.find(pairs.get(0).text()))));
    }
  }

  /** The prelude's own definitions, such as {@code iff}, are left to {@link StructuralRules}. */
  private Connective hiddenConnective(int proposition) {
    Symbol head = terms.head(proposition);
    return Release.isInPrelude(head.name()) ? Connective.OTHER : head.hiddenConnective();
  }

  /** Opening a definition counts half as much against it as unfolding it everywhere. */
  private Candidate weighed(Candidate opening, int proposition) {
    Symbol head = terms.head(proposition);
    return opening.with(
        Signal.MANY_LEMMAS,
        head.connective() == Connective.OTHER ? abundance.applyAsDouble(head) / 2 : 0);
  }

  private void offer(Signal rule, String tactic) {
    candidates.add(weighed(DefinedGoal.candidate(rule, Tactic.of(tactic)), goal.conclusion()));
  }
}
