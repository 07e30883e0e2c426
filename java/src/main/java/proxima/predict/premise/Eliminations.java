package proxima.predict.premise;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import proxima.coq.graph.Sequent;
import proxima.coq.release.Release;
import proxima.coq.tactic.Argument;
import proxima.coq.tactic.Tactic;
import proxima.coq.wire.Wire.Label;
import proxima.predict.Generator;
import proxima.predict.logic.Connective;
import proxima.predict.logic.Theories;
import proxima.predict.premise.index.LemmaIndex;
import proxima.predict.premise.index.Premise.Rule;
import proxima.predict.premise.index.PremiseUse;
import proxima.predict.premise.index.RuleIndex;
import proxima.predict.premise.match.LemmaPrior;
import proxima.predict.premise.match.PatternMatcher;
import proxima.predict.rank.Candidate;
import proxima.predict.rank.Signal;
import proxima.predict.terms.GoalArguments;
import proxima.predict.terms.Symbol;
import proxima.predict.terms.SymbolGraph;
import proxima.predict.terms.TermSource;
import proxima.search.prover.Goal;

/**
 * Restates a fact by an equivalence that removes one of its functions. A boolean test becomes its
 * meaning, and {@code In x (a ++ b)} becomes a disjunction. The lemma is found by its form alone.
 */
public final class Eliminations implements Generator {
  private static final String SOURCE = "normalising";
  private static final int SUBTERMS_IN_SIDE = 32;

  /** A pattern must match a predicate and a function under it. */
  private static final int FEWEST_AGREEMENTS = 2;

  private final TermSource source;
  private final SymbolGraph terms;
  private final LemmaIndex lemmas;
  private final LemmaPrior prior;
  private final PatternMatcher matcher;
  private final Int2ObjectOpenHashMap<Optional<Rule>> known = new Int2ObjectOpenHashMap<>();

  public Eliminations(TermSource source, LemmaIndex lemmas, LemmaPrior prior) {
    this.source = source;
    this.lemmas = lemmas;
    this.prior = prior;
    terms = source.terms();
    matcher = new PatternMatcher(terms);
  }

  @Override
  public List<Candidate> propose(Goal goal) {
    GoalArguments arguments = source.at(goal);
    Sequent sequent = arguments.sequent();
    List<Candidate> candidates = new ArrayList<>();
    for (int fact : arguments.facts()) {
      if (!sequent.isSectionVariable(fact)) {
        restate(arguments, fact, candidates);
      }
    }
    ruleFor(sequent.conclusion())
        .ifPresent(
            rule ->
                arguments
                    .global(rule.premise().name)
                    .ifPresent(
                        lemma ->
                            candidates.add(
                                Candidate.byRule(
                                    Tactic.of(
                                        rule.use() == PremiseUse.VIEW ? "apply/$" : "apply $",
                                        lemma),
                                    SOURCE,
                                    Signal.RESTATE_CONCLUSION))));
    return candidates;
  }

  private void restate(GoalArguments arguments, int fact, List<Candidate> into) {
    int statement = arguments.sequent().type(fact);
    int conclusion = terms.graph().conclusion(statement);
    Optional<Rule> rule = ruleFor(conclusion);
    Optional<Argument> lemma = rule.flatMap(it -> arguments.global(it.premise().name));
    if (lemma.isEmpty()) {
      return;
    }
    boolean isView = rule.orElseThrow().use() == PremiseUse.VIEW;
    Argument[] both = {lemma.get(), arguments.hypothesis(fact)};
    if (conclusion == statement) {
      boolean isTest = !isView && terms.head(statement).connective() == Connective.EQUALS;
      into.add(
          Candidate.byRule(
                  Tactic.of(isView ? "move/$ in $" : "apply $ in $", both),
                  SOURCE,
                  isTest ? Signal.REFLECT_TEST : Signal.RESTATE_FACT)
              .with(Signal.POSITION, into.size()));
    } else if (!isView) {
      into.add(
          Candidate.byRule(
              Tactic.of("setoid_rewrite $ in $", both), SOURCE, Signal.RESTATE_UNDER_BINDERS));
    }
  }

  private Optional<Rule> ruleFor(int proposition) {
    return known.computeIfAbsent(proposition, unused -> find(proposition));
  }

  private Optional<Rule> find(int proposition) {
    boolean isCoerced =
        terms.head(proposition).connective() == Connective.IS_TRUE
            && terms.arguments(proposition) == 1;
    int term = isCoerced ? terms.fromEnd(proposition, 0) : proposition;
    List<Rule> rules = new ArrayList<>();
    for (RuleIndex index : List.of(lemmas.own, lemmas.loaded)) {
      index.find(
          isCoerced ? PremiseUse.VIEW : PremiseUse.REWRITE,
          terms.head(term),
          terms.signature(term),
          rules);
    }
    rules.removeIf(
        rule ->
            rule.premise().conditions != 0
                || !matcher.start(rule, term, 0)
                || matcher.agreements < (isCoerced ? 1 : FEWEST_AGREEMENTS)
                || matcher.unbound(rule.premise().variables) > 0
                || !eliminates(rule));
    return rules.stream().max(Comparator.comparingDouble(it -> prior.standing(it.premise())));
  }

  /** The result must lack a function of the pattern, and bring in none. */
  private static boolean eliminates(Rule rule) {
    SymbolGraph sides = rule.premise().terms;
    Connective relation = sides.head(rule.premise().conclusion).connective();
    if (relation != Connective.IFF && relation != Connective.REFLECT) {
      return false;
    }
    Set<Symbol> before = functions(sides, rule.pattern());
    Set<Symbol> after = functions(sides, rule.result());
    boolean isTestOrConnective =
        relation == Connective.REFLECT
            || sides.head(rule.result()).connective() == Connective.OR
            || sides.head(rule.result()).connective().isPair()
            || isBooleanEquation(sides, rule.pattern());
    return isTestOrConnective
        && before.size() > after.size()
        && before.containsAll(after)
        && after.stream().noneMatch(it -> Theories.isOnNumbers(it.name()))
        && (isBooleanEquation(sides, rule.pattern())
            || before.stream().noneMatch(it -> Theories.isOnNumbers(it.name())));
  }

  private static boolean isBooleanEquation(SymbolGraph sides, int pattern) {
    return sides.head(pattern).connective() == Connective.EQUALS
        && sides.arguments(pattern) == 3
        && Release.withinStandard(sides.head(sides.fromEnd(pattern, 2)).name())
            .equals("Init.Datatypes:bool");
  }

  private static Set<Symbol> functions(SymbolGraph sides, int term) {
    Set<Symbol> functions = new HashSet<>();
    for (int subterm : sides.subterms(term, SUBTERMS_IN_SIDE)) {
      Symbol head = sides.head(subterm);
      if (sides.graph().label(sides.graph().head(subterm)) == Label.CONSTANT
          && !head.isPredicate()
          && !head.isType()) {
        functions.add(head);
      }
    }
    return functions;
  }
}
