package proxima.predict.knn;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import proxima.coq.graph.GlobalName;
import proxima.coq.graph.Graph;
import proxima.coq.graph.Sequent;
import proxima.coq.graph.Subgraph;
import proxima.coq.step.RecordedArgument;
import proxima.coq.wire.Wire.Label;
import proxima.predict.Scope;

/**
 * Finds what a step's global name means at the goal. Anything in scope with the same label will do
 * if its statement speaks of the goal's symbols: that carries a step from a functor to its
 * applications, and from {@code Z.add_comm} to {@code Nat.add_comm}.
 */
final class GlobalChoices {
  private static final int MOST = 2;
  private static final int GOAL_VERTICES = 512;
  private static final int STATEMENT_VERTICES = 64;

  private final Graph graph;
  private final Scope scope;
  private final Int2ObjectOpenHashMap<int[]> symbols = new Int2ObjectOpenHashMap<>();
  private final IntOpenHashSet inGoal = new IntOpenHashSet();
  private final Map<String, List<ArgumentChoice>> known = new HashMap<>();

  GlobalChoices(Graph graph, Scope scope) {
    this.graph = graph;
    this.scope = scope;
  }

  void turnTo(Sequent goal) {
    known.clear();
    inGoal.clear();
    addToGoal(symbolsOf(goal.conclusion(), GOAL_VERTICES));
    for (int i = 0; i < goal.size(); i++) {
      addToGoal(symbols(goal.type(i)));
    }
  }

  private void addToGoal(int[] found) {
    for (int symbol : found) {
      inGoal.add(symbol);
    }
  }

  List<ArgumentChoice> of(RecordedArgument argument) {
    List<ArgumentChoice> choices = known.get(argument.name());
    if (choices == null) {
      choices = choose(argument);
      known.put(argument.name(), choices);
    }
    return choices;
  }

  private List<ArgumentChoice> choose(RecordedArgument argument) {
    boolean isLtac = argument.kind() == RecordedArgument.Kind.LTAC;
    List<ArgumentChoice> choices = new ArrayList<>();
    List<ArgumentChoice> namesakes = new ArrayList<>();
    double bar = Double.NEGATIVE_INFINITY;
    for (Scope.Meaning meaning : scope.meanings(GlobalName.label(argument.name()))) {
      if (isLtac != (meaning.statement() < 0)) {
        continue;
      }
      double score = isLtac ? 0 : -KnnWeights.UNMENTIONED * (1 - coverage(meaning));
      if (!meaning.name().equals(argument.name())) {
        namesakes.add(new ArgumentChoice(meaning.spelling(), score));
      } else if (choices.isEmpty()) {
        choices.add(new ArgumentChoice(meaning.spelling(), score));
        bar = score;
      }
    }
    // Where the author's own is in scope, another must fit better, and is still a guess.
    double penalty = choices.isEmpty() ? 0 : KnnWeights.NAMESAKE;
    namesakes.sort((a, b) -> Double.compare(b.score(), a.score()));
    for (ArgumentChoice namesake : namesakes) {
      if (choices.size() < MOST && namesake.score() > bar) {
        choices.add(new ArgumentChoice(namesake.text(), namesake.score() - penalty));
      }
    }
    choices.sort((a, b) -> Double.compare(b.score(), a.score()));
    return choices;
  }

  /**
   * Returns the share of the symbols that the goal has, in the statement's end or its better side.
   */
  private double coverage(Scope.Meaning meaning) {
    if (inGoal.contains(meaning.name().hashCode())) {
      return 1;
    }
    int says = graph.conclusion(meaning.statement());
    double best = coverage(symbols(says));
    int arity = graph.label(says) == Label.APPLICATION ? graph.arity(says) : 0;
    for (int side = arity - 2; side > 0 && side < arity; side++) {
      int term = graph.child(says, side);
      if (graph.arity(term) > 0) {
        best = Math.max(best, coverage(symbols(term)));
      }
    }
    return best;
  }

  private double coverage(int[] wanted) {
    int found = 0;
    for (int symbol : wanted) {
      found += inGoal.contains(symbol) ? 1 : 0;
    }
    return InverseDocumentFrequency.ratio(found, wanted.length);
  }

  private int[] symbols(int term) {
    int[] found = symbols.get(term);
    if (found == null) {
      found = symbolsOf(term, STATEMENT_VERTICES);
      symbols.put(term, found);
    }
    return found;
  }

  private int[] symbolsOf(int term, int mostVertices) {
    Subgraph part = new Subgraph(graph, term, mostVertices);
    IntOpenHashSet found = new IntOpenHashSet();
    for (int vertex = 0; vertex < part.size(); vertex++) {
      if (Graph.isGlobal(graph.label(part.node(vertex)))) {
        found.add(graph.text(part.node(vertex)).hashCode());
      }
    }
    return found.toIntArray();
  }
}
