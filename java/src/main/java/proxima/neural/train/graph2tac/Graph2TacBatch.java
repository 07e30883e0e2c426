package proxima.neural.train.graph2tac;

import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import proxima.neural.graph2tac.GraphBatch;
import proxima.neural.graph2tac.Renumbering;

/**
 * One group of steps, as the inputs of the losses. Definitions go by their places in {@code used}.
 */
final class Graph2TacBatch {
  final Renumbering used = new Renumbering();

  final GraphBatch goals = new GraphBatch();
  final IntArrayList hypothesisOwners = new IntArrayList();
  final IntArrayList tactics = new IntArrayList();
  final IntArrayList arities = new IntArrayList();

  /** Each goal has this many features for its habits, of which these are not zero. */
  int habitFeatures;

  final IntArrayList habitPlaces = new IntArrayList();
  final FloatArrayList habitValues = new FloatArrayList();

  /**
   * These are the right arguments, as places in a list of all the hypotheses followed by the
   * candidates.
   */
  final IntArrayList arguments = new IntArrayList();

  final IntArrayList candidates = new IntArrayList();
  final FloatArrayList logWeights = new FloatArrayList();

  /** This holds the proximity of each candidate to each goal. */
  final IntArrayList proximity = new IntArrayList();

  /**
   * These are the new definitions that the goals mention. They are computed first, so that lemmas
   * about them see what the goals see.
   */
  final DefinitionPass symbols = new DefinitionPass();

  /** These are the other new definitions, followed by random clusters. */
  final DefinitionPass rest = new DefinitionPass();

  int dropoutOffset;

  /** Clusters that go through the definition task together. */
  static final class DefinitionPass {
    final GraphBatch clusters = new GraphBatch();
    final IntArrayList members = new IntArrayList();

    /**
     * This many of the first members count as new, so that what follows sees their computed
     * embeddings.
     */
    int simulatedNew;
  }

  int vertices() {
    return goals.vertices() + symbols.clusters.vertices() + rest.clusters.vertices();
  }
}
