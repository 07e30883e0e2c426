package proxima.bench;

import java.util.ArrayList;
import java.util.List;
import proxima.knowledge.StepIndex;
import proxima.knowledge.StepIndexer;
import proxima.learn.Library;
import proxima.learn.LoadPath;
import proxima.store.Entry;
import proxima.store.KnowledgeStore;
import proxima.store.LibraryKey;
import proxima.toolchain.Coqc;
import proxima.wire.Wire;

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
    if (store.open(key) instanceof Entry.Present present) {
      return new StepIndex(key.name(), present.index());
    }
    throw unlearnt(key);
  }

  private static IllegalStateException unlearnt(LibraryKey key) {
    return new IllegalStateException("First run: proxima learn " + key.name());
  }
}
