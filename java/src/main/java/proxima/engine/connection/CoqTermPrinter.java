package proxima.engine.connection;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.HashMap;
import java.util.Map;
import proxima.coq.graph.Graph;
import proxima.coq.wire.MalformedMessageException;
import proxima.coq.wire.Wire;
import proxima.predict.TermPrinter;
import proxima.search.prover.Goal;

/** Has Coq print the subterms of one search's goals, each of them once. */
public final class CoqTermPrinter implements TermPrinter {
  private final Connection coq;
  private final Graph graph;
  private final Int2ObjectOpenHashMap<Printed> known = new Int2ObjectOpenHashMap<>();

  CoqTermPrinter(Connection coq, Graph graph) {
    this.coq = coq;
    this.graph = graph;
  }

  @Override
  public Map<Integer, Printed> print(Goal goal, IntList subterms) {
    int[] unknown =
        subterms.intStream().filter(node -> !known.containsKey(node)).distinct().toArray();
    if (unknown.length > 0) {
      Wire.PrintedTerms answer =
          coq.ask(new Wire.PrintTerms(goal.handle(), unknown), Wire.PrintedTerms.class);
      if (answer.texts().size() != unknown.length || answer.types().length != unknown.length) {
        throw new MalformedMessageException("Coq printed other terms than it was asked for");
      }
      graph.append(answer.graph());
      for (int i = 0; i < unknown.length; i++) {
        known.put(unknown[i], new Printed(answer.texts().get(i), answer.types()[i]));
      }
    }
    Map<Integer, Printed> printed = new HashMap<>();
    for (int node : subterms) {
      if (!known.get(node).text().isEmpty()) {
        printed.put(node, known.get(node));
      }
    }
    return printed;
  }
}
