package proxima.coq.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntToLongFunction;

/** Hashes terms bottom-up, visiting each node once per round and using no stack. */
final class TermHasher {
  private final Graph graph;
  private final IntArrayList pending = new IntArrayList();
  private long[] hashes = new long[0];
  private int[] rounds = new int[0];
  private int round = 1;

  TermHasher(Graph graph) {
    this.graph = graph;
  }

  /** Forgets all hashes, because names now stand for other things. */
  void nextRound() {
    round++;
  }

  /** {@code payloads} gives the hash of what a node carries beside its label and its children. */
  long hash(int root, IntToLongFunction payloads) {
    if (rounds.length < graph.size()) {
      hashes = Arrays.copyOf(hashes, graph.size() * 3 / 2);
      rounds = Arrays.copyOf(rounds, hashes.length);
    }
    pending.push(root);
    while (!pending.isEmpty()) {
      int node = pending.topInt();
      if (rounds[node] == round) {
        pending.popInt();
      } else if (!pushUnhashedChildren(node)) {
        long hash = Hashing.mix(graph.label(node).ordinal(), payloads.applyAsLong(node));
        for (int i = 0; i < graph.arity(node); i++) {
          hash = Hashing.mix(hash, hashes[graph.child(node, i)]);
        }
        hashes[node] = hash;
        rounds[node] = round;
      }
    }
    return hashes[root];
  }

  private boolean pushUnhashedChildren(int node) {
    int before = pending.size();
    for (int i = graph.arity(node) - 1; i >= 0; i--) {
      if (rounds[graph.child(node, i)] != round) {
        pending.push(graph.child(node, i));
      }
    }
    return pending.size() > before;
  }
}
