package proxima.predict.prompt;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import proxima.coq.graph.GlobalName;
import proxima.coq.graph.Graph;
import proxima.coq.graph.Sequent;
import proxima.coq.release.Release;
import proxima.coq.tactic.Words;
import proxima.coq.wire.Wire.Label;
import proxima.predict.closer.Closer;
import proxima.predict.premise.RelevantLemmas;
import proxima.predict.premise.index.Premise;
import proxima.predict.terms.Symbol;
import proxima.predict.terms.SymbolGraph;
import proxima.predict.terms.TermSource;
import proxima.search.prover.Goal;

/**
 * Chooses the globals that a model must know of to prove a goal. Each list is from the most needed,
 * and has names as they are written at the goal.
 */
public record Background(
    TermSource source, RelevantLemmas relevant, Closer closer, List<String> above) {
  private static final int MOST_DEFINITIONS = 40;
  private static final int MOST_LEMMAS = 90;
  private static final int MOST_SUBTERMS = 400;
  private static final int NEWEST_LEMMAS = 6;
  private static final int EXPLAINED_LEMMAS = 4;

  /** A model knows the standard library, and much of the others that a package builds on. */
  private static final int MOST_FOREIGN_LEMMAS = 12;

  /**
   * Returns the package's definitions that the goal rests on, then those that its best lemmas bring
   * in, and then the goal's symbols from other libraries than the standard one.
   */
  public List<String> definitions(Goal goal) {
    Stream<Symbol> inLemmas =
        relevant.ranked(goal, List.of()).stream()
            .limit(EXPLAINED_LEMMAS)
            .flatMap(it -> Stream.of(it.symbols))
            .filter(this::isInPackage);
    Stream<Symbol> all =
        Stream.of(restsOn(goal).stream(), inLemmas, symbolsIn(goal).stream()).flatMap(it -> it);
    return spelt(all.map(Symbol::name).toList(), MOST_DEFINITIONS);
  }

  /** Returns the globals that a script names, other than the standard library's. */
  public List<String> citedIn(String script) {
    Set<String> names = Words.of(script).names();
    source.scope().prepare(names);
    return names.stream()
        .filter(
            name ->
                source.scope().meanings(name).stream()
                    .anyMatch(
                        it ->
                            it.statement() >= 0
                                && it.spelling().equals(name)
                                && !Release.isStandard(it.name())))
        .limit(MOST_DEFINITIONS)
        .toList();
  }

  private boolean isInPackage(Symbol symbol) {
    return symbol.isGlobal() && source.isInPackage(symbol.name());
  }

  private Set<Symbol> symbolsIn(Goal goal) {
    Sequent sequent = source.at(goal).sequent();
    Set<Symbol> found = new LinkedHashSet<>();
    addSymbols(source.terms(), sequent.conclusion(), found);
    for (int i = sequent.size() - 1; i >= 0; i--) {
      addSymbols(source.terms(), sequent.type(i), found);
    }
    return found;
  }

  /** Returns the package's symbols under the goal, breadth-first. */
  private List<Symbol> restsOn(Goal goal) {
    List<Symbol> found =
        new ArrayList<>(symbolsIn(goal).stream().filter(this::isInPackage).toList());
    for (int next = 0; next < found.size() && found.size() < MOST_DEFINITIONS; next++) {
      found.addAll(
          symbolsUnder(found.get(next)).stream()
              .filter(it -> isInPackage(it) && !found.contains(it))
              .toList());
    }
    return found;
  }

  private static Set<Symbol> symbolsUnder(Symbol symbol) {
    Set<Symbol> found = new LinkedHashSet<>();
    Symbol.Definition definition = symbol.definition();
    if (definition != null) {
      if (definition.value() >= 0) {
        addSymbols(definition.terms(), definition.value(), found);
      }
      symbol.constructors().forEach(it -> addSymbols(it.terms(), it.statement(), found));
      addSymbols(definition.terms(), definition.type(), found);
    }
    return found;
  }

  /** The types of variables count, and implicit arguments do not. */
  private static void addSymbols(SymbolGraph terms, int term, Set<Symbol> into) {
    Graph graph = terms.graph();
    Deque<Integer> waiting = new ArrayDeque<>(List.of(term));
    Set<Integer> seen = new HashSet<>();
    while (!waiting.isEmpty() && seen.size() < MOST_SUBTERMS) {
      int node = waiting.remove();
      Symbol head = terms.head(node);
      if (head.isGlobal() && head.standardName().isEmpty()) {
        into.add(head);
      }
      for (int i = 0; i < graph.arity(node); i++) {
        boolean isShown =
            graph.label(node) != Label.APPLICATION || terms.isVisible(node, i) || head.isType();
        if (isShown && seen.add(graph.child(node, i))) {
          waiting.add(graph.child(node, i));
        }
      }
    }
  }

  /** Takes turns among the ways to rank lemmas. {@code cited} are those of the similar proofs. */
  public List<String> lemmas(Goal goal, List<String> cited) {
    List<String> chained = names(closer.lemmas(goal));
    List<String> related = names(relevant.ranked(goal, restsOn(goal)));
    List<List<String>> rankings =
        List.of(
            spelt(related, MOST_LEMMAS),
            spelt(chained.stream().filter(source::isInPackage).toList(), MOST_LEMMAS),
            spelt(cited.stream().filter(it -> !Release.isStandard(it)).toList(), MOST_LEMMAS),
            IntStream.range(0, Math.min(NEWEST_LEMMAS, above.size()))
                .mapToObj(it -> above.get(above.size() - 1 - it))
                .toList(),
            spelt(
                chained.stream().filter(it -> !source.isInPackage(it)).toList(),
                MOST_FOREIGN_LEMMAS));
    Set<String> lemmas = new LinkedHashSet<>();
    for (int rank = 0; rank < MOST_LEMMAS; rank++) {
      for (List<String> ranking : rankings) {
        if (rank < ranking.size()) {
          lemmas.add(ranking.get(rank));
        }
      }
    }
    return lemmas.stream().filter(it -> !GlobalName.isMadeUp(it)).limit(MOST_LEMMAS).toList();
  }

  private List<String> names(List<Premise> lemmas) {
    return lemmas.stream()
        .map(it -> it.name)
        .filter(it -> !Release.isStandard(it) && !comesWithType(it))
        .toList();
  }

  private boolean comesWithType(String lemma) {
    String type = lemma.replaceFirst("_(s?ind|rect?)$", "");
    return !source.terms().symbol(type).constructors().isEmpty();
  }

  private List<String> spelt(List<String> names, int most) {
    List<String> first = names.stream().distinct().limit(most).toList();
    source.scope().prepare(first.stream().map(GlobalName::label).toList());
    return first.stream().map(source.scope()::spelling).filter(it -> !it.isEmpty()).toList();
  }
}
