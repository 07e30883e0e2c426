package proxima.knn;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;
import java.util.List;
import proxima.features.Channel;
import proxima.features.GoalFeatures;
import proxima.features.Signature;
import proxima.knowledge.Corpus;
import proxima.knowledge.Example;
import proxima.knowledge.StepIndex;

/** Finds the learnt steps whose goals are most like a given one. */
public final class Neighbourhood {
  /** A forest over the steps that start at {@code offset}. */
  record Grove(Forest forest, int offset) {}

  record Neighbour(Example example, double score) {}

  private static final int MOST_KEPT_EXAMPLES = 20_000;

  private final Corpus corpus;
  private final Rarity rarity;
  private final List<Grove> groves;
  private final Nearness nearness;
  private final Variant variant;
  private final RecentSteps recent;
  private final float[] recentNearness;
  private final Int2ObjectOpenHashMap<Example> examples = new Int2ObjectOpenHashMap<>();

  Neighbourhood(
      Corpus corpus, Rarity rarity, List<Grove> groves, Nearness nearness, Variant variant) {
    this.corpus = corpus;
    this.rarity = rarity;
    this.groves = groves;
    this.nearness = nearness;
    this.variant = variant;
    recent = new RecentSteps(corpus, variant.window(), rarity);
    recentNearness = new float[corpus.size() - recent.first()];
    for (int i = 0; i < recentNearness.length; i++) {
      recentNearness[i] = nearnessOf(recent.first() + i);
    }
  }

  /** The steps of one proof, compared as they are here. */
  Neighbourhood within(StepIndex proof) {
    Nearness none = new Nearness(proof.size(), proof.size(), proof.size());
    return new Neighbourhood(new Corpus(List.of(proof)), rarity, List.of(), none, variant);
  }

  Rarity rarity() {
    return rarity;
  }

  Variant variant() {
    return variant;
  }

  private float nearnessOf(int step) {
    return variant.adapts() ? nearness.of(step) : 0;
  }

  /** From the most similar. Of two that are equally so, the more recent comes first. */
  List<Neighbour> nearest(GoalFeatures goal) {
    Best best = new Best();
    float[] similarities = recent.similarities(goal, Weights.CHANNELS);
    for (int i = similarities.length - 1; i >= 0; i--) {
      best.offer(similarities[i] + recentNearness[i], recent.first() + i);
    }
    int[] paths = Signature.of(goal);
    Probe probe = new Probe(corpus, rarity, goal);
    for (Grove grove : groves) {
      int end = recent.first() - grove.offset();
      if (end > 0) {
        for (int found : grove.forest().candidates(paths, end, Weights.FOREST_CANDIDATES)) {
          int step = grove.offset() + found;
          best.offer(probe.similarity(step, Channel.COUNT) + nearnessOf(step), step);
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

  private Example example(int step) {
    Example example = examples.get(step);
    if (example == null) {
      if (examples.size() == MOST_KEPT_EXAMPLES) {
        examples.clear();
      }
      example = corpus.example(step);
      examples.put(step, example);
    }
    return example;
  }

  /** The highest scores so far. The bits of a score that is not negative sort as it does. */
  private static final class Best {
    final LongHeapPriorityQueue heap = new LongHeapPriorityQueue(Weights.NEIGHBOURS + 1);
    float lowest = 0;

    void offer(float score, int step) {
      if (score >= lowest) {
        heap.enqueue(((long) Float.floatToRawIntBits(score) << 32) | step);
        if (heap.size() > Weights.NEIGHBOURS) {
          lowest = Float.intBitsToFloat((int) (heap.dequeueLong() >> 32));
        }
      }
    }
  }
}
