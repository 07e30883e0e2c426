package proxima.neural.train.graph2tac;

import proxima.neural.graph2tac.GraphBatch;
import proxima.neural.graph2tac.Renumbering;
import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * One group of steps, as the inputs of the losses. Definitions go by their places in {@code used}.
 */
final class Graph2TacBatch {
  final Renumbering used = new Renumbering();

  final GraphBatch goals = new GraphBatch();
  final IntArrayList hypothesisOwners = new IntArrayList();
  final IntArrayList tactics = new IntArrayList();

  /** Each counts all the hypotheses, and then the candidates. */
  final IntArrayList arguments = new IntArrayList();

  final IntArrayList candidates = new IntArrayList();
  final FloatArrayList logWeights = new FloatArrayList();

  /** For each goal, that of each candidate. */
  final IntArrayList proximity = new IntArrayList();

  /** The new definitions that the goals mention. The lemmas about them must see what goals see. */
  final DefinitionPass symbols = new DefinitionPass();

  /** The other new definitions, and then the drills. */
  final DefinitionPass rest = new DefinitionPass();

  int dropoutOffset;

  /** Clusters that go through the definition task together. */
  static final class DefinitionPass {
    final GraphBatch clusters = new GraphBatch();
    final IntArrayList members = new IntArrayList();

    /** What follows sees the computed embeddings of so many of the first members. */
    int simulatedNew;
  }

  int vertices() {
    return goals.vertices() + symbols.clusters.vertices() + rest.clusters.vertices();
  }
}
