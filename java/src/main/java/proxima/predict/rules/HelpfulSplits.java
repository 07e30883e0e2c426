package proxima.predict.rules;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import proxima.coq.graph.GlobalName;
import proxima.coq.graph.Sequent;
import proxima.coq.release.Release;
import proxima.coq.tactic.Argument;
import proxima.coq.tactic.Tactic;
import proxima.coq.tactic.Words;
import proxima.coq.wire.Wire.Label;
import proxima.predict.logic.Theories;
import proxima.predict.terms.GoalArguments;
import proxima.predict.terms.SymbolGraph;
import proxima.predict.terms.TermSource;
import proxima.search.prediction.SplitJudge;
import proxima.search.prover.Goal;

/**
 * Refuses three kinds of split that close an easy case, and leave the others no nearer to a proof:
 * on something that the goal's functions do not depend on, on the digits of a number, and an
 * induction whose hypothesis is too weak.
 */
public record HelpfulSplits(TermSource source) implements SplitJudge {
  private static final Set<String> VERBS =
      Set.of("destruct", "case", "case_eq", "induction", "elim");
  private static final Set<String> BEFORE_SUBJECT = Set.of("(", "@", ":");
  private static final int SUBTERMS_IN_HYPOTHESIS = 64;

  @Override
  public boolean helps(Goal goal, Tactic tactic, List<Goal> cases) {
    GoalArguments before = source.at(goal);
    // A specification names the test that it splits on in its own way.
    boolean splitsOnTest =
        new CaseRules(source)
            .propose(goal).stream().anyMatch(it -> it.tactic().text().equals(tactic.text()));
    return (splitsOnTest || !splitsOnStranger(before, tactic))
        && cases.stream()
            .map(source::at)
            .noneMatch(it -> exposesDigits(before, it) || hasWeakHypothesis(before, it));
  }

  private boolean splitsOnStranger(GoalArguments goal, Tactic tactic) {
    Words words = Words.of(tactic.text());
    for (int verb = 0; verb < words.all().size(); verb++) {
      int subject = verb + 1;
      while (BEFORE_SUBJECT.contains(words.at(subject))) {
        subject++;
      }
      String name = words.at(subject);
      int place = goal.sequent().find(name);
      // A step on a quantified goal may name a variable that it introduces itself.
      boolean isGlobal =
          words.at(verb + 1).equals("(") || tactic.arguments().contains(new Argument.Global(name));
      if (VERBS.contains(words.at(verb))
          && (place >= 0 ? isBystander(goal, place) : isGlobal && !mentions(goal, name))) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether the goal's functions inspect some variable, and never this one. */
  private boolean isBystander(GoalArguments goal, int place) {
    SymbolGraph terms = source.terms();
    List<Integer> inspected =
        goal.subterms()
            .intStream()
            .map(terms::inspected)
            .filter(it -> it >= 0 && terms.inspected(it) < 0)
            .flatMap(it -> goal.variablesIn(it).intStream())
            .boxed()
            .toList();
    return goal.isData(place)
        && terms.graph().label(goal.sequent().type(place)) != Label.PRODUCT
        && !inspected.isEmpty()
        && !inspected.contains(place);
  }

  private boolean mentions(GoalArguments goal, String written) {
    String label = written.substring(written.lastIndexOf('.') + 1);
    return Arrays.stream(source.terms().symbols(goal.subterms()))
        .anyMatch(it -> GlobalName.label(it.name()).equals(label));
  }

  /** The arithmetic of binary numbers has lemmas, and only the user's functions need the digits. */
  private boolean exposesDigits(GoalArguments before, GoalArguments after) {
    SymbolGraph terms = source.terms();
    return newPlaces(before, after)
            .mapToObj(it -> terms.head(after.sequent().type(it)).name())
            .anyMatch(it -> Release.withinStandard(it).equals("Numbers.BinNums:positive"))
        && before
            .subterms()
            .intStream()
            .noneMatch(
                it ->
                    terms.inspected(it) >= 0
                        && terms.head(it).isGlobal()
                        && !Theories.isOnNumbers(terms.head(it).name()));
  }

  private boolean hasWeakHypothesis(GoalArguments before, GoalArguments after) {
    return newPlaces(before, after)
        .filter(place -> after.sequent().name(place).startsWith("IH"))
        .anyMatch(place -> fixesChangingArgument(before, after, after.sequent().type(place)));
  }

  /** A hypothesis about {@code run p s} for one {@code s} says nothing of the next call's stack. */
  private boolean fixesChangingArgument(GoalArguments before, GoalArguments after, int hypothesis) {
    SymbolGraph terms = source.terms();
    List<Integer> calls = terms.subterms(hypothesis, SUBTERMS_IN_HYPOTHESIS);
    List<Integer> inspected =
        calls.stream().map(terms::inspected).filter(it -> it >= 0).map(after::placeOf).toList();
    return calls.stream()
        .flatMapToInt(this::changingArguments)
        .flatMap(argument -> after.variablesIn(argument).intStream())
        .filter(place -> !inspected.contains(place))
        .anyMatch(
            place ->
                before.isQuantified() || before.sequent().find(after.sequent().name(place)) >= 0);
  }

  private IntStream changingArguments(int call) {
    SymbolGraph terms = source.terms();
    return IntStream.range(0, terms.arguments(call))
        .filter(terms.head(call).recursion()::changes)
        .map(i -> terms.graph().child(call, i + 1))
        .filter(
            it -> it != terms.inspected(call) && !Theories.isOnNumbers(terms.head(call).name()));
  }

  private static IntStream newPlaces(GoalArguments before, GoalArguments after) {
    Sequent old = before.sequent();
    return IntStream.range(0, after.sequent().size())
        .filter(
            place ->
                IntStream.range(0, old.size())
                    .noneMatch(it -> old.declaration(it) == after.sequent().declaration(place)));
  }
}
