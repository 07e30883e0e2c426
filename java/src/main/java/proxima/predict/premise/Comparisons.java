package proxima.predict.premise;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import proxima.coq.graph.Graph;
import proxima.coq.graph.Sequent;
import proxima.coq.tactic.Argument;
import proxima.coq.tactic.Tactic;
import proxima.coq.wire.Wire.Label;
import proxima.predict.Generator;
import proxima.predict.logic.Connective;
import proxima.predict.logic.NumberType;
import proxima.predict.logic.Theories;
import proxima.predict.logic.Topic;
import proxima.predict.premise.index.InstanceIndex;
import proxima.predict.premise.index.LemmaIndex;
import proxima.predict.premise.index.Premise;
import proxima.predict.premise.match.Instance;
import proxima.predict.premise.match.LemmaPrior;
import proxima.predict.rank.Candidate;
import proxima.predict.rank.Signal;
import proxima.predict.terms.GoalArguments;
import proxima.predict.terms.Symbol;
import proxima.predict.terms.TermSource;
import proxima.search.prover.Goal;

/**
 * Compares two of the goal's variables. It splits on the best-known lemmas that decide between
 * cases for their type, and tells a nonlinear procedure that the square of their difference is not
 * negative.
 */
public final class Comparisons implements Generator {
  private static final String SOURCE = "comparisons";
  private static final int MOST_LEMMAS = 4;

  private final TermSource source;
  private final LemmaIndex lemmas;
  private final LemmaPrior prior;
  private final Theories theories;
  private final Map<Symbol, List<Premise>> byType = new HashMap<>();

  public Comparisons(TermSource source, LemmaIndex lemmas, LemmaPrior prior) {
    this.source = source;
    this.lemmas = lemmas;
    this.prior = prior;
    theories = new Theories(source.terms().graph());
  }

  @Override
  public List<Candidate> propose(Goal goal) {
    GoalArguments arguments = source.at(goal);
    Sequent sequent = arguments.sequent();
    IntList variables = variables(arguments);
    List<Candidate> candidates = new ArrayList<>();
    if (variables.isEmpty() || arguments.isQuantified()) {
      return candidates;
    }
    int type = sequent.type(arguments.placeOf(variables.getInt(0)));
    List<Premise> best = distinctions(arguments, source.terms().head(type), variables.size());
    for (int i = 0; i < best.size(); i++) {
      Premise lemma = best.get(i);
      int position = i;
      Signal rule =
          source.isInPackage(lemma.name) || Instance.isHypothesis(lemma)
              ? Signal.SPLIT_ON_OWN_LEMMA
              : Signal.SPLIT_ON_LIBRARY_LEMMA;
      new Instance(lemma, variables.subList(0, lemma.binders.length), 0)
          .write(arguments, unused -> "")
          .ifPresent(
              it ->
                  candidates.add(
                      Candidate.byRule(Tactic.of("destruct $", it), SOURCE, rule)
                          .with(Signal.POSITION, position)));
    }
    if (variables.size() > 1 && theories.topics(sequent.conclusion()).contains(Topic.PRODUCTS)) {
      square(arguments, type, variables).ifPresent(candidates::add);
    }
    return candidates;
  }

  /** Returns the goal's variables that have the type of the first one whose type has cases. */
  private IntList variables(GoalArguments goal) {
    IntArrayList variables = new IntArrayList(goal.subterms());
    variables.removeIf(it -> goal.placeOf(it) < 0);
    for (int variable : variables) {
      int type = goal.sequent().type(goal.placeOf(variable));
      if (!distinctions(goal, source.terms().head(type), 2).isEmpty()) {
        return IntArrayList.toList(
            variables.intStream().filter(it -> goal.sequent().type(goal.placeOf(it)) == type));
      }
    }
    return IntList.of();
  }

  /** Lemmas that decide the same thing differ only in their names, so each relation comes once. */
  private List<Premise> distinctions(GoalArguments goal, Symbol type, int mostVariables) {
    List<Premise> all = new ArrayList<>(byType.computeIfAbsent(type, this::fromBestKnown));
    Sequent sequent = goal.sequent();
    for (int place = 0; place < sequent.size(); place++) {
      int statement = sequent.type(place);
      Graph graph = sequent.graph();
      if (graph.label(statement) == Label.PRODUCT
          && source.terms().head(graph.child(statement, 0)) == type
          && Connective.of(graph, graph.conclusion(statement)) == Connective.OR) {
        Stream.of(new Premise(sequent.name(place), source.terms(), statement))
            .filter(InstanceIndex::isDistinction)
            .forEach(it -> all.add(0, it));
      }
    }
    Set<Symbol> relations = new HashSet<>();
    all.removeIf(
        it ->
            it.binders.length > mostVariables
                || !relations.add(it.terms.head(it.terms.fromEnd(it.conclusion, 1))));
    return all.subList(0, Math.min(MOST_LEMMAS, all.size()));
  }

  private List<Premise> fromBestKnown(Symbol type) {
    return lemmas.instances().stream()
        .flatMap(index -> index.distinctions(type).stream())
        .sorted(Comparator.comparingDouble(it -> -prior.standing(it)))
        .toList();
  }

  private Optional<Candidate> square(GoalArguments goal, int type, IntList variables) {
    Graph graph = source.terms().graph();
    return NumberType.of(graph, type)
        .flatMap(
            numbers ->
                lemmas.instances().stream()
                    .flatMap(index -> index.squares(source.terms().head(type)).stream())
                    .max(Comparator.comparingDouble(prior::standing))
                    .flatMap(lemma -> goal.global(lemma.name))
                    .map(
                        lemma -> {
                          Argument difference =
                              new Argument.Term(
                                  numbers.write(
                                      graph.text(variables.getInt(0))
                                          + " - "
                                          + graph.text(variables.getInt(1))));
                          return Candidate.byRule(
                              Tactic.of(
                                  "pose proof ($ $); "
                                      + (numbers == NumberType.REAL ? "nra" : "nia"),
                                  lemma,
                                  difference),
                              SOURCE,
                              Signal.DECIDE_WITH_SQUARE);
                        }));
  }
}
