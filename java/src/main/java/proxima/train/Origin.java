package proxima.train;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import proxima.dataset.Dataset;
import proxima.dataset.Dataset.Library;
import proxima.graph.Hashing;
import proxima.network.Embeddings;
import proxima.network.Model;
import proxima.network.ModelFile;
import proxima.network.Network;
import proxima.network.Refresh;
import proxima.network.TrainedTable;
import proxima.step.BaseTactic;
import proxima.torch.Processor;

/** What a run starts from: nothing, or a model, whose tactics and definitions it then keeps. */
public final class Origin {
  private final @Nullable ModelFile file;
  private TrainedTable inherited = new TrainedTable(new long[0], new Embeddings(1));

  public Origin(@Nullable ModelFile file) {
    this.file = file;
  }

  String name() {
    return file == null ? "nothing" : file.id();
  }

  Student student(Dataset dataset, Settings settings, Processor processor) throws IOException {
    List<BaseTactic> tactics =
        new ArrayList<>(file == null ? List.of() : file.manifest().tactics());
    Set<BaseTactic> known = new HashSet<>(tactics);
    dataset.tactics().stream().filter(known::add).forEach(tactics::add);
    Network network = Network.random(settings.architecture(), tactics, processor, settings.seed());
    int count = dataset.trainingDefinitions();
    if (file == null) {
      Embeddings table = new Embeddings(settings.architecture().width());
      for (int definition = 0; definition < count; definition++) {
        table.addRandom(Hashing.mix(settings.seed(), dataset.hash(definition)));
      }
      return new Student(network, table, settings);
    }
    try (Model model = Model.load(file, processor)) {
      network.copyWeights(model.network());
      inherited = model.table();
      return new Student(
          network, Transfer.embeddings(model, dataset, count, Refresh.UPDATE), settings);
    }
  }

  /** Leaves out what no other file can load, such as a definition inside its section. */
  TrainedTable table(Dataset dataset, Student student) {
    Embeddings all = new Embeddings(student.table.embeddings().width());
    all.addAll(student.table.embeddings());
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

  /** Every library whose proofs the result has learnt from. */
  SortedSet<String> libraries(Dataset dataset) {
    SortedSet<String> names = new TreeSet<>();
    if (file != null) {
      names.addAll(file.manifest().libraries());
    }
    dataset.libraries().stream()
        .filter(library -> library.role() == Dataset.Role.TRAINING)
        .forEach(library -> names.add(library.name()));
    return names;
  }
}
