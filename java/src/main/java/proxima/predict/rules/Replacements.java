package proxima.predict.rules;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import proxima.coq.graph.Graph;
import proxima.coq.tactic.Tactic;
import proxima.predict.Generator;
import proxima.predict.logic.Connective;
import proxima.predict.logic.NumberType;
import proxima.predict.logic.Polynomial;
import proxima.predict.logic.Theories;
import proxima.predict.rank.Candidate;
import proxima.predict.rank.Signal;
import proxima.predict.terms.GoalArguments;
import proxima.predict.terms.SymbolGraph;
import proxima.predict.terms.TermSource;
import proxima.search.prover.Goal;

/**
 * Makes two terms the same that differ in one place, so that a hypothesis fits or a decision
 * procedure sees one atom. An example is {@code replace (n + 1) with (S n) by lia}, where the goal
 * has {@code f (n + 1)} and {@code f (S n)}.
 */
public final class Replacements implements Generator {
  private static final String SOURCE = "replacements";
  private static final int MOST_OF_A_KIND = 2;

  private record Difference(int from, int to) {}

  private final TermSource source;
  private final SymbolGraph terms;
  private final Graph graph;
  private final List<String> procedures;

  /** {@code readable} filters a list of tactics down to those that exist at the goal. */
  public Replacements(TermSource source, UnaryOperator<List<String>> readable) {
    this.source = source;
    terms = source.terms();
    graph = terms.graph();
    procedures = readable.apply(List.of("lia", "lra", "ring"));
  }

  @Override
  public List<Candidate> propose(Goal goal) {
    GoalArguments arguments = source.at(goal);
    List<Candidate> candidates = new ArrayList<>();
    if (!arguments.isQuantified() && goal.mentions().length == 0) {
      addOfNumbers(arguments, candidates);
      addTowardHypotheses(arguments, candidates);
    }
    return candidates;
  }

  private void addOfNumbers(GoalArguments goal, List<Candidate> into) {
    boolean knowsNumbers =
        goal.facts()
            .intStream()
            .anyMatch(it -> Theories.relatesNumbers(graph, goal.sequent().type(it)));
    int same = 0;
    int others = 0;
    for (Difference difference : differencesInArithmetic(goal)) {
      Polynomial gap =
          Polynomial.of(graph, difference.from, Map.of())
              .minus(Polynomial.of(graph, difference.to, Map.of()));
      if (gap.coefficients().isEmpty() && same < MOST_OF_A_KIND) {
        addByProcedure(goal, difference, Signal.REPLACE_SAME_POLYNOMIAL, same++, into);
      } else if (knowsNumbers && !gap.atoms().isEmpty() && others < MOST_OF_A_KIND) {
        addByProcedure(goal, difference, Signal.REPLACE_BY_ARITHMETIC, others++, into);
      }
    }
  }

  /** Compares each call in the conclusion with the later calls of the same function. */
  private Set<Difference> differencesInArithmetic(GoalArguments goal) {
    Set<Difference> found = new LinkedHashSet<>();
    IntArrayList calls = new IntArrayList(goal.subterms());
    calls.removeIf(it -> !isCall(it));
    for (int i = 0; i < calls.size() && goal.inConclusion().contains(calls.getInt(i)); i++) {
      int call = calls.getInt(i);
      for (int other : calls.subList(i + 1, calls.size())) {
        for (Difference it : innermost(differences(call, other))) {
          if (isArithmetic(it.from) || isArithmetic(it.to)) {
            // Replacing a variable or a numeral would also change it inside other terms.
            boolean isCompound =
                isArithmetic(it.from) && !Polynomial.of(graph, it.from, Map.of()).atoms().isEmpty();
            found.add(isCompound ? it : new Difference(it.to, it.from));
          }
        }
      }
    }
    return found;
  }

  private void addByProcedure(
      GoalArguments goal, Difference difference, Signal rule, int position, List<Candidate> into) {
    int type = goal.typeOf(difference.from);
    Optional<String> procedure =
        (type < 0 ? Optional.<NumberType>empty() : NumberType.of(graph, type))
            .flatMap(
                numbers ->
                    Stream.of(numbers == NumberType.REAL ? "lra" : "lia", "ring")
                        .filter(procedures::contains)
                        .findFirst());
    String place = goal.inConclusion().contains(difference.from) ? "" : " in *";
    procedure.ifPresent(it -> add(goal, difference, place + " by " + it, rule, position, into));
  }

  /** The step leaves the equation as a goal, beside one that the hypothesis closes. */
  private void addTowardHypotheses(GoalArguments goal, List<Candidate> into) {
    int conclusion = goal.sequent().conclusion();
    int position = 0;
    for (int fact : isCall(conclusion) ? goal.facts() : IntList.of()) {
      List<Difference> differences = differences(conclusion, goal.sequent().type(fact));
      if (differences.size() == 1 && position < MOST_OF_A_KIND) {
        Difference only = differences.get(0);
        if (!graph.isConstructed(only.from) || !graph.isConstructed(only.to)) {
          add(goal, only, "", Signal.REPLACE_TO_FIT_HYPOTHESIS, position++, into);
        }
      }
    }
  }

  private static void add(
      GoalArguments goal,
      Difference difference,
      String ending,
      Signal rule,
      int position,
      List<Candidate> into) {
    goal.terms(IntList.of(difference.from, difference.to))
        .ifPresent(
            both ->
                into.add(
                    Candidate.byRule(Tactic.of("replace $ with $" + ending, both), SOURCE, rule)
                        .with(Signal.POSITION, position)));
  }

  /** Returns the arguments in which two calls of one function differ. */
  private List<Difference> differences(int call, int other) {
    if (graph.head(call) != graph.head(other) || graph.arity(call) != graph.arity(other)) {
      return List.of();
    }
    List<Difference> found = new ArrayList<>();
    for (int i = 1; i < graph.arity(call); i++) {
      if (graph.child(call, i) != graph.child(other, i)) {
        found.add(new Difference(graph.child(call, i), graph.child(other, i)));
      }
    }
    return found;
  }

  /** Follows a lone difference down through the calls that both terms have. */
  private List<Difference> innermost(List<Difference> outer) {
    List<Difference> inner =
        outer.size() == 1 && isCall(outer.get(0).from)
            ? differences(outer.get(0).from, outer.get(0).to)
            : List.of();
    return inner.size() == 1 ? innermost(inner) : outer;
  }

  /** Logic and arithmetic are left to the decision procedures. */
  private boolean isCall(int term) {
    return terms.arguments(term) > 0
        && graph.isClosed(term)
        && !isArithmetic(term)
        && terms.head(term).connective() == Connective.OTHER
        && !Theories.relatesNumbers(graph, term);
  }

  private boolean isArithmetic(int term) {
    return Polynomial.isArithmetic(terms.head(term).name());
  }
}
