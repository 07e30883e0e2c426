package proxima.predict.premise;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import proxima.coq.tactic.Argument;
import proxima.coq.tactic.Tactic;
import proxima.predict.logic.Theories;
import proxima.predict.premise.index.Premise;
import proxima.predict.premise.index.PremiseUse;
import proxima.predict.premise.match.Instance;
import proxima.predict.premise.match.PatternMatcher;
import proxima.predict.premise.match.PremiseFeature;
import proxima.predict.premise.match.PremiseMatch;
import proxima.predict.rank.Candidate;
import proxima.predict.rank.Signal;
import proxima.predict.terms.GoalArguments;
import proxima.predict.terms.Symbol;
import proxima.predict.terms.SymbolGraph;
import proxima.predict.terms.TermSource;
import proxima.search.prover.Goal;

/** Proposes uses of the likeliest premises that take a term, or that deserve to come first. */
public record PremiseVariants(TermSource source) {
  private static final String SOURCE = "premise variants";
  private static final int MOST_VARIED = 6;
  private static final int MOST_MIDDLE_TERMS = 3;
  private static final int MOST_OCCURRENCES = 3;
  private static final int DEEPEST_OCCURRENCE = 8;
  private static final int MOST_OTHER_HYPOTHESES = 3;

  /** {@code names} gives how to write a match's premise, or null. */
  void add(
      Goal goal,
      List<PremiseMatch> best,
      Function<PremiseMatch, @Nullable Argument> names,
      List<Candidate> into) {
    GoalArguments arguments = source.at(goal);
    boolean simplifies = false;
    for (int i = 0; i < best.size(); i++) {
      PremiseMatch match = best.get(i);
      Argument name = names.apply(match);
      if (name != null && !simplifies && isSimplification(match)) {
        simplifies = true;
        into.add(
            Candidate.byRule(match.tactic(name), SOURCE, Signal.SIMPLIFYING_REWRITE)
                .with(
                    Signal.GROWING_REWRITE, match.features[PremiseFeature.GROWTH.ordinal()] >= 0));
        if (match.otherValues.length > 0) {
          into.add(
              Candidate.byRule(Tactic.of("rewrite !$", name), SOURCE, Signal.REWRITE_REPEATEDLY));
        }
      }
      if (name != null
          && i < MOST_VARIED
          && match.place.isEmpty()
          && match.rule.premise().original == match.rule.premise()) {
        if (match.rule.use() == PremiseUse.APPLY && match.middleVariable >= 0) {
          addMiddleTerms(arguments, match, name, into);
        } else if (match.rule.use().rewrites()) {
          addOtherOccurrence(arguments, match, into);
          addNumberedOccurrences(arguments, match, name, into);
        }
        if (!match.bindings.isEmpty()) {
          addOtherHypotheses(arguments, match, name, into);
        }
      }
    }
  }

  /** Such a rule has no open condition, and either shrinks its term or moves a function inward. */
  private static boolean isSimplification(PremiseMatch match) {
    Premise.Rule rule = match.rule;
    boolean isPlainRewrite =
        rule.use() == PremiseUse.REWRITE && match.place.isEmpty() && !match.isUnderBinder;
    if (!isPlainRewrite
        || Stream.of(
                PremiseFeature.OPEN_CONDITIONS,
                PremiseFeature.LEAVES_VARIABLES,
                PremiseFeature.NEEDS_UNFOLDING)
            .anyMatch(match::has)) {
      return false;
    }
    return (rule.result() < 0 && !match.has(PremiseFeature.FOREIGN_RARITY))
        || match.features[PremiseFeature.GROWTH.ordinal()] < 0
        || distributes(rule);
  }

  /**
   * An example is {@code length (a ++ b) = length a + length b}, which moves its function inward.
   */
  private static boolean distributes(Premise.Rule rule) {
    SymbolGraph sides = rule.premise().terms;
    Symbol function = sides.head(rule.pattern());
    return rule.result() >= 0
        && function != sides.head(rule.result())
        && !Theories.isOnNumbers(function.name())
        && IntStream.rangeClosed(1, sides.arguments(rule.pattern()))
            .anyMatch(
                i ->
                    sides.isVisible(rule.pattern(), i)
                        && sides.arguments(sides.graph().child(rule.pattern(), i)) > 0)
        && IntStream.rangeClosed(1, sides.arguments(rule.result()))
            .anyMatch(i -> sides.head(sides.graph().child(rule.result(), i)) == function);
  }

  /** The middle term has the type of a variable that the match has filled, as in a transitivity. */
  private void addMiddleTerms(
      GoalArguments goal, PremiseMatch match, Argument name, List<Candidate> into) {
    Premise premise = match.rule.premise();
    Symbol type = premise.terms.head(premise.binders[match.middleVariable]);
    int position = 0;
    for (int term :
        type == Symbol.NONE
            ? IntList.of()
            : goal.subtermsOfType(it -> source.terms().head(it) == type)) {
      if (position < MOST_MIDDLE_TERMS
          && Arrays.stream(match.values).noneMatch(value -> value == term)) {
        int at = position++;
        goal.term(term)
            .ifPresent(
                it ->
                    into.add(
                        Candidate.byProbability(
                                Tactic.of("apply $ with $", name, it), SOURCE, match.chance)
                            .with(Signal.MIDDLE_TERM, true)
                            .with(Signal.POSITION, at)));
      }
    }
  }

  /**
   * Coq rewrites the first instance that it meets, which may be either of those that matched here.
   */
  private static void addOtherOccurrence(
      GoalArguments goal, PremiseMatch match, List<Candidate> into) {
    if (match.otherValues.length > 0 && match.rule.premise().conditions == 0) {
      String template = match.rule.use() == PremiseUse.REVERSE ? "rewrite <- $" : "rewrite $";
      new Instance(match.rule.premise(), IntList.of(match.otherValues), 0)
          .write(goal, unused -> "")
          .ifPresent(
              it ->
                  into.add(
                      Candidate.byProbability(Tactic.of(template, it), SOURCE, match.chance)
                          .with(Signal.OTHER_OCCURRENCE, true)));
    }
  }

  /** Coq rewrites all the copies of a subterm, but a proof may need to keep some. */
  private void addNumberedOccurrences(
      GoalArguments goal, PremiseMatch match, Argument name, List<Candidate> into) {
    int count =
        match.isUnderBinder
            ? 0
            : occurrences(match.site, goal.sequent().conclusion(), DEEPEST_OCCURRENCE);
    // With its arrow, this is Ltac's rewrite also where SSReflect is loaded.
    String rewrite =
        match.rule.use() == PremiseUse.REVERSE ? "rewrite <- $ at " : "rewrite -> $ at ";
    for (int nth = 1; count > 1 && nth <= Math.min(count, MOST_OCCURRENCES); nth++) {
      into.add(
          Candidate.byProbability(Tactic.of(rewrite + nth, name), SOURCE, match.chance)
              .with(Signal.NUMBERED_OCCURRENCE, true)
              .with(Signal.POSITION, nth - 1));
    }
  }

  private int occurrences(int wanted, int term, int depth) {
    SymbolGraph terms = source.terms();
    int count = term == wanted ? 1 : 0;
    // A node comes after its children, so an earlier one cannot hold the wanted one.
    for (int i = 0; term > wanted && depth > 0 && i < terms.graph().arity(term); i++) {
      count +=
          terms.isVisible(term, i)
              ? occurrences(wanted, terms.graph().child(term, i), depth - 1)
              : 0;
    }
    return count;
  }

  /**
   * The usual step fills the premise's variables from the newest hypothesis that meets a condition,
   * as {@code eassumption} would. These steps take the older ones.
   */
  private void addOtherHypotheses(
      GoalArguments goal, PremiseMatch match, Argument name, List<Candidate> into) {
    Premise premise = match.rule.premise();
    int nth = match.bindings.firstKey();
    int condition =
        IntStream.range(0, premise.binders.length).filter(premise::isCondition).toArray()[nth - 1];
    PatternMatcher matcher = new PatternMatcher(source.terms());
    int count = 0;
    for (int fact : goal.facts()) {
      if (count < MOST_OTHER_HYPOTHESES
          && !goal.sequent().name(fact).equals(match.bindings.get(nth))
          && matcher.start(match.rule, match.site, 1)
          && matcher.extend(premise.binders[condition], condition, goal.sequent().type(fact))) {
        String apply = matcher.unbound(premise.variables) > 0 ? "eapply" : "apply";
        Tactic tactic =
            Tactic.of(apply + " $ with (" + nth + " := $)", name, goal.hypothesis(fact));
        into.add(
            Candidate.byProbability(tactic, SOURCE, match.chance)
                .with(Signal.OTHER_HYPOTHESIS, true)
                .with(Signal.POSITION, count++));
      }
    }
  }
}
