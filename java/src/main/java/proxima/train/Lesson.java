package proxima.train;

import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import proxima.network.GraphBatch;
import proxima.network.Renumbering;

/** One group of steps, as the inputs of the losses. Definitions go by their places in {@code used}. */
final class Lesson {
  final Renumbering used = new Renumbering();

  final GraphBatch goals = new GraphBatch();
  final IntArrayList hypothesisOwners = new IntArrayList();
  final IntArrayList tactics = new IntArrayList();

  /** Each counts all the hypotheses, and then the candidates. */
  final IntArrayList arguments = new IntArrayList();

  final IntArrayList candidates = new IntArrayList();
  final FloatArrayList logWeights = new FloatArrayList();

  /** For each goal, that of each candidate. */
  final IntArrayList nearness = new IntArrayList();

  final GraphBatch clusters = new GraphBatch();
  final IntArrayList members = new IntArrayList();

  /** The goals see the computed embeddings of so many of the first members. */
  int rehearsed;

  int dropoutOffset;

  int vertices() {
    return goals.vertices() + clusters.vertices();
  }
}
