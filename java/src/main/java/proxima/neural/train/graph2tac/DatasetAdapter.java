package proxima.neural.train.graph2tac;

import java.util.List;
import java.util.stream.IntStream;
import proxima.coq.graph.Nodes;
import proxima.neural.dataset.Dataset;
import proxima.neural.graph2tac.Embedder;
import proxima.neural.graph2tac.EmbeddingSource;
import proxima.neural.graph2tac.Embeddings;
import proxima.neural.graph2tac.Graph2TacModel;

/** Maps a model onto a dataset that it may not have been trained on. */
public final class DatasetAdapter {
  private DatasetAdapter() {}

  /** Returns a row for each of the dataset's first {@code count} definitions. */
  public static Embeddings embeddings(
      Graph2TacModel model, Dataset dataset, int count, EmbeddingSource wanted) {
    EmbeddingSource embeddingSource = wanted.possibleWith(model.network().shape());
    Embeddings table = new Embeddings(model.network().shape().width());
    Nodes graph = dataset.graph();
    Embedder embedder = new Embedder(model.network(), table, graph, graph::payload);
    while (table.size() < count) {
      int first = table.size();
      List<String> names = DatasetClusters.names(dataset, first);
      long[] hashes =
          IntStream.range(first, first + names.size()).mapToLong(dataset::hash).toArray();
      if (embeddingSource.addRows(hashes, model.table(), table)) {
        embedder.add(dataset.cluster(first), first, names);
      }
    }
    embedder.run();
    return table;
  }
}
