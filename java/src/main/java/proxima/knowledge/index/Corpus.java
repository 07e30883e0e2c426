package proxima.knowledge.index;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Several step indexes, from the oldest, with one numbering for all their steps. */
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

  /** Returns which of {@link #indexes} holds a step. */
  public int partOf(int step) {
    int found = Arrays.binarySearch(starts, step);
    return found >= 0 ? found : -found - 2;
  }

  /** Returns the number of a part's first step. */
  public int start(int part) {
    return starts[part];
  }

  public LearntStep example(int step) {
    int part = partOf(step);
    return indexes.get(part).example(step - starts[part]);
  }

  /**
   * Reports each feature with the number of steps that have it. A feature may come several times,
   * and its counts then add up.
   */
  public void forEachFrequency(StepIndex.Counter counter) {
    for (StepIndex index : indexes) {
      index.forEachFrequency(counter);
    }
  }
}
