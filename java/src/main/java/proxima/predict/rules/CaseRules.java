package proxima.predict.rules;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import proxima.coq.graph.GlobalName;
import proxima.coq.graph.Graph;
import proxima.coq.release.Release;
import proxima.coq.tactic.Argument;
import proxima.coq.tactic.Tactic;
import proxima.coq.wire.Wire.Label;
import proxima.predict.Generator;
import proxima.predict.Scope;
import proxima.predict.logic.Connective;
import proxima.predict.logic.Theories;
import proxima.predict.rank.Candidate;
import proxima.predict.rank.Signal;
import proxima.predict.terms.GoalArguments;
import proxima.predict.terms.Symbol;
import proxima.predict.terms.SymbolGraph;
import proxima.predict.terms.TermSource;
import proxima.search.prover.Goal;

/**
 * Splits on what an {@code if} or a {@code match} inspects, anywhere in the goal. Where the test
 * has a specification lemma, the split is on that, so that each case gets a proposition.
 */
public record CaseRules(TermSource source) implements Generator {
  private static final String SOURCE = "case rules";
  private static final int MOST_TESTS = 3;
  private static final Set<String> DENIALS = Set.of("Init.Datatypes:None", "Init.Datatypes:false");

  /** Libraries name a test's specification after it in one of these ways. */
  private static final List<String> SPECIFICATION_SUFFIXES = List.of("_spec", "P");

  @Override
  public List<Candidate> propose(Goal goal) {
    GoalArguments arguments = source.at(goal);
    List<Candidate> candidates = new ArrayList<>();
    IntArrayList tests = new IntArrayList();
    IntArrayList matchesFirst = new IntArrayList(arguments.subterms());
    matchesFirst.sort((a, b) -> Boolean.compare(isMatch(b), isMatch(a)));
    for (int subterm : matchesFirst) {
      int test = testIn(subterm);
      if (test >= 0
          && tests.size() < MOST_TESTS
          && !tests.contains(test)
          && !arguments.isQuantified()) {
        for (Candidate split : splits(test, arguments)) {
          candidates.add(
              split
                  .with(Signal.POSITION, 2 * tests.size())
                  .with(Signal.TEST_OF_A_FUNCTION, !isMatch(subterm) && !hasContinuation(subterm))
                  .with(Signal.TEST_IN_HYPOTHESIS, !arguments.inConclusion().contains(subterm)));
        }
        tests.add(test);
      }
    }
    int denied = deniedCall(arguments.sequent().conclusion());
    if (denied >= 0 && !tests.contains(denied)) {
      arguments
          .term(denied)
          .ifPresent(
              it ->
                  candidates.add(
                      Candidate.byRule(
                          Tactic.of("destruct $ eqn:?", it), SOURCE, Signal.SPLIT_ON_RESULT)));
    }
    return candidates;
  }

  /**
   * Returns the call in {@code f x = None} or {@code f x = false}, or -1. Lemmas mostly tell what
   * follows from the other result.
   */
  private int deniedCall(int conclusion) {
    SymbolGraph terms = source.terms();
    if (Connective.of(terms.graph(), conclusion) != Connective.EQUALS) {
      return -1;
    }
    int call = terms.fromEnd(conclusion, 1);
    String result = Release.withinStandard(terms.head(terms.fromEnd(conclusion, 0)).name());
    return DENIALS.contains(result)
            && terms.arguments(call) > 0
            && !terms.graph().isConstructed(call)
        ? call
        : -1;
  }

  /** A monad's {@code bind} is as good as a match. */
  private boolean hasContinuation(int call) {
    SymbolGraph terms = source.terms();
    return terms.graph().label(terms.fromEnd(call, 0)) == Label.LAMBDA;
  }

  /** Returns what a match inspects, if that can be split on, or -1. */
  private int testIn(int subterm) {
    Graph graph = source.terms().graph();
    int test = isMatch(subterm) ? graph.child(subterm, 1) : hiddenTest(subterm);
    return test >= 0
            && graph.isClosed(test)
            && !graph.isConstructed(test)
            && source.terms().head(test) != Symbol.NONE
        ? test
        : -1;
  }

  private boolean isMatch(int subterm) {
    return source.terms().graph().label(subterm) == Label.CASES;
  }

  /**
   * Returns the call whose result a function matches on, or -1. Arithmetic has better lemmas than
   * its definitions, and a recursion is not ended by one split.
   */
  private int hiddenTest(int subterm) {
    SymbolGraph terms = source.terms();
    Symbol function = terms.head(subterm);
    boolean matches =
        !function.isRecursive()
            && !function.wrapsRecursion()
            && !Theories.isOnNumbers(function.name());
    int test = matches ? terms.inspected(subterm) : -1;
    return test >= 0 && terms.arguments(test) > 0 && hiddenTest(test) < 0 ? test : -1;
  }

  private List<Candidate> splits(int test, GoalArguments arguments) {
    int place = arguments.placeOf(test);
    if (place >= 0) {
      return List.of(
          Candidate.byRule(
                  Tactic.of("destruct $", arguments.hypothesis(place)),
                  SOURCE,
                  Signal.SPLIT_ON_TEST)
              .with(Signal.SECTION_VARIABLE, arguments.sequent().isSectionVariable(place)));
    }
    List<Candidate> splits = new ArrayList<>();
    bySpecification(test, arguments).ifPresent(splits::add);
    Signal rule = splits.isEmpty() ? Signal.SPLIT_ON_TEST : Signal.SPLIT_BESIDE_SPECIFICATION;
    arguments
        .term(test)
        .ifPresent(
            it ->
                splits.add(
                    Candidate.byRule(
                        Tactic.of(isDecision(test) ? "destruct $" : "destruct $ eqn:?", it),
                        SOURCE,
                        rule)));
    return splits;
  }

  /** A decision, such as {@code eq_dec x y}, carries its own proof and needs no equation. */
  private boolean isDecision(int test) {

    return source.terms().head(test).resultConnective() == Connective.OR;
  }

  private Optional<Candidate> bySpecification(int test, GoalArguments arguments) {
    SymbolGraph terms = source.terms();
    Symbol function = terms.head(test);
    IntArrayList explicit = new IntArrayList();
    for (int i = 1; i <= terms.arguments(test); i++) {
      if (terms.isVisible(test, i)) {
        explicit.add(terms.graph().child(test, i));
      }
    }
    List<String> labels =
        SPECIFICATION_SUFFIXES.stream().map(it -> GlobalName.label(function.name()) + it).toList();
    source.scope().prepare(labels);
    terms.catchUp();
    for (String label : labels) {
      for (Scope.Meaning lemma : source.scope().meanings(label)) {
        if (lemma.statement() >= 0 && specifies(lemma.statement(), function)) {
          return arguments
              .terms(explicit)
              .map(
                  written -> {
                    List<Argument> all = new ArrayList<>(written);
                    all.add(0, new Argument.Global(lemma.spelling()));
                    String template = "destruct (" + Tactic.holes(all.size(), " ") + ")";
                    return Candidate.byRule(
                        Tactic.of(template, all), SOURCE, Signal.SPLIT_ON_SPECIFICATION);
                  });
        }
      }
    }
    return Optional.empty();
  }

  /**
   * A specification is an inductive predicate of the test, as in {@code reflect (x = y) (x =? y)}.
   */
  private boolean specifies(int statement, Symbol function) {
    SymbolGraph terms = source.terms();
    int conclusion = terms.graph().conclusion(statement);
    return terms.graph().label(terms.graph().head(conclusion)) == Label.INDUCTIVE
        && Connective.of(terms.graph(), conclusion) != Connective.EQUALS
        && terms.arguments(conclusion) > 0
        && terms.head(terms.fromEnd(conclusion, 0)) == function;
  }
}
