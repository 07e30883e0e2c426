package proxima.knowledge.index;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Indexes in a row, from the oldest, with their steps numbered through. */
public final class Corpus {
  private final List<StepIndex> indexes = new ArrayList<>();
  private final int[] starts;

  public Corpus(List<StepIndex> all) {
    for (StepIndex index : all) {
      if (index.size() > 0) {
        indexes.add(index);
      }
    }
    starts = new int[indexes.size() + 1];
    for (int i = 0; i < indexes.size(); i++) {
      starts[i + 1] = starts[i] + indexes.get(i).size();
    }
  }

  public int size() {
    return starts[indexes.size()];
  }

  public List<StepIndex> indexes() {
    return indexes;
  }

  /** Which of {@link #indexes} holds a step. */
  public int partOf(int step) {
    int found = Arrays.binarySearch(starts, step);
    return found >= 0 ? found : -found - 2;
  }

  /** The number of a part's first step. */
  public int start(int part) {
    return starts[part];
  }

  public LearntStep example(int step) {
    int part = partOf(step);
    return indexes.get(part).example(step - starts[part]);
  }

  /** Gives features with how many steps have them. One may come again, and its counts add up. */
  public void forEachFrequency(StepIndex.Counter counter) {
    for (StepIndex index : indexes) {
      index.forEachFrequency(counter);
    }
  }
}
