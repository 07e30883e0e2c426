package proxima.predict.induction;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import proxima.coq.graph.Graph;
import proxima.coq.tactic.Argument;
import proxima.coq.tactic.Tactic;
import proxima.coq.wire.Wire.Label;
import proxima.predict.Generator;
import proxima.predict.logic.Connective;
import proxima.predict.logic.NumberType;
import proxima.predict.logic.Theories;
import proxima.predict.rank.Candidate;
import proxima.predict.rank.Signal;
import proxima.predict.terms.GoalArguments;
import proxima.predict.terms.Symbol;
import proxima.predict.terms.SymbolGraph;
import proxima.predict.terms.TermSource;
import proxima.search.prover.Goal;

/**
 * Guesses a more general claim where a fixed accumulator blocks an induction. For {@code f x 0 = g
 * x} it tries {@code forall a, f x a = g x + a} and the like.
 */
public record Generalisations(TermSource source) implements Generator {
  private static final int MOST_STARTS = 2;

  @Override
  public List<Candidate> propose(Goal goal) {
    GoalArguments arguments = source.at(goal);
    SymbolGraph terms = source.terms();
    int conclusion = arguments.sequent().conclusion();
    List<Candidate> candidates = new ArrayList<>();
    if (Inductions.isNested(arguments)) {
      return candidates;
    }
    IntArrayList calls = new IntArrayList(arguments.inConclusion());
    calls.removeIf(it -> accumulator(it) < 0);
    addOfStarts(arguments, calls, candidates);
    for (int side = 0;
        side < 2 && Connective.of(terms.graph(), conclusion) == Connective.EQUALS;
        side++) {
      int call = terms.fromEnd(conclusion, side);
      if (calls.contains(call) && terms.graph().isConstructed(start(call))) {
        for (String claim :
            claims(arguments, call, accumulator(call), terms.fromEnd(conclusion, 1 - side))) {
          candidates.add(
              Candidate.byRule(
                  Tactic.of("assert $", new Argument.Term(claim)),
                  Inductions.SOURCE,
                  Signal.GENERALISE_ACCUMULATOR));
        }
      }
    }
    return candidates;
  }

  private int start(int call) {
    return source.terms().graph().child(call, accumulator(call));
  }

  /** The goal may hold from any start. Starts that look different may compute to the same. */
  private void addOfStarts(GoalArguments goal, IntList calls, List<Candidate> into) {
    Map<Integer, Integer> byStart = new LinkedHashMap<>();
    calls.forEach(call -> byStart.putIfAbsent(start(call), call));
    String opening = byStart.size() > 1 ? "simpl; generalize $" : "generalize $";
    for (int call : byStart.values().stream().limit(MOST_STARTS).toList()) {
      int subject = goal.placeOf(source.terms().inspected(call));
      goal.term(start(call))
          .map(
              it ->
                  subject < 0
                      ? Tactic.of(opening, it)
                      : Tactic.of(opening + "; induction $", it, goal.hypothesis(subject)))
          .ifPresent(
              it ->
                  into.add(
                      Candidate.byRule(it, Inductions.SOURCE, Signal.GENERALISE_START)
                          .with(Signal.SHARED_START, calls.size() > 1)));
    }
  }

  /** Returns the child of a call that is no variable although the recursion changes it, or -1. */
  private int accumulator(int call) {
    SymbolGraph terms = source.terms();
    Symbol function = terms.head(call);
    for (int i = 0;
        i < terms.arguments(call)
            && function.isRecursive()
            && terms.inspected(call) >= 0
            && !Theories.isOnNumbers(function.name());
        i++) {
      if (function.recursion().changes(i)
          && i != function.inspectedArgument()
          && terms.graph().label(terms.graph().child(call, i + 1)) != Label.VARIABLE) {
        return i + 1;
      }
    }
    return -1;
  }

  private List<String> claims(GoalArguments goal, int call, int accumulator, int result) {
    Graph graph = source.terms().graph();
    IntArrayList parts = graph.arguments(call);
    parts.add(result);
    Optional<Argument> name = goal.global(source.terms().head(call).name());
    Optional<List<Argument>> written = goal.terms(parts);
    if (name.isEmpty() || written.isEmpty()) {
      return List.of();
    }
    List<String> texts = new ArrayList<>(written.get().stream().map(Argument::text).toList());
    String value = texts.remove(texts.size() - 1);
    String variable = goal.newName("acc").text();
    texts.set(accumulator - 1, variable);
    List<String> combinations =
        NumberType.of(graph, graph.child(goal.sequent().conclusion(), 1))
            .map(
                numbers ->
                    List.of(
                        numbers.write(value + " + " + variable),
                        numbers.write(value + " * " + variable)))
            .orElse(
                List.of(
                    "(" + value + " ++ " + variable + ")%list",
                    "(" + variable + " ++ " + value + ")%list"));
    return combinations.stream()
        .map(
            it ->
                "(forall %s, @%s %s = %s)"
                    .formatted(variable, name.get().text(), String.join(" ", texts), it))
        .toList();
  }
}
