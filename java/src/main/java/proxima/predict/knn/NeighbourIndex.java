package proxima.predict.knn;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;
import java.util.List;
import proxima.knowledge.features.Channel;
import proxima.knowledge.features.GoalFeatures;
import proxima.knowledge.features.LshSignature;
import proxima.knowledge.index.Corpus;
import proxima.knowledge.index.LearntStep;

/** Finds the learnt steps whose goals are most like a given one. */
public final class NeighbourIndex {
  /** A forest over the steps that start at {@code offset}. */
  record OffsetForest(LshForest forest, int offset) {}

  record Neighbour(LearntStep example, double score) {}

  private static final int MOST_KEPT_EXAMPLES = 20_000;

  private final Corpus corpus;
  private final InverseDocumentFrequency idf;
  private final List<OffsetForest> forests;
  private final RecencyBonus bonus;
  private final KnnVariant variant;
  private final RecentSteps recent;
  private final float[] recentBonus;
  private final Int2ObjectOpenHashMap<LearntStep> examples = new Int2ObjectOpenHashMap<>();

  NeighbourIndex(
      Corpus corpus,
      InverseDocumentFrequency idf,
      List<OffsetForest> forests,
      RecencyBonus bonus,
      KnnVariant variant) {
    this.corpus = corpus;
    this.idf = idf;
    this.forests = forests;
    this.bonus = bonus;
    this.variant = variant;
    recent = new RecentSteps(corpus, variant.window(), idf);
    recentBonus = new float[corpus.size() - recent.first()];
    for (int i = 0; i < recentBonus.length; i++) {
      recentBonus[i] = bonusOf(recent.first() + i);
    }
  }

  InverseDocumentFrequency idf() {
    return idf;
  }

  KnnVariant variant() {
    return variant;
  }

  private float bonusOf(int step) {
    return variant.adapts() ? bonus.of(step) : 0;
  }

  /**
   * Returns the most similar first. Of two that are equally similar, the more recent comes first.
   */
  List<Neighbour> nearest(GoalFeatures goal) {
    Best best = new Best();
    float[] similarities = recent.similarities(goal, KnnWeights.CHANNELS);
    for (int i = similarities.length - 1; i >= 0; i--) {
      best.offer(similarities[i] + recentBonus[i], recent.first() + i);
    }
    int[] paths = LshSignature.of(goal);
    GoalSimilarity similarity = new GoalSimilarity(corpus, idf, goal);
    for (OffsetForest placed : forests) {
      int end = recent.first() - placed.offset();
      if (end > 0) {
        for (int found : placed.forest().candidates(paths, end, KnnWeights.FOREST_CANDIDATES)) {
          int step = placed.offset() + found;
          best.offer(similarity.similarity(step, Channel.COUNT) + bonusOf(step), step);
        }
      }
    }
    Neighbour[] neighbours = new Neighbour[best.heap.size()];
    for (int i = neighbours.length - 1; i >= 0; i--) {
      long entry = best.heap.dequeueLong();
      neighbours[i] =
          new Neighbour(example((int) entry), Float.intBitsToFloat((int) (entry >> 32)));
    }
    return Arrays.asList(neighbours);
  }

  private LearntStep example(int step) {
    LearntStep example = examples.get(step);
    if (example == null) {
      if (examples.size() == MOST_KEPT_EXAMPLES) {
        examples.clear();
      }
      example = corpus.example(step);
      examples.put(step, example);
    }
    return example;
  }

  /** Keeps the highest scores so far. The bits of a float that is not negative sort as it does. */
  private static final class Best {
    final LongHeapPriorityQueue heap = new LongHeapPriorityQueue(KnnWeights.NEIGHBOURS + 1);
    float lowest = 0;

    void offer(float score, int step) {
      if (score >= lowest) {
        heap.enqueue(((long) Float.floatToRawIntBits(score) << 32) | step);
        if (heap.size() > KnnWeights.NEIGHBOURS) {
          lowest = Float.intBitsToFloat((int) (heap.dequeueLong() >> 32));
        }
      }
    }
  }
}
