package proxima.neural.train.graph2tac;

import proxima.neural.dataset.Dataset;
import proxima.neural.graph2tac.Graph2TacNetwork;

/** Translates a dataset's numbers of base tactics into those of a network. */
final class NetworkTactics {
  private final int size;
  private final int[] numbers;

  NetworkTactics(Graph2TacNetwork network, Dataset dataset) {
    size = network.tactics().size();
    numbers = dataset.tactics().stream().mapToInt(network.tacticNumbers()).toArray();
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
