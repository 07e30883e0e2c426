package proxima.predict.induction;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import proxima.coq.release.Release;
import proxima.coq.tactic.Argument;
import proxima.coq.tactic.Tactic;
import proxima.coq.wire.Wire.Label;
import proxima.predict.Generator;
import proxima.predict.logic.Connective;
import proxima.predict.logic.NumberType;
import proxima.predict.logic.Theories;
import proxima.predict.premise.index.LemmaIndex;
import proxima.predict.rank.Candidate;
import proxima.predict.rank.Signal;
import proxima.predict.terms.GoalArguments;
import proxima.predict.terms.Symbol;
import proxima.predict.terms.SymbolGraph;
import proxima.predict.terms.TermSource;
import proxima.search.prover.Goal;

/**
 * Ranks the variables by how many of the goal's functions recurse on them, and generalises those
 * that the recursion changes. It also offers induction on all smaller numbers, along a function
 * that {@code Function} defined, and by the package's own principles.
 */
public record VariableInduction(TermSource source, LemmaIndex lemmas) implements Generator {
  private static final int MOST_VARIABLES = 3;
  private static final int MOST_PRINCIPLES = 2;

  /**
   * A recursion counts this much in a hypothesis, and again this much if it is plain arithmetic.
   */
  private static final double LESSER_WEIGHT = 0.4;

  /** A variable, how much speaks for it, and the variables that its recursions change. */
  private static final class Subject {
    final int place;
    final IntArrayList changed = new IntArrayList();
    double weight;
    boolean skipsLevels;

    Subject(int place) {
      this.place = place;
    }

    void generalise(IntList variables) {
      variables
          .intStream()
          .filter(it -> it != place && !changed.contains(it))
          .forEach(changed::add);
    }
  }

  @Override
  public List<Candidate> propose(Goal goal) {
    GoalArguments arguments = source.at(goal);
    List<Candidate> candidates = new ArrayList<>();
    if (arguments.isQuantified()) {
      return candidates;
    }
    List<Subject> subjects = subjects(arguments);
    for (int rank = 0; rank < subjects.size(); rank++) {
      Subject subject = subjects.get(rank);

      for (Candidate induction : structural(arguments, subject)) {
        candidates.add(
            induction
                .with(Signal.POSITION, 2 * rank)
                .with(Signal.WEAK_RECURSION, Math.max(0, 1 - subject.weight)));
      }
    }
    byPrinciples(arguments, subjects, candidates);
    alongFunctions(arguments, candidates);
    candidates.replaceAll(it -> it.with(Signal.NESTED_INDUCTION, Inductions.isNested(arguments)));
    return candidates;
  }

  private List<Candidate> structural(GoalArguments goal, Subject subject) {
    List<Candidate> candidates = new ArrayList<>();
    BiConsumer<Tactic, Signal> offer =
        (tactic, rule) -> candidates.add(Candidate.byRule(tactic, Inductions.SOURCE, rule));
    offer.accept(
        Inductions.of(goal, "", List.of(), subject.changed, "induction $", subject.place),
        Signal.RANKED_INDUCTION);
    IntLinkedOpenHashSet all = Inductions.variables(goal);
    all.remove(subject.place);
    all.removeAll(goal.variablesIn(goal.sequent().type(subject.place)));
    all.removeIf(it -> source.terms().graph().label(goal.sequent().type(it)) == Label.PRODUCT);
    if (!subject.changed.containsAll(all)) {
      offer.accept(
          Inductions.of(goal, "", List.of(), all, "induction $", subject.place),
          Signal.GENERAL_INDUCTION);
    }
    for (int levels = 1; levels <= (subject.skipsLevels ? 2 : 1); levels++) {
      Signal rule = levels == 1 ? Signal.INDUCTION_INTO_CONTAINER : Signal.INDUCTION_BY_TWO;
      DeepInduction.of(goal, source.terms(), subject.place, subject.changed, levels)
          .ifPresent(it -> offer.accept(it, rule));
    }
    return candidates;
  }

  private List<Subject> subjects(GoalArguments goal) {
    SymbolGraph terms = source.terms();
    Map<Integer, Subject> subjects = new LinkedHashMap<>();
    IntArrayList calls = new IntArrayList(goal.subterms());
    calls.removeIf(it -> !terms.head(it).isRecursive() && !terms.head(it).wrapsRecursion());
    calls.removeIf(it -> terms.inspected(it) < 0);
    for (int call : calls) {
      Symbol function = terms.head(call);
      int place = goal.placeOf(terms.inspected(call));
      if (place >= 0 && !goal.sequent().isSectionVariable(place)) {
        Subject subject = subjects.computeIfAbsent(place, Subject::new);
        subject.skipsLevels |=
            function.recursion().skipsLevels() && !Theories.isOnNumbers(function.name());
        subject.weight +=
            (goal.inConclusion().contains(call) ? 1 : 2 * LESSER_WEIGHT)
                * (Theories.isOnNumbers(function.name()) ? LESSER_WEIGHT : 1);
      }
    }
    // A call on the result of another, as in "run (compile e) s", changes its arguments too.
    for (int call : calls) {
      for (int place : goal.variablesIn(terms.inspected(call))) {
        for (int i = 0; i < terms.arguments(call) && subjects.containsKey(place); i++) {
          if (terms.head(call).recursion().changes(i)) {
            subjects.get(place).generalise(goal.variablesIn(terms.graph().child(call, i + 1)));
          }
        }
      }
    }
    addOfDecision(goal, subjects);
    return subjects.values().stream()
        .sorted(Comparator.comparingDouble(it -> -it.weight))
        .limit(MOST_VARIABLES)
        .toList();
  }

  /**
   * To decide an inductive relation is to recurse on one of its arguments, and to split the others.
   */
  private void addOfDecision(GoalArguments goal, Map<Integer, Subject> subjects) {
    SymbolGraph terms = source.terms();
    int conclusion = goal.sequent().conclusion();
    if (Connective.of(terms.graph(), conclusion) == Connective.OR
        && terms.arguments(conclusion) == 2) {
      int relation = terms.fromEnd(conclusion, 1);
      IntArrayList variables = new IntArrayList(goal.variablesIn(relation));
      variables.removeIf(it -> terms.head(goal.sequent().type(it)).constructors().isEmpty());
      for (int place :
          Inductions.isRecursivePredicate(terms.head(relation)) ? variables : IntList.of()) {
        Subject subject = subjects.computeIfAbsent(place, Subject::new);
        subject.weight += 1;
        subject.generalise(variables);
      }
    }
  }

  private void byPrinciples(GoalArguments goal, List<Subject> subjects, List<Candidate> into) {
    IntLinkedOpenHashSet variables = new IntLinkedOpenHashSet();
    subjects.forEach(subject -> variables.add(subject.place));
    variables.addAll(goal.variablesIn(goal.sequent().conclusion()));
    int position = 0;
    for (int place : variables) {
      int type = goal.sequent().type(place);
      Argument variable = goal.hypothesis(place);
      List<String> principles =
          lemmas.inductionPrinciples(source.terms().head(type)).stream()
              .filter(source::isInPackage)
              .limit(MOST_PRINCIPLES)
              .toList();
      for (String principle : position < MOST_VARIABLES ? principles : List.<String>of()) {
        int at = position++;
        goal.global(principle)
            .ifPresent(
                it ->
                    into.add(
                        Candidate.byRule(
                                Tactic.of("induction $ using $", variable, it),
                                Inductions.SOURCE,
                                Signal.OWN_INDUCTION_PRINCIPLE)
                            .with(Signal.POSITION, at)));
      }
      if (position < MOST_VARIABLES
          && NumberType.of(source.terms().graph(), type).equals(Optional.of(NumberType.NAT))) {
        int at = position++;
        Signal rule =
            subjects.stream().anyMatch(it -> it.place == place && it.skipsLevels)
                ? Signal.STRONG_INDUCTION_AS_RECURSION
                : Signal.STRONG_INDUCTION;
        standard("lt_wf_ind")
            .ifPresent(
                it ->
                    into.add(
                        Candidate.byRule(
                                Tactic.of(
                                    "induction $ as [$ $] using $",
                                    variable,
                                    variable,
                                    goal.newName("IH"),
                                    it),
                                Inductions.SOURCE,
                                rule)
                            .with(Signal.POSITION, at)));
      }
    }
  }

  private Optional<Argument> standard(String label) {
    return source.scope().meanings(label).stream()
        .filter(it -> Release.isStandard(it.name()))
        .findFirst()
        .map(it -> new Argument.Global(it.spelling()));
  }

  /** {@code Function f} defines {@code f_equation} beside the principle that this tactic needs. */
  private void alongFunctions(GoalArguments goal, List<Candidate> into) {
    for (int call : goal.subterms()) {
      Symbol function = source.terms().head(call);
      if (source.terms().arguments(call) > 0
          && source.isInPackage(function.name())
          && !source.scope().spelling(function.name() + "_equation").isEmpty()) {
        goal.term(call)
            .ifPresent(
                it ->
                    into.add(
                        Candidate.byRule(
                            Tactic.of("functional induction $", it),
                            Inductions.SOURCE,
                            Signal.FUNCTIONAL_INDUCTION)));
        return;
      }
    }
  }
}
