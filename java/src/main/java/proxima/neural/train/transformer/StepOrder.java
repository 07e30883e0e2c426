package proxima.neural.train.transformer;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntLists;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import proxima.coq.graph.Hashing;
import proxima.neural.dataset.Dataset;

/** The order in which the transformer sees the training steps. It depends on the seed alone. */
final class StepOrder {
  /** Past this many steps a library's share grows as a root, or one author would set the style. */
  private static final double LARGE = 1600;

  private final List<IntArrayList> libraries = new ArrayList<>();
  private final long seed;
  private IntArrayList epoch;
  private long epochNumber;

  StepOrder(Dataset dataset, long seed) {
    this.seed = seed;
    for (Dataset.Library library : dataset.libraries()) {
      if (library.role() == Dataset.Role.TRAINING) {
        libraries.add(
            IntArrayList.toList(
                IntStream.range(library.firstStep(), library.stepsEnd())
                    .filter(step -> dataset.isPrinted(step) && !dataset.step(step).isHeldOut())));
      }
    }
    epoch = shuffle(0);
  }

  int stepsInEpoch() {
    return epoch.size();
  }

  /**
   * Returns the step at this place in the run, which goes on through as many epochs as it needs.
   */
  int step(long place) {
    if (place / epoch.size() != epochNumber) {
      epochNumber = place / epoch.size();
      epoch = shuffle(epochNumber);
    }
    return epoch.getInt((int) (place % epoch.size()));
  }

  private IntArrayList shuffle(long number) {
    Random random = new Random(Hashing.mix(seed, number));
    IntArrayList all = new IntArrayList();
    for (IntArrayList library : libraries) {
      IntList steps = IntLists.shuffle(library.clone(), random);
      all.addAll(steps.subList(0, (int) Math.min(steps.size(), Math.sqrt(steps.size() * LARGE))));
    }
    IntLists.shuffle(all, random);
    return all;
  }
}
