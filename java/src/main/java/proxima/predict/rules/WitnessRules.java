package proxima.predict.rules;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import proxima.coq.graph.Graph;
import proxima.coq.graph.Sequent;
import proxima.coq.tactic.Argument;
import proxima.coq.tactic.Tactic;
import proxima.coq.wire.Wire.Label;
import proxima.predict.Generator;
import proxima.predict.logic.Connective;
import proxima.predict.logic.NumberType;
import proxima.predict.logic.Polynomial;
import proxima.predict.rank.Candidate;
import proxima.predict.rank.Signal;
import proxima.predict.terms.Constructor;
import proxima.predict.terms.GoalArguments;
import proxima.predict.terms.Symbol;
import proxima.predict.terms.SymbolGraph;
import proxima.predict.terms.TermSource;
import proxima.search.prover.Goal;

/**
 * Proposes witnesses for an existential: subterms of the goal, small combinations, and the solution
 * of its equation if that is on numbers.
 */
public record WitnessRules(TermSource source) implements Generator {
  private static final String SOURCE = "witness rules";
  private static final int MOST_WITNESSES = 6;
  private static final int MOST_CONSTRUCTORS = 3;
  private static final int NEWEST_VARIABLES = 2;
  private static final int SUBTERMS_IN_BODY = 16;

  @Override
  public List<Candidate> propose(Goal goal) {
    Graph graph = source.terms().graph();
    int conclusion = new Sequent(graph, goal.node()).conclusion();
    if (Connective.of(graph, conclusion) != Connective.EXISTS || graph.arity(conclusion) < 3) {
      return List.of();
    }
    GoalArguments arguments = source.at(goal);
    int type = graph.child(conclusion, 1);
    List<Candidate> candidates = new ArrayList<>();
    NumberType.of(graph, type)
        .ifPresent(
            numbers -> addNumbers(arguments, numbers, graph.child(conclusion, 2), candidates));
    int count = 0;
    for (int subterm : arguments.subtermsOfType(type)) {
      if (graph.label(subterm) != Label.VARIABLE && count < MOST_WITNESSES) {
        int position = count++;
        arguments
            .term(subterm)
            .ifPresent(
                it ->
                    candidates.add(
                        witness(it, Signal.EXISTS_SUBTERM).with(Signal.POSITION, position)));
      }
    }
    addCombinations(arguments, type, candidates);
    return candidates;
  }

  /** Applies the type's constructors to the newest variables that fit, and adds two numbers. */
  private void addCombinations(GoalArguments arguments, int type, List<Candidate> into) {
    Graph graph = source.terms().graph();
    List<Argument> variables = newest(arguments, type);
    NumberType.of(graph, type)
        .filter(unused -> variables.size() > 1)
        .ifPresent(
            numbers ->
                into.add(
                    witness(
                        new Argument.Term(
                            numbers.write(
                                variables.get(1).text() + " + " + variables.get(0).text())),
                        Signal.EXISTS_COMBINATION)));
    List<Constructor> constructors = source.terms().head(type).constructors();
    for (Constructor constructor :
        constructors.size() <= MOST_CONSTRUCTORS ? constructors : List.<Constructor>of()) {
      arguments
          .global(constructor.name())
          .ifPresent(
              name -> {
                for (String fields : fields(arguments, type, constructor)) {
                  into.add(
                      witness(
                          new Argument.Term(
                              fields.isEmpty() ? name.text() : "(@" + name.text() + fields + ")"),
                          Signal.EXISTS_COMBINATION));
                }
              });
    }
  }

  /**
   * Returns ways to write a constructor's arguments. The type's own arguments are its parameters.
   */
  private List<String> fields(GoalArguments arguments, int type, Constructor constructor) {
    SymbolGraph terms = source.terms();
    SymbolGraph own = constructor.terms();
    List<String> ways = List.of("");
    int binder = 0;
    for (int rest = constructor.statement();
        own.graph().label(rest) == Label.PRODUCT;
        rest = own.graph().child(rest, 1), binder++) {
      int field = own.graph().child(rest, 0);
      int parameter =
          own.graph().label(field) == Label.BOUND ? binder - own.graph().payload(field) : -1;
      List<String> values =
          binder < terms.arguments(type)
              ? List.of("_")
              : newest(
                      arguments,
                      parameter >= 0 && parameter < terms.arguments(type)
                          ? terms.graph().child(type, parameter + 1)
                          : typeWithHead(arguments, own.head(field)))
                  .stream()
                  .map(Argument::text)
                  .toList();
      ways =
          ways.stream()
              .flatMap(way -> values.stream().map(value -> way + " " + value))
              .limit(MOST_WITNESSES)
              .toList();
    }
    return ways;
  }

  private int typeWithHead(GoalArguments arguments, Symbol head) {
    Sequent goal = arguments.sequent();
    for (int place = goal.size() - 1; place >= 0; place--) {
      if (source.terms().head(goal.type(place)) == head) {
        return goal.type(place);
      }
    }
    return -1;
  }

  private static List<Argument> newest(GoalArguments arguments, int type) {
    List<Argument> variables = new ArrayList<>();
    for (int place = arguments.sequent().size() - 1;
        place >= 0 && variables.size() < NEWEST_VARIABLES;
        place--) {
      if (arguments.sequent().type(place) == type) {
        variables.add(arguments.hypothesis(place));
      }
    }
    return variables;
  }

  private void addNumbers(
      GoalArguments arguments, NumberType numbers, int predicate, List<Candidate> into) {
    Graph graph = source.terms().graph();
    for (String small : List.of("0", "1")) {
      into.add(witness(new Argument.Term(numbers.write(small)), Signal.EXISTS_SMALL_NUMBER));
    }
    Map<Integer, Integer> values = values(arguments);
    int body = graph.label(predicate) == Label.LAMBDA ? graph.child(predicate, 1) : predicate;
    for (int part : source.terms().subterms(body, SUBTERMS_IN_BODY)) {
      if (Connective.of(graph, part) == Connective.EQUALS
          && source.terms().freeIndices(part) == 1) {
        Polynomial difference =
            Polynomial.of(graph, source.terms().fromEnd(part, 1), values)
                .minus(Polynomial.of(graph, source.terms().fromEnd(part, 0), values));
        difference
            .atoms()
            .intStream()
            .filter(atom -> graph.label(atom) == Label.BOUND)
            .findFirst()
            .ifPresent(
                unknown ->
                    difference
                        .solveFor(unknown)
                        .ifPresent(root -> addSolution(arguments, numbers, root, into)));
      }
    }
  }

  /**
   * On natural numbers a difference solves the equation only in the case where it is not cut off.
   */
  private static void addSolution(
      GoalArguments arguments, NumberType numbers, Polynomial.Root root, List<Candidate> into) {
    Optional<Argument> solution =
        write(root, arguments).map(it -> new Argument.Term(numbers.write(it)));
    solution.ifPresent(it -> into.add(witness(it, Signal.EXISTS_SOLUTION)));
    Polynomial negative = root.dividend().negativePart();
    Optional<String> less = write(negative.negated(), arguments);
    Optional<String> more = write(root.dividend().minus(negative), arguments);
    if (numbers == NumberType.NAT
        && !negative.coefficients().isEmpty()
        && solution.isPresent()
        && less.isPresent()
        && more.isPresent()) {
      Argument cases =
          new Argument.Term(
              numbers.write("%1$s <= %2$s \\/ %2$s < %1$s".formatted(less.get(), more.get())));
      Tactic split =
          Tactic.of("assert $ as [? | ?] by lia; [exists $; lia | idtac]", cases, solution.get());
      into.add(Candidate.byRule(split, SOURCE, Signal.EXISTS_SOLUTION_IN_ONE_CASE));
    }
  }

  /** A hypothesis such as {@code n = 2 * k} gives its left side a value. */
  private Map<Integer, Integer> values(GoalArguments arguments) {
    SymbolGraph terms = source.terms();
    Map<Integer, Integer> values = new HashMap<>();
    for (int fact : arguments.facts()) {
      int statement = arguments.sequent().type(fact);
      if (Connective.of(terms.graph(), statement) == Connective.EQUALS
          && !Polynomial.isArithmetic(terms.head(terms.fromEnd(statement, 1)).name())) {
        values.putIfAbsent(terms.fromEnd(statement, 1), terms.fromEnd(statement, 0));
      }
    }
    return values;
  }

  private static Optional<String> write(Polynomial.Root root, GoalArguments arguments) {
    Optional<String> dividend = write(root.dividend(), arguments);
    if (root.divisor().isEmpty()) {
      return dividend;
    }
    return dividend.flatMap(
        above ->
            write(root.divisor().orElseThrow(), arguments)
                .map(below -> grouped(above) + " / " + grouped(below)));
  }

  private static String grouped(String expression) {
    return expression.contains(" ") ? "(" + expression + ")" : expression;
  }

  private static Optional<String> write(Polynomial polynomial, GoalArguments arguments) {
    IntList atoms = polynomial.atoms();
    return arguments
        .terms(atoms)
        .map(texts -> polynomial.write(atom -> texts.get(atoms.indexOf(atom)).text()));
  }

  private static Candidate witness(Argument term, Signal rule) {
    return Candidate.byRule(Tactic.of("exists $", term), SOURCE, rule);
  }
}
