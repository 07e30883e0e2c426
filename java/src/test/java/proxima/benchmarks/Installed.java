package proxima.benchmarks;

import java.util.ArrayList;
import java.util.List;
import proxima.coq.toolchain.Coqc;
import proxima.coq.wire.Wire;
import proxima.knowledge.index.StepIndex;
import proxima.knowledge.index.StepIndexer;
import proxima.knowledge.library.Library;
import proxima.knowledge.library.LoadPath;
import proxima.knowledge.store.KnowledgeStore;
import proxima.knowledge.store.LibraryKey;
import proxima.knowledge.store.StoredIndex;

/** The installed libraries that {@code proxima learn} has learnt. */
final class Installed {
  final KnowledgeStore store = KnowledgeStore.standard(new StepIndexer());
  private final LoadPath loadPath;

  Installed() throws Exception {
    try (Coqc coqc = new Coqc()) {
      loadPath = new LoadPath(coqc.release(), coqc.libraryFolder(), System.getenv(), List.of());
    }
  }

  List<LibraryKey> keys(List<String> names) throws Exception {
    List<LibraryKey> keys = new ArrayList<>();
    List<String> libraries = names.stream().filter(name -> !name.startsWith("Proxima.")).toList();
    for (Library library : loadPath.select(libraries)) {
      keys.add(LibraryKey.of(library.name(), library.vo()));
    }
    return keys;
  }

  Library library(String name) {
    return loadPath.find(name).orElseThrow();
  }

  Wire.Recording recording(LibraryKey key) {
    return Wire.decodeRecording(store.recording(key).orElseThrow(() -> unlearnt(key)));
  }

  StepIndex index(LibraryKey key) {
    if (store.open(key) instanceof StoredIndex.Present present) {
      return new StepIndex(key.name(), present.index());
    }
    throw unlearnt(key);
  }

  private static IllegalStateException unlearnt(LibraryKey key) {
    return new IllegalStateException("First run: proxima learn " + key.name());
  }
}
