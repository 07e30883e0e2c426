package proxima.predict.rules;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import proxima.coq.graph.Graph;
import proxima.coq.tactic.Argument;
import proxima.coq.tactic.Tactic;
import proxima.coq.wire.Wire.Label;
import proxima.predict.Generator;
import proxima.predict.rank.Candidate;
import proxima.predict.rank.Signal;
import proxima.predict.terms.Constructor;
import proxima.predict.terms.GoalArguments;
import proxima.predict.terms.SymbolGraph;
import proxima.predict.terms.TermSource;
import proxima.search.prover.Goal;

/**
 * Splits where {@code destruct} would leave an ill-typed goal: on a value of an indexed family
 * whose index starts with a constructor, and on what a match inspects that carries its own
 * equation, as those of {@code Program} do.
 */
public record DependentCases(TermSource source) implements Generator {
  private static final String SOURCE = "case rules";

  /** The equation holds the first two occurrences of the term, and the match has one of these. */
  private static final List<Integer> OCCURRENCES = List.of(3, 4, 5);

  @Override
  public List<Candidate> propose(Goal goal) {
    GoalArguments arguments = source.at(goal);
    List<Candidate> candidates = new ArrayList<>();
    if (!arguments.isQuantified()) {
      arguments
          .inConclusion()
          .intStream()
          .filter(this::carriesEquation)
          .limit(1)
          .forEach(it -> addForMatch(arguments, it, candidates));
      for (int place : arguments.variablesIn(arguments.sequent().conclusion())) {
        byShape(arguments, place)
            .ifPresent(it -> candidates.add(Candidate.byRule(it, SOURCE, Signal.SPLIT_ON_SHAPE)));
      }
    }
    return candidates;
  }

  private boolean carriesEquation(int term) {
    SymbolGraph terms = source.terms();
    return terms.arguments(term) > 0
        && terms.graph().label(terms.graph().head(term)) == Label.CASES
        && terms.head(terms.graph().child(term, 1)).standardName().equals("eq_refl");
  }

  private void addForMatch(GoalArguments goal, int applied, List<Candidate> into) {
    SymbolGraph terms = source.terms();
    Graph graph = terms.graph();
    int match = graph.head(applied);
    int result = graph.child(graph.child(match, 2), 0);
    Optional<Argument> inspected = goal.term(graph.child(match, 1));
    if (inspected.isPresent()
        && graph.label(result) == Label.PRODUCT
        && terms.arguments(graph.child(result, 0)) == 3) {
      int side = graph.isClosed(terms.fromEnd(graph.child(result, 0), 0)) ? 1 : 2;
      for (int occurrence : OCCURRENCES) {
        String template =
            "generalize (@eq_refl _ $); destruct $ at %d %d".formatted(side, occurrence);
        into.add(
            Candidate.byRule(
                Tactic.of(template, inspected.get(), inspected.get()),
                SOURCE,
                Signal.SPLIT_WITH_EQUATION));
      }
    }
  }

  /** The step first states which shapes a value has at any index that starts in this way. */
  private Optional<Tactic> byShape(GoalArguments goal, int place) {
    SymbolGraph terms = source.terms();
    Graph graph = terms.graph();
    int type = goal.sequent().type(place);
    int parameters = terms.arguments(type) - 1;
    List<Constructor> constructors = terms.head(type).constructors();
    if (parameters < 0
        || !graph.isConstructed(terms.fromEnd(type, 0))
        || constructors.isEmpty()
        || constructors.stream().anyMatch(it -> it.parameters() != parameters)) {
      return Optional.empty();
    }
    int index = terms.fromEnd(type, 0);
    Optional<List<Argument>> given =
        goal.terms(
            IntArrayList.toList(
                IntStream.rangeClosed(1, parameters).map(i -> graph.child(type, i))));
    Optional<Argument> family = goal.global(terms.head(type).name());
    Optional<Argument> start = goal.global(terms.head(index).name());
    if (given.isEmpty() || family.isEmpty() || start.isEmpty()) {
      return Optional.empty();
    }
    String before = given.get().stream().map(it -> " " + it.text()).collect(Collectors.joining());
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < terms.arguments(index); i++) {
      parts.add(terms.head(index).isDependent(i) ? "_" : "i" + i);
    }
    List<String> shapes = new ArrayList<>();
    List<String> patterns = new ArrayList<>();
    for (Constructor constructor : constructors) {
      if (constructor.mayBuild(terms, type)) {
        List<String> fields = fields(constructor, parts);
        List<String> free = fields.stream().filter(it -> !parts.contains(it)).toList();
        String name = goal.global(constructor.name()).map(Argument::text).orElse("_");
        String witnesses = free.isEmpty() ? "" : "exists " + String.join(" ", free) + ", ";
        shapes.add("(%sv = @%s%s %s)".formatted(witnesses, name, before, String.join(" ", fields)));
        patterns.add(free.isEmpty() ? "->" : "(" + "? & ".repeat(free.size()) + "->)");
      }
    }
    if (shapes.isEmpty()) {
      return Optional.empty();
    }
    String claim =
        "(forall i (v : @%1$s%2$s i), match i return @%1$s%2$s i -> Prop with @%3$s %4$s => fun v => %5$s | _ => fun _ => True end v)"
            .formatted(
                family.get().text(),
                before,
                start.get().text(),
                String.join(" ", parts),
                String.join(" \\/ ", shapes));
    String pattern = patterns.remove(patterns.size() - 1);
    for (int i = patterns.size() - 1; i >= 0; i--) {
      pattern = "[ " + patterns.get(i) + " | " + pattern + " ]";
    }
    Argument fact = goal.newName("Hshape");
    return Optional.of(
        Tactic.of(
            "assert $ as $ by (intros ? []; eauto 20); pose proof ($ _ $) as "
                + pattern
                + "; clear $",
            new Argument.Term(claim),
            fact,
            fact,
            goal.hypothesis(place),
            fact));
  }

  /** Names a constructor's fields. One that is a part of its index gets that part's name. */
  private static List<String> fields(Constructor constructor, List<String> parts) {
    SymbolGraph terms = constructor.terms();
    Graph graph = terms.graph();
    List<String> names = new ArrayList<>();
    constructor.fields().forEach(unused -> names.add("f" + names.size()));
    int index = terms.fromEnd(graph.conclusion(constructor.statement()), 0);
    for (int i = 0; i < Math.min(parts.size(), terms.arguments(index)); i++) {
      int part = graph.child(index, i + 1);
      if (graph.label(part) == Label.BOUND && graph.payload(part) <= names.size()) {
        names.set(names.size() - graph.payload(part), parts.get(i));
      }
    }
    return names;
  }
}
