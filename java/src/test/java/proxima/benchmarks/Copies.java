package proxima.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import proxima.coq.graph.GlobalName;
import proxima.coq.wire.Wire;
import proxima.knowledge.store.KnowledgeStore;
import proxima.knowledge.store.LibraryKey;

/**
 * {@code Copies FOLDER LIBRARY COPY...} fills a cache folder with what a library loads, and stores
 * all of that again for each copy, whose {@code .vo} is in the working folder.
 */
public final class Copies {
  private Copies() {}

  public static void main(String[] arguments) throws Exception {
    Installed installed = new Installed();
    KnowledgeStore target = installed.store.writingTo(Path.of(arguments[0]));
    LibraryKey library = installed.keys(List.of(arguments[1])).get(0);
    List<LibraryKey> loaded = installed.keys(installed.recording(library).loads());
    loaded.add(library);
    List<byte[]> proofs = new ArrayList<>();
    long steps = 0;
    for (LibraryKey key : loaded) {
      target.keep(key);
      proofs.addAll(installed.recording(key).proofs());
      steps += installed.index(key).size();
    }
    for (String copy : List.of(arguments).subList(2, arguments.length)) {
      target.save(
          LibraryKey.of(copy, Path.of(GlobalName.label(copy) + ".vo")),
          Wire.encodeRecording(
              new Wire.Recording(Wire.RECORDING_VERSION, copy, List.of(), proofs)));
    }
    System.out.println(steps * (arguments.length - 1) + " steps");
  }
}
