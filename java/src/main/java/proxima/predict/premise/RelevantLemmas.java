package proxima.predict.premise;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import proxima.coq.graph.GlobalName;
import proxima.coq.tactic.Tactic;
import proxima.predict.Generator;
import proxima.predict.logic.Connective;
import proxima.predict.premise.index.InstanceIndex;
import proxima.predict.premise.index.LemmaIndex;
import proxima.predict.premise.index.Premise;
import proxima.predict.premise.match.LemmaPrior;
import proxima.predict.rank.Candidate;
import proxima.predict.rank.Signal;
import proxima.predict.terms.GoalArguments;
import proxima.predict.terms.Symbol;
import proxima.predict.terms.SymbolGraph;
import proxima.predict.terms.TermSource;
import proxima.search.prover.Goal;

/**
 * Has Coq try the package's lemmas that speak of the goal's symbols, whether or not their
 * statements match. Coq unfolds definitions and infers structures as it unifies, which {@link
 * PatternMatcher} does not. Most of these fail at once, so one that works is likely to be right.
 */
public record RelevantLemmas(
    TermSource source, LemmaIndex lemmas, LemmaPrior prior, boolean hasSsreflect)
    implements Generator {
  private static final String SOURCE = "relevant lemmas";
  private static final int MOST_APPLIED = 10;
  private static final int MOST_REWRITTEN = 5;
  private static final int MOST_DESTRUCTED = 2;

  // A symbol of the conclusion counts 1, and others count this much.
  private static final double IN_HYPOTHESIS = 0.7;
  private static final double IN_DEFINITION = 0.6;

  /** A lemma with few symbols says little by sharing them all. */
  private static final double SMOOTHING = 1.2;

  private static final double CLOSENESS = 0.25;
  private static final double STANDING = 0.015;

  private record Scored(Premise lemma, double relevance) {}

  @Override
  public List<Candidate> propose(Goal goal) {
    GoalArguments arguments = source.at(goal);
    SymbolGraph terms = source.terms();
    int conclusion = arguments.sequent().conclusion();
    List<Candidate> candidates = new ArrayList<>();
    if (arguments.isQuantified()) {
      return candidates;
    }
    List<Premise> ranked = ranked(goal, List.of());
    Symbol head = terms.head(conclusion).withoutAliases();
    List<Premise> applied =
        ranked.stream()
            .filter(
                it ->
                    it.terms.head(it.conclusion).withoutAliases() == head || it.lawConcludes(head))
            .limit(MOST_APPLIED)
            .toList();
    List<Premise> rewritten =
        ranked.stream()
            .filter(it -> it.rules().stream().anyMatch(rule -> rule.use().rewrites()))
            .limit(MOST_REWRITTEN)
            .toList();
    List<Premise> destructed =
        ranked.stream()
            .limit(MOST_APPLIED)
            .filter(RelevantLemmas::concludesParts)
            .limit(MOST_DESTRUCTED)
            .toList();
    source
        .scope()
        .prepare(
            Stream.of(applied, rewritten, destructed)
                .flatMap(List::stream)
                .map(it -> GlobalName.label(it.name))
                .toList());
    offer(
        arguments,
        applied,
        hasSsreflect ? "apply: $" : "eapply $",
        Signal.APPLY_RELEVANT,
        candidates);

    offer(
        arguments,
        destructed,
        "edestruct $; try eassumption",
        Signal.DESTRUCT_RELEVANT,
        candidates);
    if (hasSsreflect) {
      // Ltac's own rewrite unfolds nothing, so the matcher has found all that it can use.
      offer(arguments, rewritten, "rewrite $", Signal.REWRITE_RELEVANT, candidates);
      offer(arguments, rewritten, "rewrite -$", Signal.REWRITE_RELEVANT, candidates);
    }
    return candidates;
  }

  private static boolean concludesParts(Premise lemma) {
    Connective connective = lemma.terms.head(lemma.conclusion).connective();
    return lemma.conditions != 0 && (connective.isPair() || connective == Connective.OR);
  }

  private static void offer(
      GoalArguments goal, List<Premise> best, String template, Signal rule, List<Candidate> into) {
    for (int rank = 0; rank < best.size(); rank++) {
      double amount = Math.log1p(rank);
      goal.global(best.get(rank).name)
          .ifPresent(
              it ->
                  into.add(
                      Candidate.byRule(Tactic.of(template, it), SOURCE, rule)
                          .with(Signal.RANK, amount)));
    }
  }

  private Map<Symbol, Double> weights(GoalArguments goal) {
    Map<Symbol, Double> weights = new HashMap<>();
    for (Symbol symbol : source.terms().symbols(new IntArrayList(goal.subterms()))) {
      weights.put(symbol, IN_HYPOTHESIS);
      for (Symbol inner : symbol.unfolded()) {
        weights.putIfAbsent(inner, IN_DEFINITION);
      }
    }
    for (Symbol symbol : source.terms().symbols(new IntArrayList(goal.inConclusion()))) {
      weights.put(symbol, 1.0);
    }
    return weights;
  }

  /**
   * Returns the lemmas of the package that speak of the goal, from the most relevant. {@code under}
   * are more symbols that it rests on.
   */
  public List<Premise> ranked(Goal goal, List<Symbol> under) {
    Map<Symbol, Double> weights = weights(source.at(goal));
    under.forEach(it -> weights.putIfAbsent(it, IN_DEFINITION));
    List<Scored> scored = new ArrayList<>();
    for (InstanceIndex index : lemmas.instances()) {
      for (Premise lemma : index.inPackage) {
        double shared = 0;
        double all = SMOOTHING;
        for (Symbol symbol : lemma.symbols) {
          shared += symbol.rarity() * weights.getOrDefault(symbol, 0.0);
          all += symbol.rarity();
        }
        if (shared > all / 4) {
          scored.add(
              new Scored(
                  lemma,
                  shared / all
                      + CLOSENESS * prior.closeness(lemma)
                      + STANDING * prior.standing(lemma)));
        }
      }
    }
    scored.sort((a, b) -> Double.compare(b.relevance, a.relevance));
    return scored.stream().map(Scored::lemma).toList();
  }
}
