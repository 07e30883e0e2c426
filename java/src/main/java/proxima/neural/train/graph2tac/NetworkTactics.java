package proxima.neural.train.graph2tac;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import proxima.coq.step.BaseTactic;
import proxima.neural.dataset.Dataset;

/** Translates a dataset's numbers of base tactics into those of a network. */
final class NetworkTactics {
  private final int size;
  private final int[] numbers;

  NetworkTactics(List<BaseTactic> known, Dataset dataset) {
    size = known.size();
    Map<BaseTactic, Integer> places = new HashMap<>();
    for (int i = 0; i < known.size(); i++) {
      places.putIfAbsent(known.get(i), i);
    }
    numbers =
        dataset.tactics().stream().mapToInt(it -> places.getOrDefault(it, Dataset.NONE)).toArray();
  }

  /** Returns how many the network has. */
  int size() {
    return size;
  }

  /** Returns {@link Dataset#NONE} for one that the network lacks. */
  int of(int tactic) {
    return numbers[tactic];
  }
}
