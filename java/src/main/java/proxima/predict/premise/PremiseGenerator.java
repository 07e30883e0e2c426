package proxima.predict.premise;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import proxima.coq.graph.GlobalName;
import proxima.coq.graph.Sequent;
import proxima.coq.tactic.Argument;
import proxima.coq.tactic.Tactic;
import proxima.predict.Generator;
import proxima.predict.Scope;
import proxima.predict.premise.index.LemmaIndex;
import proxima.predict.premise.index.PremiseUse;
import proxima.predict.premise.match.GoalView;
import proxima.predict.premise.match.LemmaPrior;
import proxima.predict.premise.match.PremiseFeature;
import proxima.predict.premise.match.PremiseFinder;
import proxima.predict.premise.match.PremiseMatch;
import proxima.predict.premise.odds.PremiseOdds;
import proxima.predict.rank.Candidate;
import proxima.predict.rank.Signal;
import proxima.predict.terms.SymbolGraph;
import proxima.search.prediction.Cost;
import proxima.search.prover.Goal;

/** Proposes the likeliest uses of the lemmas and hypotheses whose statements match the goal. */
public final class PremiseGenerator implements Generator {
  private static final String SOURCE = "premises";
  private static final int MOST_MATCHES = 40;
  private static final int EAUTO_LEMMAS = 5;

  /** Less likely lemmas are mostly such as {@code eq_trans}, which fit all and slow eauto down. */
  private static final double LEAST_CHANCE_OF_HINT = 0.01;

  /** No search gets to a tactic that is less likely. */
  private static final double LEAST_CHANCE = Math.exp(-8);

  /**
   * These are the odds that no match is right. Authors' steps give 1, but a search gains by less.
   */
  private static final double ODDS_OF_NONE = 0.25;

  /** A match that closes the goal is worth trying, however few authors would think of it. */
  private static final double LEAST_CHANCE_OF_CLOSING = 0.5;

  private record Matches(Sequent goal, List<PremiseMatch> best) {}

  private final PremiseFinder finder;
  private final Scope scope;
  private final boolean hasSsreflect;

  /** Serves one search, during which the lemmas must not change. */
  public PremiseGenerator(
      LemmaIndex lemmas, LemmaPrior prior, SymbolGraph terms, Scope scope, boolean hasSsreflect) {
    this.hasSsreflect = hasSsreflect;
    this.scope = scope;
    finder = new PremiseFinder(lemmas, prior, terms);
  }

  private Matches match(Goal goal) {
    GoalView view = finder.view(goal.node());
    return new Matches(view.goal, best(finder.candidates(view)));
  }

  private static List<PremiseMatch> best(List<PremiseMatch> all) {
    double total = ODDS_OF_NONE;
    for (PremiseMatch match : all) {
      match.odds = PremiseOdds.FITTED.of(match.rule.use(), match.features);
      total += match.odds;
    }
    List<PremiseMatch> best = new ArrayList<>();
    for (PremiseMatch match : all) {
      match.chance = match.odds / total;
      if (match.has(PremiseFeature.CLOSES)) {
        match.chance = Math.max(match.chance, LEAST_CHANCE_OF_CLOSING);
      }
      if (match.chance > LEAST_CHANCE) {
        best.add(match);
      }
    }
    best.sort((a, b) -> Double.compare(b.chance, a.chance));
    return best.subList(0, Math.min(best.size(), MOST_MATCHES));
  }

  @Override
  public List<Candidate> propose(Goal goal) {
    Matches found = match(goal);
    List<String> labels = new ArrayList<>();
    for (PremiseMatch match : found.best) {
      if (!match.has(PremiseFeature.HYPOTHESIS)) {
        labels.add(GlobalName.label(match.rule.premise().name));
      }
    }
    scope.prepare(labels);
    List<Candidate> candidates = new ArrayList<>();
    List<Argument> hints = new ArrayList<>();
    for (PremiseMatch match : found.best) {
      Argument premise = argument(match, found.goal);
      if (premise != null) {
        candidates.add(
            Candidate.byProbability(match.tactic(premise), SOURCE, match.chance)
                .withDetails(match.details())
                .with(
                    Signal.NOT_IMPORTED,
                    GlobalName.needsItsFile(match.rule.premise().name, premise.text())));
        if (hasSsreflect
            && match.rule.use() == PremiseUse.REVERSE
            && match.has(PremiseFeature.NEEDS_UNFOLDING)
            && match.place.isEmpty()) {
          candidates.add(secondWay(Tactic.of("rewrite -$", premise), match));
        } else if (match.rule.use().rewrites()
            && match.has(PremiseFeature.LEAVES_VARIABLES)
            && match.rule.premise().conditions != 0
            && match.place.isEmpty()) {
          // Proving the conditions at once fixes the variables that the new goal would have.
          String arrow = match.rule.use() == PremiseUse.REVERSE ? "<- " : "";
          candidates.add(
              Candidate.byRule(
                      Tactic.of("erewrite " + arrow + "$ by eauto", premise),
                      SOURCE,
                      Signal.REWRITE_BY_CONDITIONS)
                  .with(Signal.SURPRISAL, Cost.of(match.chance) / 2));
        } else if (match.rule.use() == PremiseUse.APPLY) {
          addOtherWaysToApply(match, premise, candidates);
          if (premise instanceof Argument.Global
              && match.chance > LEAST_CHANCE_OF_HINT
              && hints.size() < EAUTO_LEMMAS
              && !hints.contains(premise)) {
            hints.add(premise);
          }
        }
      }
    }
    if (!hints.isEmpty()) {
      Tactic eauto = Tactic.of("eauto 3 using " + Tactic.holes(hints.size(), ", "), hints);
      candidates.add(Candidate.byRule(eauto, SOURCE, Signal.EAUTO_USING_PREMISES));
    }
    return candidates;
  }

  /** Returns null for a lemma that has no name at the goal. */
  private @Nullable Argument argument(PremiseMatch match, Sequent goal) {
    String name = match.rule.premise().name;
    if (match.has(PremiseFeature.HYPOTHESIS)) {
      return new Argument.Hypothesis(name);
    }
    String spelling = scope.spelling(name, goal);
    return spelling.isEmpty() ? null : new Argument.Global(spelling);
  }

  private void addOtherWaysToApply(PremiseMatch match, Argument premise, List<Candidate> into) {
    // SSReflect's unification finds canonical structures that Ltac's misses.
    if (hasSsreflect && match.has(PremiseFeature.NEEDS_UNFOLDING)) {
      into.add(secondWay(Tactic.of("apply: $", premise), match));
    }
    // Coq leaves implicit conditions out of the count, and which they are is not known here.
    if (!match.bindings.isEmpty() && match.bindings.firstKey() > 1) {
      into.add(secondWay(Tactic.of("eapply $; try eassumption", premise), match));
    }
  }

  private static Candidate secondWay(Tactic tactic, PremiseMatch match) {
    return Candidate.byProbability(tactic, SOURCE, match.chance)
        .withDetails(match.details())
        .with(Signal.SECOND_WAY_TO_APPLY, true);
  }
}
