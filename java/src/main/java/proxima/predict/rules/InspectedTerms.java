package proxima.predict.rules;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import proxima.coq.graph.Graph;
import proxima.coq.graph.Sequent;
import proxima.coq.tactic.Argument;
import proxima.coq.tactic.Tactic;
import proxima.coq.wire.Wire.Label;
import proxima.predict.rank.Candidate;
import proxima.predict.rank.Signal;
import proxima.predict.terms.Symbol;
import proxima.predict.terms.SymbolGraph;

/** Proposes cases and inductions on what a goal's definitions match on, and on its derivations. */
final class InspectedTerms {
  private static final int MOST_OF_A_KIND = 4;
  private static final int MOST_GENERALISED = 4;
  private static final int SUBTERMS_IN_DERIVATION = 64;

  private final DefinedGoal read;
  private final SymbolGraph terms;
  private final Graph graph;
  private final Sequent goal;
  private final List<Candidate> candidates = new ArrayList<>();

  InspectedTerms(DefinedGoal read) {
    this.read = read;
    terms = read.terms;
    graph = terms.graph();
    goal = read.sequent;
  }

  List<Candidate> all() {
    splitOnInspectedTerms(read.inConclusion, false);
    splitOnInspectedTerms(read.inHypotheses, true);
    inductOnDerivations();
    return candidates;
  }

  private void splitOnInspectedTerms(IntArrayList subterms, boolean isInHypothesis) {
    IntArrayList seen = new IntArrayList();
    for (int i = 0; i < subterms.size() && seen.size() < MOST_OF_A_KIND; i++) {
      int inspected = terms.inspected(subterms.getInt(i));
      if (inspected >= 0 && !seen.contains(inspected)) {
        boolean isFirst = seen.isEmpty() && !isInHypothesis;
        List<Candidate> splits = splits(subterms.getInt(i), inspected, isInHypothesis, isFirst);
        for (Candidate split : splits) {
          candidates.add(
              split
                  .with(Signal.POSITION, seen.size())
                  .with(Signal.FOUND_IN_HYPOTHESIS, isInHypothesis));
        }
        if (!splits.isEmpty()) {
          seen.add(inspected);
        }
      }
    }
  }

  private List<Candidate> splits(int term, int inspected, boolean isInHypothesis, boolean isFirst) {
    if (graph.label(inspected) == Label.VARIABLE) {
      String name = graph.text(inspected);
      return terms.head(term).isRecursive()
          ? onRecursiveArgument(name)
          : onMatchedVariable(name, isFirst);
    } else if (graph.label(graph.head(inspected)) == Label.CONSTRUCTOR) {
      return List.of(
          DefinedGoal.candidate(
              Signal.SIMPL_OF_CONSTRUCTOR, Tactic.of(isInHypothesis ? "simpl in *" : "simpl")));
    } else if (graph.label(term) == Label.CASES && graph.isClosed(inspected)) {
      // Given only the function, destruct finds its arguments in the goal.
      return read
          .argument(terms.head(inspected))
          .map(
              test ->
                  DefinedGoal.candidate(Signal.DESTRUCT_TEST, Tactic.of("destruct $ eqn:?", test)))
          .stream()
          .toList();
    }
    return List.of();
  }

  private List<Candidate> onRecursiveArgument(String name) {
    Argument variable = new Argument.Hypothesis(name);
    List<Candidate> splits = new ArrayList<>();
    splits.add(
        DefinedGoal.candidate(
            Signal.DESTRUCT_RECURSIVE_ARGUMENT, Tactic.of("destruct $", variable)));
    generalInduction(name, Set.of(name))
        .ifPresent(
            tactic ->
                splits.add(DefinedGoal.candidate(Signal.INDUCTION_ON_RECURSIVE_ARGUMENT, tactic)));
    return splits;
  }

  /** The first such variable is also split together with all of its type, as in a boolean law. */
  private List<Candidate> onMatchedVariable(String name, boolean isFirst) {
    List<Candidate> splits = new ArrayList<>();
    splits.add(
        DefinedGoal.candidate(
            Signal.DESTRUCT_MATCHED_VARIABLE,
            Tactic.of("destruct $", new Argument.Hypothesis(name))));
    int subject = goal.find(name);
    List<Argument> alike = new ArrayList<>();
    for (Symbol symbol : terms.symbols(read.inConclusion)) {
      int place = goal.find(symbol.name());
      if (subject >= 0 && place >= 0 && goal.type(place) == goal.type(subject)) {
        alike.add(read.hypothesis(place));
      }
    }
    if (isFirst && alike.size() > 1 && alike.size() <= MOST_OF_A_KIND) {
      String template = "destruct " + Tactic.holes(alike.size(), ", ") + "; simpl in *";
      splits.add(
          DefinedGoal.candidate(Signal.DESTRUCT_MATCHED_VARIABLE, Tactic.of(template, alike)));
    }
    return splits;
  }

  /** A derivation is a hypothesis of an inductive predicate, such as {@code n <= m}. */
  private void inductOnDerivations() {
    for (int place : read.newest) {
      int statement = goal.type(place);
      Symbol head = terms.head(statement);
      if (graph.label(graph.head(statement)) == Label.INDUCTIVE
          && !head.isType()
          && read.isOwn(head)) {
        Set<String> indices = new HashSet<>();
        for (Symbol symbol : terms.symbols(terms.subterms(statement, SUBTERMS_IN_DERIVATION))) {
          indices.add(symbol.name());
        }
        generalInduction(goal.name(place), indices)
            .ifPresent(
                tactic ->
                    candidates.add(DefinedGoal.candidate(Signal.INDUCTION_ON_DERIVATION, tactic)));
      }
    }
  }

  /** Returns an induction whose hypothesis holds for all values of the other variables, if any. */
  private Optional<Tactic> generalInduction(String subject, Set<String> fixed) {
    List<Argument> arguments = new ArrayList<>();
    for (Symbol symbol : terms.symbols(read.inConclusion)) {
      int place = goal.find(symbol.name());
      if (place >= 0
          && !fixed.contains(symbol.name())
          && !goal.isSectionVariable(place)
          && terms.head(goal.type(place)).isType()
          && arguments.size() < MOST_GENERALISED) {
        arguments.add(read.hypothesis(place));
      }
    }
    if (arguments.isEmpty()) {
      return Optional.empty();
    }
    String template = "generalize dependent $; ".repeat(arguments.size()) + "induction $";
    arguments.add(new Argument.Hypothesis(subject));
    return Optional.of(Tactic.of(template, arguments));
  }
}
