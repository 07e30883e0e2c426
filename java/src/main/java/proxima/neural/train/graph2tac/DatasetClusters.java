package proxima.neural.train.graph2tac;

import java.util.List;
import java.util.stream.IntStream;
import proxima.neural.dataset.Dataset;

/** The clusters of a dataset, each known by its first definition. */
final class DatasetClusters {
  private DatasetClusters() {}

  static int firstOf(Dataset dataset, int definition) {
    int first = definition;
    while (first > 0 && dataset.cluster(first - 1) == dataset.cluster(definition)) {
      first--;
    }
    return first;
  }

  static List<String> names(Dataset dataset, int first) {
    int size = dataset.graph().arity(dataset.cluster(first));
    return IntStream.range(first, first + size).mapToObj(dataset::name).toList();
  }
}
