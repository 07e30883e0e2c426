package proxima.coq.graph;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.function.IntToLongFunction;

/**
 * Hashes the goals of one graph so that the names of hypotheses, the order of unlike hypotheses and
 * the numbers of existential variables make no difference.
 */
public final class GoalShapes {
  private final Graph graph;
  private final TermHasher hasher;
  private final Int2LongOpenHashMap textHashes = new Int2LongOpenHashMap();
  private final Int2LongOpenHashMap shapes = new Int2LongOpenHashMap();

  public GoalShapes(Graph graph) {
    this.graph = graph;
    hasher = new TermHasher(graph);
  }

  public long of(int goal) {
    if (!shapes.containsKey(goal)) {
      shapes.put(goal, hash(new Sequent(graph, goal)));
    }
    return shapes.get(goal);
  }

  /** A variable stands for its type and for how many of that type come before it. */
  private long hash(Sequent goal) {
    Int2LongOpenHashMap variables = new Int2LongOpenHashMap(goal.size());
    Long2IntOpenHashMap alike = new Long2IntOpenHashMap(goal.size());
    Int2IntOpenHashMap evars = new Int2IntOpenHashMap(0);
    IntToLongFunction payloads =
        node ->
            switch (graph.label(node)) {
              case VARIABLE -> variables.get(graph.payload(node));
              case HYPOTHESIS -> 0;
              case EVAR -> {
                evars.putIfAbsent(graph.payload(node), evars.size());
                yield evars.get(graph.payload(node));
              }
              default -> Graph.hasText(graph.label(node)) ? textHash(node) : graph.payload(node);
            };
    hasher.nextRound();
    long context = 0;
    for (int i = 0; i < goal.size(); i++) {
      long declaration = hasher.hash(goal.declaration(i), payloads);
      long variable = Hashing.mix(declaration, alike.addTo(declaration, 1));
      variables.put(graph.payload(goal.declaration(i)), variable);
      context += variable;
    }
    return Hashing.mix(context, hasher.hash(goal.conclusion(), payloads));
  }

  /** A text is hashed by its letters, so that a goal has one shape in every graph. */
  private long textHash(int node) {
    long hash = textHashes.get(graph.payload(node));
    if (hash == 0) {
      hash = Hashing.of(graph.text(node));
      textHashes.put(graph.payload(node), hash);
    }
    return hash;
  }
}
