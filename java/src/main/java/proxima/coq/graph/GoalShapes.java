package proxima.coq.graph;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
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
    IntToLongFunction payloads = payloads(variables::get);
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

  /**
   * Returns a coarser hash, for goals of which one is provable if the other is. It also leaves out
   * a hypothesis that nothing mentions, if another has its type. {@code elim} and {@code inversion}
   * leave such hypotheses behind.
   */
  public long withoutRepetitions(Sequent goal) {
    // A variable stands for how many others are mentioned first. Definitions may use those of a
    // section unseen, so these stand for themselves.
    Int2LongOpenHashMap variables = new Int2LongOpenHashMap(goal.size());
    for (int i = 0; i < goal.size(); i++) {
      if (goal.isSectionVariable(i)) {
        variables.put(graph.payload(goal.declaration(i)), textHash(goal.declaration(i)));
      }
    }
    IntToLongFunction payloads =
        payloads(name -> variables.computeIfAbsent(name, unused -> variables.size()));
    hasher.nextRound();
    long hash = Hashing.mix(0, hasher.hash(goal.conclusion(), payloads));
    LongOpenHashSet types = new LongOpenHashSet(goal.size());
    for (int i = goal.size() - 1; i >= 0; i--) {
      long declaration = hasher.hash(goal.declaration(i), payloads);
      int name = graph.payload(goal.declaration(i));
      hash += types.add(declaration) ? declaration : 0;
      hash += variables.containsKey(name) ? Hashing.mix(declaration, variables.get(name)) : 0;
    }
    return hash;
  }

  /** {@code variables} gives the hash for the number of a variable's name. */
  private IntToLongFunction payloads(IntToLongFunction variables) {
    Int2IntOpenHashMap evars = new Int2IntOpenHashMap(0);
    return node ->
        switch (graph.label(node)) {
          case VARIABLE -> variables.applyAsLong(graph.payload(node));
          case HYPOTHESIS -> 0;
          case EVAR -> {
            evars.putIfAbsent(graph.payload(node), evars.size());
            yield evars.get(graph.payload(node));
          }
          default -> Graph.hasText(graph.label(node)) ? textHash(node) : graph.payload(node);
        };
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
