package proxima.predict.premise.match;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.ObjectOpenHashSet;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import proxima.coq.graph.Sequent;
import proxima.predict.logic.Connective;
import proxima.predict.premise.index.Premise;
import proxima.predict.premise.index.Premise.Rule;
import proxima.predict.premise.index.PremiseUse;
import proxima.predict.terms.GoalTerms;
import proxima.predict.terms.Symbol;
import proxima.predict.terms.SymbolGraph;

/** One goal, prepared for computing the features of the rules that match in it. */
public final class GoalView {

  private static final int MOST_IN_SIDE = 32;

  public final Sequent goal;
  final IntArrayList subterms;

  final List<Premise> hypotheses;

  private final Set<Symbol> inConclusion = new ObjectOpenHashSet<>();
  private final Set<Symbol> anywhere = new ObjectOpenHashSet<>();
  private double conclusionRarity;

  GoalView(SymbolGraph terms, GoalTerms read, List<Premise> hypotheses) {
    goal = read.sequent();
    this.hypotheses = hypotheses;
    subterms = read.subterms();
    for (Symbol symbol : terms.symbols(subterms)) {
      if (goal.find(symbol.name()) < 0) {
        inConclusion.add(symbol);
        conclusionRarity += symbol.rarity();
      }
      anywhere.add(symbol);
    }
    for (Premise hypothesis : hypotheses) {
      Collections.addAll(anywhere, hypothesis.symbols);
    }
  }

  /** Sets the features of a match that has just succeeded. */
  void weigh(PremiseMatch candidate, PatternMatcher match) {
    candidate.set(PremiseFeature.ALWAYS, true);
    candidate.count(PremiseFeature.AGREEMENTS, match.agreements);
    candidate.count(PremiseFeature.MATCHED_RARITY, match.rarity);
    candidate.count(PremiseFeature.REPEATS, match.repeats);
    candidate.set(PremiseFeature.CLASHES, match.clashes);
    candidate.set(PremiseFeature.NEEDS_UNFOLDING, match.unfoldings > 0);
    // Lemmas such as f_equal match every equation, so a bare match says little about closing it.
    boolean isLoose = match.unfoldings + match.guesses > 0;
    boolean isBareEquation =
        match.agreements + match.repeats == 1
            && candidate.rule.premise().terms.head(candidate.rule.pattern()).connective()
                == Connective.EQUALS;
    weighSymbols(candidate);
    // Comparing the result with the goal binds variables here, but Coq's tactic will not bind them.
    long variables = candidate.rule.premise().variables;
    int unboundByPattern = match.unbound(variables);
    weighResult(candidate, match);
    weighConditions(candidate, match, unboundByPattern - match.unbound(variables));
    if (isBareEquation && (isLoose || !candidate.has(PremiseFeature.MET_CONDITIONS))) {
      candidate.set(PremiseFeature.CLOSES, false);
    }
  }

  private void weighSymbols(PremiseMatch candidate) {
    double shared = 0;
    double foreign = 0;
    double covered = 0;
    for (Symbol symbol : candidate.rule.premise().symbols) {
      float rarity = symbol.rarity();
      if (anywhere.contains(symbol)) {
        shared += rarity;
        covered += inConclusion.contains(symbol) ? rarity : 0;
      } else {
        foreign += rarity;
      }
    }
    candidate.count(PremiseFeature.SHARED_RARITY, shared);
    candidate.count(PremiseFeature.FOREIGN_RARITY, foreign);
    candidate.set(PremiseFeature.COVERAGE, covered == 0 ? 0 : covered / conclusionRarity);
  }

  private void weighResult(PremiseMatch candidate, PatternMatcher match) {
    Rule rule = candidate.rule;
    if (rule.result() < 0) {
      if (rule.use() == PremiseUse.FORWARD) {
        Premise premise = rule.premise();
        boolean concludes =
            match.extend(premise.conclusion, premise.binders.length, goal.conclusion());
        candidate.set(PremiseFeature.CONVERGES, concludes);
      }
      return;
    }
    SymbolGraph sides = rule.premise().terms;
    double after = sides.subterms(rule.result(), MOST_IN_SIDE).size();
    candidate.set(
        PremiseFeature.GROWTH,
        Math.log(after / sides.subterms(rule.pattern(), MOST_IN_SIDE).size()));
    boolean converges = false;
    if (rule.use().rewrites() && sides.head(rule.result()) != Symbol.NONE) {
      for (int i = 0; i < subterms.size() && !converges; i++) {
        converges = match.extend(rule.result(), rule.depth(), subterms.getInt(i));
      }
    } else if (!rule.use().rewrites()) {
      converges = hypothesisFor(rule.result(), rule.depth(), match) >= 0;
    }
    candidate.set(PremiseFeature.CONVERGES, converges);
  }

  private void weighConditions(PremiseMatch candidate, PatternMatcher match, int boundByResult) {
    Rule rule = candidate.rule;
    Premise premise = rule.premise();
    int unbound = match.unbound(premise.variables);
    int met = 0;
    int open = 0;
    for (int binder = 0, nth = 0; binder < premise.binders.length; binder++) {
      nth += premise.isCondition(binder) ? 1 : 0;
      if (premise.isCondition(binder) && binder != rule.depth()) {
        int hypothesis = hypothesisFor(premise.binders[binder], binder, match);
        met += hypothesis >= 0 ? 1 : 0;
        open += hypothesis >= 0 ? 0 : 1;
        if (rule.use() == PremiseUse.APPLY && match.unbound(premise.variables) < unbound) {
          unbound = match.unbound(premise.variables);
          candidate.bindings.put(nth, hypotheses.get(hypothesis).name);
        }
      }
    }
    candidate.count(PremiseFeature.MET_CONDITIONS, met);
    candidate.count(PremiseFeature.OPEN_CONDITIONS, open);
    candidate.set(PremiseFeature.LEAVES_VARIABLES, unbound + boundByResult > 0);
    candidate.set(
        PremiseFeature.CLOSES,
        rule.use() == PremiseUse.APPLY
            && open + unbound + boundByResult == 0
            && !candidate.has(PremiseFeature.CLASHES)
            && (rule.result() < 0 || candidate.has(PremiseFeature.CONVERGES)));
  }

  /** Returns the age of a hypothesis that proves the pattern, or -1. */
  private int hypothesisFor(int pattern, int depth, PatternMatcher match) {
    for (int age = 0; age < hypotheses.size(); age++) {
      int statement = hypotheses.get(age).statement;
      if (match.extend(pattern, depth, statement)) {
        return age;
      }
    }
    return -1;
  }
}
