package proxima.predict.knn;

import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import proxima.knowledge.features.Channel;
import proxima.knowledge.features.GoalFeatures;
import proxima.knowledge.index.Corpus;
import proxima.knowledge.index.StepIndex;

/**
 * Compares one goal with single steps. Similar steps share many feature sets, so each set is read
 * once.
 */
final class GoalSimilarity {
  /** This many of the first channels describe the conclusion. */
  static final int OF_CONCLUSION = 2;

  private static final float UNKNOWN = -1;

  private final Corpus corpus;
  private final JaccardIndex[] goal = new JaccardIndex[Channel.COUNT];
  private final Long2DoubleOpenHashMap known = new Long2DoubleOpenHashMap(512);

  GoalSimilarity(Corpus corpus, InverseDocumentFrequency idf, GoalFeatures features) {
    this.corpus = corpus;
    known.defaultReturnValue(UNKNOWN);
    for (int channel = 0; channel < goal.length; channel++) {
      goal[channel] = new JaccardIndex(idf, features.channel(channel));
    }
  }

  /** Returns the weighted sum of the similarities in the first so many channels. */
  float similarity(int step, int channels) {
    int part = corpus.partOf(step);
    StepIndex index = corpus.indexes().get(part);
    int[] sets = index.sets(step - corpus.start(part));
    float sum = 0;
    for (int channel = 0; channel < channels; channel++) {
      long key = ((long) (part * Channel.COUNT + channel) << Integer.SIZE) | sets[channel];
      float similarity = (float) known.get(key);
      if (similarity == UNKNOWN) {
        goal[channel].measure(index.features(sets[channel]));
        similarity = goal[channel].similarity(0);
        known.put(key, similarity);
      }
      sum += KnnWeights.CHANNELS[channel] * similarity;
    }
    return sum;
  }
}
