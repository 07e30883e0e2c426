package proxima.neural.train.graph2tac;

import it.unimi.dsi.fastutil.ints.Int2DoubleLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Random;
import java.util.function.IntPredicate;
import proxima.neural.dataset.Dataset;
import proxima.neural.dataset.Dataset.Target;
import proxima.neural.graph2tac.Proximity;

/**
 * Samples the definitions that compete in the arguments' softmax. Each stands for as many as the
 * inverse of its chance, so that the softmax's sum is right on average.
 */
final class NegativeSampler {
  private static final float CITED_ODDS = 8;

  /** The proofs of a group's goals, and the places that the proofs above them cite. */
  record Focus(int[] proofs, IntSet cited) {}

  private final float[] popularity;

  NegativeSampler(Dataset dataset) {
    popularity = new float[dataset.definitions()];
    for (Dataset.Library library : dataset.libraries()) {
      for (int step : EpochOrder.trainingSteps(dataset, library)) {
        Target use = dataset.step(step).uses().get(0);
        for (int argument : use.arguments()) {
          if (argument >= 0) {
            popularity[dataset.definition(argument)]++;
          }
        }
      }
    }
    for (int i = 0; i < popularity.length; i++) {
      popularity[i] = (float) Math.pow(popularity[i] + 0.5, 0.6);
    }
  }

  /**
   * Adds about {@code count} of the eligible places to those chosen, with their weights'
   * logarithms. Favours what is often used, and what stands near the proofs or is cited above them.
   */
  void draw(
      LibraryScope inScope,
      Focus focus,
      IntPredicate isEligible,
      int count,
      Random random,
      Int2DoubleLinkedOpenHashMap chosen) {
    float[] odds = new float[inScope.size()];
    double total = 0;
    for (int place = 0; place < odds.length; place++) {
      if (isEligible.test(place)) {
        odds[place] =
            popularity[inScope.definition(place)] * closeness(inScope, place, focus.proofs);
        odds[place] *= focus.cited.contains(place) ? CITED_ODDS : 1;
        total += odds[place];
      }
    }
    double untilNext = random.nextDouble();
    for (int place = 0; place < odds.length; place++) {
      if (odds[place] > 0) {
        double chance = Math.min(1, count * odds[place] / total);
        untilNext -= chance;
        if (untilNext < 0) {
          untilNext++;
          chosen.putIfAbsent(place, -Math.log(chance));
        }
      }
    }
  }

  private static float closeness(LibraryScope inScope, int place, int[] proofs) {
    if (!inScope.isOwn(place)) {
      return 1;
    }
    float closest = 0;
    for (int proof : proofs) {
      int proximity = inScope.proximity(place, proof);
      if (proximity != Proximity.OUT_OF_SCOPE) {
        closest =
            Math.max(closest, 3 + (proximity == Proximity.SAME_FILE ? 0 : 60f / (proximity - 4)));
      }
    }
    return closest;
  }
}
