package proxima.neural.train.graph2tac;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import proxima.coq.graph.Hashing;
import proxima.neural.dataset.Dataset;
import proxima.neural.dataset.Dataset.Library;
import proxima.neural.dataset.Dataset.Role;
import proxima.neural.train.Schedule;

/** The order of the training steps: each at most once in an epoch, in groups of neighbours. */
final class EpochOrder {
  /** A group is drawn from this many steps in a row. */
  private static final int STRETCH = 8 * Schedule.GROUP_STEPS;

  /**
   * Past this many groups, a library's share grows only as a root. Otherwise one author would set
   * the style.
   */
  private static final double LARGE = 200;

  record Group(Library library, int[] steps, long seed) {}

  private final Dataset dataset;
  private final long seed;
  private List<Group> epoch;
  private long epochNumber;

  EpochOrder(Dataset dataset, long seed) {
    this.dataset = dataset;
    this.seed = seed;
    epoch = shuffle(0);
  }

  int groupsInEpoch() {
    return epoch.size();
  }

  /**
   * Returns the group with this number. It depends on nothing else, so a run can resume anywhere.
   */
  Group group(long number) {
    if (number / epoch.size() != epochNumber) {
      epochNumber = number / epoch.size();
      epoch = shuffle(epochNumber);
    }
    return epoch.get((int) (number % epoch.size()));
  }

  private List<Group> shuffle(long number) {
    Random random = new Random(Hashing.mix(seed, number));
    List<Group> groups = new ArrayList<>();
    for (Library library : dataset.libraries()) {
      IntArrayList steps = trainingSteps(dataset, library);
      for (int start = 0; start < steps.size(); start += STRETCH) {
        IntLists.shuffle(steps.subList(start, Math.min(steps.size(), start + STRETCH)), random);
      }
      List<Group> own = new ArrayList<>();
      for (int start = 0; start < steps.size(); start += Schedule.GROUP_STEPS) {
        int end = Math.min(steps.size(), start + Schedule.GROUP_STEPS);
        own.add(new Group(library, steps.subList(start, end).toIntArray(), random.nextLong()));
      }
      Collections.shuffle(own, random);
      groups.addAll(own.subList(0, (int) Math.min(own.size(), Math.sqrt(own.size() * LARGE))));
    }
    Collections.shuffle(groups, random);
    return groups;
  }

  static IntArrayList trainingSteps(Dataset dataset, Library library) {
    IntArrayList steps = new IntArrayList();
    for (int number = library.firstStep(); number < library.stepsEnd(); number++) {
      Dataset.Sample step = dataset.step(number);
      if (library.role() == Role.TRAINING && !step.isHeldOut() && !step.uses().isEmpty()) {
        steps.add(number);
      }
    }
    return steps;
  }
}
