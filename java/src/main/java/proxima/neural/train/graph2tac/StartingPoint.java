package proxima.neural.train.graph2tac;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import proxima.coq.graph.Hashing;
import proxima.coq.step.BaseTactic;
import proxima.neural.dataset.Dataset;
import proxima.neural.dataset.Dataset.Library;
import proxima.neural.graph2tac.EmbeddingSource;
import proxima.neural.graph2tac.Embeddings;
import proxima.neural.graph2tac.Graph2TacFile;
import proxima.neural.graph2tac.Graph2TacModel;
import proxima.neural.graph2tac.Graph2TacNetwork;
import proxima.neural.graph2tac.Graph2TacShape;
import proxima.neural.graph2tac.TrainedTable;
import proxima.neural.model.ModelFile;
import proxima.neural.torch.ComputeDevice;
import proxima.neural.train.BaseModel;

/** What a run starts from: nothing, or a model, whose tactics and definitions it then keeps. */
public final class StartingPoint {
  /** The network and the embeddings of the dataset's definitions before the first update. */
  record Start(Graph2TacNetwork network, Embeddings embeddings) {}

  private final @Nullable Graph2TacFile file;
  private final String name;
  private TrainedTable inherited = new TrainedTable(new long[0], new Embeddings(1));

  public StartingPoint(BaseModel base) throws IOException {
    ModelFile model = base.file();
    file = model == null ? null : Graph2TacFile.open(model.path());
    name = base.name();
  }

  public Optional<Graph2TacShape> shape() {
    return Optional.ofNullable(file).map(Graph2TacFile::shape);
  }

  String name() {
    return name;
  }

  Start start(Dataset dataset, Graph2TacSettings settings, ComputeDevice device)
      throws IOException {
    List<BaseTactic> tactics = new ArrayList<>(file == null ? List.of() : file.tactics());
    Set<BaseTactic> known = new HashSet<>(tactics);
    dataset.tactics().stream().filter(known::add).forEach(tactics::add);
    Graph2TacNetwork network =
        Graph2TacNetwork.random(settings.shape(), tactics, device, settings.schedule().seed());
    int count = dataset.trainingDefinitions();
    if (file == null) {
      Embeddings table = new Embeddings(settings.shape().width());
      for (int definition = 0; definition < count; definition++) {
        table.addRandom(Hashing.mix(settings.schedule().seed(), dataset.hash(definition)));
      }
      return new Start(network, table);
    }
    try (Graph2TacModel model = Graph2TacModel.load(file, device)) {
      network.copyWeights(model.network());
      inherited = model.table();
      return new Start(
          network, DatasetAdapter.embeddings(model, dataset, count, EmbeddingSource.UPDATE));
    }
  }

  /** Leaves out what no other file can load, such as a definition inside its section. */
  TrainedTable table(Dataset dataset, Embeddings learnt) {
    Embeddings all = new Embeddings(learnt.width());
    all.addAll(learnt);
    int trained = all.size();
    SortedMap<Long, Integer> rows = new TreeMap<>();
    for (int row = 0; row < inherited.hashes().length; row++) {
      rows.put(inherited.hashes()[row], all.size());
      all.add(inherited.embeddings(), row);
    }
    for (Library library : dataset.libraries()) {
      for (int entry = library.firstEntry(); entry < library.lastingEnd(); entry++) {
        int definition = dataset.definition(entry);
        if (definition < trained) {
          rows.put(dataset.hash(definition), definition);
        }
      }
    }
    return TrainedTable.of(rows, all);
  }

  /** Returns every library whose proofs the result has learnt from. */
  SortedSet<String> libraries(Dataset dataset) {
    SortedSet<String> names = new TreeSet<>();
    if (file != null) {
      names.addAll(file.file().manifest().libraries());
    }
    names.addAll(dataset.trainingLibraries());
    return names;
  }
}
