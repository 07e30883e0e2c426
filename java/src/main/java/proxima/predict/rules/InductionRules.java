package proxima.predict.rules;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import proxima.coq.graph.Graph;
import proxima.coq.graph.Sequent;
import proxima.coq.release.Release;
import proxima.coq.tactic.Argument;
import proxima.coq.tactic.Tactic;
import proxima.coq.wire.Wire.Label;
import proxima.predict.Generator;
import proxima.predict.Scope;
import proxima.predict.logic.Connective;
import proxima.predict.logic.NumberType;
import proxima.predict.rank.Candidate;
import proxima.predict.rank.Signal;
import proxima.predict.terms.GoalArguments;
import proxima.predict.terms.Symbol;
import proxima.predict.terms.SymbolGraph;
import proxima.predict.terms.TermSource;
import proxima.search.prover.Goal;

/**
 * Proposes the inductions that need preparing: on a derivation whose indices are not variables, on
 * all smaller numbers, on a claim that is first made more general, and coinduction.
 */
public record InductionRules(TermSource source) implements Generator {
  private static final String SOURCE = "induction rules";
  private static final int MOST_OF_A_KIND = 2;
  private static final int MOST_REVERTED = 8;

  @Override
  public List<Candidate> propose(Goal goal) {
    return new ForGoal(source.at(goal)).all();
  }

  private final class ForGoal {
    private final SymbolGraph terms = source.terms();
    private final Graph graph = terms.graph();
    private final GoalArguments arguments;
    private final Sequent goal;
    private final List<Candidate> candidates = new ArrayList<>();

    ForGoal(GoalArguments arguments) {
      this.arguments = arguments;
      goal = arguments.sequent();
    }

    List<Candidate> all() {
      arguments
          .facts()
          .intStream()
          .filter(this::isDerivation)
          .limit(MOST_OF_A_KIND)
          .forEach(this::rememberIndex);
      arguments
          .inConclusion()
          .intStream()
          .filter(this::isNaturalVariable)
          .limit(MOST_OF_A_KIND)
          .forEach(this::strongInduction);
      if (Connective.of(graph, goal.conclusion()) == Connective.EQUALS) {
        generaliseAccumulator(
            terms.fromEnd(goal.conclusion(), 1), terms.fromEnd(goal.conclusion(), 0));
      } else if (isUsersPredicate(goal.conclusion())) {
        coinduction();
      }
      return candidates;
    }

    private boolean isUsersPredicate(int proposition) {
      return graph.label(graph.head(proposition)) == Label.INDUCTIVE
          && terms.arguments(proposition) > 0
          && !Release.isInPrelude(terms.head(proposition).name());
    }

    private boolean isDerivation(int fact) {
      return isUsersPredicate(goal.type(fact)) && !goal.isSectionVariable(fact);
    }

    /** A plain induction would forget the index, and leave cases that cannot occur. */
    private void rememberIndex(int fact) {
      int statement = goal.type(fact);
      for (int i = terms.arguments(statement); i > 0; i--) {
        int index = graph.child(statement, i);
        if (terms.isVisible(statement, i) && graph.label(graph.head(index)) == Label.CONSTRUCTOR) {
          Argument equation = arguments.newName("E");
          arguments
              .term(index)
              .ifPresent(
                  it ->
                      offer(
                          Signal.INDUCTION_REMEMBERING,
                          Tactic.of(
                              "remember $ as $ eqn:$; induction $; try discriminate $; inversion $; subst",
                              it,
                              arguments.newName("w"),
                              equation,
                              arguments.hypothesis(fact),
                              equation,
                              equation)));
          return;
        }
      }
    }

    private boolean isNaturalVariable(int subterm) {
      int place = graph.label(subterm) == Label.VARIABLE ? goal.find(graph.text(subterm)) : -1;
      return place >= 0
          && !goal.isSectionVariable(place)
          && NumberType.of(graph, goal.type(place)).equals(Optional.of(NumberType.NAT));
    }

    private void strongInduction(int variable) {
      Argument number = new Argument.Hypothesis(graph.text(variable));
      for (Scope.Meaning order : source.scope().meanings("lt_wf")) {
        if (Release.isStandard(order.name()) && order.name().endsWith("Wf_nat:lt_wf")) {
          offer(
              Signal.STRONG_INDUCTION,
              Tactic.of(
                  "induction $ as [$ $] using (well_founded_induction $)",
                  number,
                  number,
                  arguments.newName("IH"),
                  new Argument.Global(order.spelling())));
        }
      }
    }

    /**
     * Guesses that {@code f x 0 = g x} is an instance of {@code forall a, f x a = a + g x}, or the
     * like.
     */
    private void generaliseAccumulator(int call, int result) {
      Symbol function = terms.head(call);
      int last = terms.arguments(call);
      if (!function.isRecursive()
          || last < 2
          || function.inspectedArgument() == last - 1
          || graph.label(graph.head(graph.child(call, last))) != Label.CONSTRUCTOR) {
        return;
      }
      IntArrayList parts =
          IntArrayList.toList(IntStream.range(1, last).map(i -> graph.child(call, i)));
      parts.add(result);
      Optional<Argument> name = arguments.global(function.name());
      Optional<List<Argument>> written = arguments.terms(parts);
      if (name.isEmpty() || written.isEmpty()) {
        return;
      }
      String start =
          "@"
              + name.get().text()
              + written.get().subList(0, last - 1).stream()
                  .map(it -> " " + it.text())
                  .collect(Collectors.joining());
      String variable = arguments.newName("acc").text();
      String value = written.get().get(last - 1).text();
      Optional<NumberType> numbers = NumberType.of(graph, graph.child(goal.conclusion(), 1));
      List<String> combinations =
          numbers.isPresent()
              ? List.of(
                  numbers.get().write(value + " + " + variable),
                  numbers.get().write(value + " * " + variable))
              : List.of("app " + value + " " + variable, "app " + variable + " " + value);
      for (String combination : combinations) {
        Argument claim =
            new Argument.Term(
                "(forall %s, %s %s = %s)".formatted(variable, start, variable, combination));
        offer(Signal.GENERALISE_ACCUMULATOR, Tactic.of("enough $", claim));
      }
    }

    /** The step ends with a constructor, so that any use of the hypothesis is guarded. */
    private void coinduction() {
      List<Argument> local = new ArrayList<>();
      for (int i = 0; i < goal.size(); i++) {
        if (!goal.isSectionVariable(i)) {
          local.add(arguments.hypothesis(i));
        }
      }
      if (local.isEmpty() || local.size() > MOST_REVERTED) {
        return;
      }
      String names = Tactic.holes(local.size(), " ");
      List<Argument> start = new ArrayList<>(local);
      start.add(arguments.newName("CH"));
      start.addAll(local);
      String opening = "revert " + names + "; cofix $; intros " + names;
      offer(Signal.COINDUCTION, Tactic.of(opening + "; constructor", start));
      for (Argument inspected :
          local.subList(Math.max(0, local.size() - MOST_OF_A_KIND), local.size())) {
        List<Argument> all = new ArrayList<>(start);
        all.add(inspected);
        offer(Signal.COINDUCTION, Tactic.of(opening + "; destruct $; constructor", all));
      }
    }

    private void offer(Signal rule, Tactic tactic) {
      candidates.add(Candidate.byRule(tactic, SOURCE, rule));
    }
  }
}
