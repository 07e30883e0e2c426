package proxima.predict.knn;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import proxima.knowledge.features.Channel;
import proxima.knowledge.features.FeatureSet;
import proxima.knowledge.features.GoalFeatures;
import proxima.knowledge.index.Corpus;
import proxima.knowledge.index.StepIndex;

/**
 * Exact search over the last steps of a corpus, through an inverted index of their feature sets.
 */
final class RecentSteps {
  /** Features share a list by their high bits, and a posting holds the low ones under its set. */
  private static final int LOW_BITS = 4;

  private static final int LOW_MASK = (1 << LOW_BITS) - 1;
  private static final int LISTS = FeatureSet.COUNT >>> LOW_BITS;

  private final int first;
  private final InverseDocumentFrequency idf;
  private final int[] setOf;
  private final int[] totals;
  private final int[] shared;
  private final int[] starts = new int[LISTS + 1];
  private final int[] postings;

  RecentSteps(Corpus corpus, int window, InverseDocumentFrequency idf) {
    this.idf = idf;
    first = Math.max(0, corpus.size() - window);
    setOf = new int[(corpus.size() - first) * Channel.COUNT];
    List<int[]> sets = distinctSets(corpus);
    totals = new int[sets.size()];
    shared = new int[sets.size()];
    for (int set = 0; set < totals.length; set++) {
      totals[set] = idf.total(sets.get(set));
      count(sets.get(set));
    }
    for (int list = 0; list < LISTS; list++) {
      starts[list + 1] += starts[list];
    }
    postings = new int[starts[LISTS]];
    for (int set = totals.length - 1; set >= 0; set--) {
      post(set, sets.get(set));
    }
  }

  private List<int[]> distinctSets(Corpus corpus) {
    List<int[]> sets = new ArrayList<>();
    int at = 0;
    for (int part = corpus.partOf(first); part < corpus.indexes().size(); part++) {
      StepIndex index = corpus.indexes().get(part);
      Int2IntOpenHashMap numbers = new Int2IntOpenHashMap();
      numbers.defaultReturnValue(-1);
      for (int step = Math.max(0, first - corpus.start(part)); step < index.size(); step++) {
        for (int set : index.sets(step)) {
          if (numbers.putIfAbsent(set, sets.size()) < 0) {
            sets.add(index.features(set));
          }
          setOf[at++] = numbers.get(set);
        }
      }
    }
    return sets;
  }

  private void count(int[] features) {
    for (int feature : features) {
      starts[feature >>> LOW_BITS]++;
    }
  }

  private void post(int set, int[] features) {
    for (int feature : features) {
      postings[--starts[feature >>> LOW_BITS]] = (set << LOW_BITS) | (feature & LOW_MASK);
    }
  }

  /** Returns the number of the oldest step that is searched. */
  int first() {
    return first;
  }

  /** Returns for each step from {@link #first}, the weighted sum of its channels' similarities. */
  float[] similarities(GoalFeatures goal, float[] weights) {
    float[] scores = new float[setOf.length / Channel.COUNT];
    for (int channel = 0; channel < Channel.COUNT; channel++) {
      Arrays.fill(shared, 0);
      for (int feature : goal.channel(channel)) {
        credit(feature);
      }
      int total = idf.total(goal.channel(channel));
      addRatios(channel, total, weights[channel], scores);
    }
    return scores;
  }

  private void addRatios(int channel, int total, float weight, float[] scores) {
    int[] sets = setOf;
    int[] sums = shared;
    int[] sizes = totals;
    for (int step = 0, at = channel; step < scores.length; step++, at += Channel.COUNT) {
      int common = sums[sets[at]];
      scores[step] +=
          weight * InverseDocumentFrequency.ratio(common, total + sizes[sets[at]] - common);
    }
  }

  private void credit(int feature) {
    int weight = idf.of(feature);
    int[] sums = shared;
    int[] sets = postings;
    int list = feature >>> LOW_BITS;
    for (int at = starts[list], end = starts[list + 1]; at < end; at++) {
      if (((sets[at] ^ feature) & LOW_MASK) == 0) {
        sums[sets[at] >>> LOW_BITS] += weight;
      }
    }
  }
}
