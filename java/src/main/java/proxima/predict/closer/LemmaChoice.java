package proxima.predict.closer;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import proxima.coq.graph.GlobalName;
import proxima.coq.release.Release;
import proxima.predict.logic.Connective;
import proxima.predict.logic.Polynomial;
import proxima.predict.premise.index.InstanceIndex;
import proxima.predict.premise.index.LemmaIndex;
import proxima.predict.premise.index.Premise;
import proxima.predict.premise.index.PremiseUse;
import proxima.predict.premise.index.RuleIndex;
import proxima.predict.premise.match.LemmaPrior;
import proxima.predict.terms.GoalArguments;
import proxima.predict.terms.Symbol;
import proxima.predict.terms.TermSource;

/**
 * Chooses the closer's lemmas, by how much of each speaks of the goal's symbols. The symbols of the
 * best then count a little too, since a chain of steps passes through terms that the goal lacks.
 */
final class LemmaChoice {
  private static final int MOST_LEMMAS = 100;
  private static final int FIRST_LEMMAS = 25;
  private static final int MOST_FOR_A_SYMBOL = 200;
  private static final int MOST_BINDERS = 16;

  // A symbol of the conclusion counts 1, and others count this much.
  private static final double IN_HYPOTHESIS = 0.8;
  private static final double IN_LEMMA = 0.4;

  // A lemma scores up to 1 for the symbols that it shares, and these.
  private static final double EACH_FOREIGN_SYMBOL = -0.45;
  private static final double EACH_CONDITION = -0.03;
  private static final double CLOSENESS = 0.2;
  private static final double STANDING = 0.04;

  private static final List<PremiseUse> USES =
      List.of(PremiseUse.REWRITE, PremiseUse.REVERSE, PremiseUse.APPLY, PremiseUse.FORWARD);

  /** These are induction principles, and the lemmas that a library keeps to itself. */
  private static final Pattern UNWANTED = Pattern.compile("_(s?ind|rect?)$|Private_");

  private record Scored(Premise lemma, double score) {}

  private final TermSource source;
  private final LemmaIndex lemmas;
  private final LemmaPrior prior;
  private final Map<Symbol, List<Scored>> about = new HashMap<>();

  /** Goals with the same symbols get the same lemmas. */
  private final Map<Map<Symbol, Double>, List<Premise>> chosen = new HashMap<>();

  LemmaChoice(TermSource source, LemmaIndex lemmas, LemmaPrior prior) {
    this.source = source;
    this.lemmas = lemmas;
    this.prior = prior;
  }

  /** Returns them from the best. Each has a name at the goal. */
  List<Premise> best(GoalArguments goal, Work work) {
    Map<Symbol, Double> weights = new LinkedHashMap<>();
    for (int subterm : goal.subterms()) {
      Symbol head = source.terms().head(subterm);
      int place = goal.sequent().find(head.name());
      if (head.isGlobal() || (place >= 0 && goal.sequent().isSectionVariable(place))) {
        weights.putIfAbsent(head, goal.inConclusion().contains(subterm) ? 1 : IN_HYPOTHESIS);
      }
    }
    return chosen.computeIfAbsent(weights, unused -> choose(new LinkedHashMap<>(weights), work));
  }

  private List<Premise> choose(Map<Symbol, Double> weights, Work work) {
    for (Symbol symbol : List.copyOf(weights.keySet())) {
      for (Symbol inner : source.isInPackage(symbol.name()) ? symbol.unfolded() : new Symbol[0]) {
        weights.putIfAbsent(inner, IN_LEMMA);
      }
    }
    for (Premise lemma : ranked(weights, FIRST_LEMMAS, work)) {
      for (Symbol symbol : lemma.symbols) {
        weights.putIfAbsent(symbol, IN_LEMMA);
      }
    }
    List<Premise> best = ranked(weights, MOST_LEMMAS, work);
    source.scope().prepare(best.stream().map(it -> GlobalName.label(it.name)).toList());
    source.terms().catchUp();
    return best.stream().filter(it -> !source.scope().spelling(it.name).isEmpty()).toList();
  }

  private List<Premise> ranked(Map<Symbol, Double> weights, int most, Work work) {
    Map<Integer, Scored> byStatement = new LinkedHashMap<>();
    for (Symbol symbol : weights.keySet()) {
      for (Scored known : about.computeIfAbsent(symbol, this::lookUp)) {
        Premise lemma = known.lemma;
        Scored same = byStatement.get(lemma.terms.hash(lemma.statement));
        work.spend(2);
        if (same == null
            || (same.lemma != lemma && prior.standing(lemma) > prior.standing(same.lemma))) {
          byStatement.put(
              lemma.terms.hash(lemma.statement),
              new Scored(lemma, known.score + relevance(lemma, weights)));
        }
      }
    }
    return best(byStatement.values(), most).stream()
        .filter(it -> it.score > 0)
        .map(Scored::lemma)
        .toList();
  }

  private static List<Scored> best(Collection<Scored> all, int most) {
    return all.stream().sorted(Comparator.comparingDouble(it -> -it.score)).limit(most).toList();
  }

  private static double relevance(Premise lemma, Map<Symbol, Double> weights) {
    double shared = 0;
    double foreign = 0;
    for (Symbol symbol : lemma.symbols) {
      if (!isBuiltIn(symbol)) {
        double weight = weights.getOrDefault(symbol, 0.0);
        double rarity = 0.2 + symbol.rarity();
        shared += weight * rarity;
        foreign += Math.max(0, 1 - weight / IN_HYPOTHESIS) * rarity;
      }
    }
    return shared / (shared + 0.5) + EACH_FOREIGN_SYMBOL * foreign;
  }

  /** The closer needs no lemma about logic or about linear arithmetic. */
  private static boolean isBuiltIn(Symbol symbol) {
    return symbol.connective() != Connective.OTHER
        || NumberSymbols.of(symbol) != null
        || Polynomial.isArithmetic(symbol.name());
  }

  /**
   * Returns the lemmas that a term with this head can trigger, with what they score on any goal.
   */
  private List<Scored> lookUp(Symbol symbol) {
    if (isBuiltIn(symbol) || symbol == Symbol.NONE) {
      return List.of();
    }
    List<Premise.Rule> rules = new ArrayList<>();
    for (PremiseUse use : USES) {
      lemmas.own.find(use, symbol, RuleIndex.ANY, rules);
      // The prelude's constructors, such as true and cons, head thousands of patterns.
      if (symbol.mayUnfold() || !Release.isInPrelude(symbol.name())) {
        lemmas.loaded.find(use, symbol, RuleIndex.ANY, rules);
      }
    }
    Set<Premise> found = new LinkedHashSet<>();
    for (InstanceIndex index : lemmas.instances()) {
      index.rules.find(PremiseUse.REWRITE, symbol, RuleIndex.ANY, rules);
      index.rules.find(PremiseUse.FORWARD, symbol, RuleIndex.ANY, rules);
    }
    rules.forEach(rule -> found.add(rule.premise()));
    List<Scored> scored = new ArrayList<>();
    for (Premise lemma : found) {
      if (lemma.binders.length <= MOST_BINDERS && !UNWANTED.matcher(lemma.name).find()) {
        double score =
            STANDING * prior.standing(lemma)
                + CLOSENESS * prior.closeness(lemma)
                + EACH_CONDITION * Long.bitCount(lemma.conditions);
        scored.add(new Scored(lemma, score));
      }
    }
    return best(scored, MOST_FOR_A_SYMBOL);
  }
}
