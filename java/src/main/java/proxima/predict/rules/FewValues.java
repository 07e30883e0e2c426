package proxima.predict.rules;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import proxima.coq.graph.GlobalName;
import proxima.coq.graph.Graph;
import proxima.coq.tactic.Argument;
import proxima.coq.tactic.Tactic;
import proxima.predict.Generator;
import proxima.predict.logic.NumberType;
import proxima.predict.logic.Polynomial;
import proxima.predict.rank.Candidate;
import proxima.predict.rank.Signal;
import proxima.predict.terms.GoalArguments;
import proxima.predict.terms.SymbolGraph;
import proxima.predict.terms.TermSource;
import proxima.search.prover.Goal;

/**
 * Splits on the few values that a number can have: its remainder, where the goal divides by a small
 * literal, or the number itself, where the hypotheses bound it.
 */
public final class FewValues implements Generator {
  private static final String SOURCE = "case rules";
  private static final int MOST_VALUES = 16;
  private static final int MOST_SPLITS = 2;
  private static final Set<String> DIVISIONS = Set.of("modulo", "div", "Z.modulo", "Z.div");

  private final TermSource source;
  private final SymbolGraph terms;
  private final Graph graph;
  private final boolean hasLia;

  /** {@code readable} filters a list of tactics down to those that exist at the goal. */
  public FewValues(TermSource source, UnaryOperator<List<String>> readable) {
    this.source = source;
    terms = source.terms();
    graph = terms.graph();
    hasLia = !readable.apply(List.of("lia")).isEmpty();
  }

  @Override
  public List<Candidate> propose(Goal goal) {
    GoalArguments arguments = source.at(goal);
    Set<Tactic> splits = new LinkedHashSet<>();
    if (hasLia && !arguments.isQuantified()) {
      for (int place : arguments.variablesIn(arguments.sequent().conclusion())) {
        NumberType.of(graph, arguments.sequent().type(place))
            .filter(it -> it == NumberType.NAT || it == NumberType.Z)
            .ifPresent(
                type -> {
                  byBounds(arguments, place, type).ifPresent(splits::add);
                  byRemainder(arguments, place, type).ifPresent(splits::add);
                });
      }
    }
    List<Candidate> candidates = new ArrayList<>();
    for (Tactic split : splits.stream().limit(MOST_SPLITS).toList()) {
      candidates.add(
          Candidate.byRule(split, SOURCE, Signal.SPLIT_ON_FEW_VALUES)
              .with(Signal.POSITION, candidates.size()));
    }
    return candidates;
  }

  private OptionalLong literal(int term) {
    Polynomial value = Polynomial.of(graph, term, Map.of());
    return value.atoms().isEmpty()
        ? OptionalLong.of(value.coefficients().getOrDefault(List.<Integer>of(), 0L))
        : OptionalLong.empty();
  }

  private Optional<Tactic> byBounds(GoalArguments goal, int variable, NumberType type) {
    long least = type == NumberType.NAT ? 0 : Integer.MIN_VALUE;
    long most = Integer.MAX_VALUE;
    for (int fact : goal.facts()) {
      int order = goal.sequent().type(fact);
      String label = GlobalName.label(terms.head(order).standardName());
      if (terms.arguments(order) == 2 && label.matches("[lg][et]")) {
        int low = terms.fromEnd(order, label.startsWith("l") ? 1 : 0);
        int high = terms.fromEnd(order, label.startsWith("l") ? 0 : 1);
        int gap = label.endsWith("t") ? 1 : 0;
        if (goal.placeOf(low) == variable) {
          most = Math.min(most, literal(high).orElse(Integer.MAX_VALUE) - gap);
        } else if (goal.placeOf(high) == variable) {
          least = Math.max(least, literal(low).orElse(Integer.MIN_VALUE) + gap);
        }
      }
    }
    String name = goal.sequent().name(variable);
    List<String> cases =
        LongStream.rangeClosed(least, most)
            .limit(MOST_VALUES + 1)
            .mapToObj(it -> name + " = " + it)
            .toList();
    return cases.isEmpty() || cases.size() > MOST_VALUES
        ? Optional.empty()
        : Optional.of(
            Tactic.of(
                "assert $ as " + pattern(cases.size()) + " by lia",
                new Argument.Term(type.write(String.join(" \\/ ", cases)))));
  }

  private Optional<Tactic> byRemainder(GoalArguments goal, int variable, NumberType type) {
    for (int call : goal.inConclusion()) {
      boolean divides =
          DIVISIONS.contains(terms.head(call).standardName()) && terms.arguments(call) == 2;
      long divisor = divides ? literal(terms.fromEnd(call, 0)).orElse(0) : 0;
      if (divisor > 1 && divisor <= MOST_VALUES && goal.variablesIn(call).contains(variable)) {
        String name = goal.sequent().name(variable);
        String quotient = goal.newName("q").text();
        String cases =
            LongStream.range(0, divisor)
                .mapToObj(it -> "%s = %d * %s + %d".formatted(name, divisor, quotient, it))
                .collect(Collectors.joining(" \\/ "));
        String laws =
            type == NumberType.Z
                ? "Z.div_mod_to_equations"
                : "pose proof (Nat.div_mod %1$s %2$d); pose proof (Nat.mod_upper_bound %1$s %2$d)"
                    .formatted(name, divisor);
        return Optional.of(
            Tactic.of(
                "assert $ as [%s %s] by (exists $; %s; lia)"
                    .formatted(quotient, pattern((int) divisor), laws),
                new Argument.Term(type.write("exists " + quotient + ", " + cases)),
                new Argument.Term(type.write(name + " / " + divisor))));
      }
    }
    return Optional.empty();
  }

  private static String pattern(int cases) {
    return "[ -> | ".repeat(cases - 1) + "->" + " ]".repeat(cases - 1);
  }
}
