package proxima.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import proxima.graph.Graph;
import proxima.graph2tac.Cataloguer;
import proxima.graph2tac.EmbeddingCache;
import proxima.graph2tac.Glossary;
import proxima.graph2tac.Graph2Tac;
import proxima.learn.Library;
import proxima.network.Model;
import proxima.network.ModelFile;
import proxima.network.Nearness;
import proxima.network.Refresh;
import proxima.predict.Scope;
import proxima.search.Goal;
import proxima.store.LibraryKey;
import proxima.torch.Processor;
import proxima.wire.Wire;

/**
 * {@code NetworkPredictions MODEL COUNT} times {@code graph2tac} on the goals of Flocq's proofs,
 * with Flocq and the standard library in scope, and prints the resident memory as it goes. Coq is
 * not asked how names are spelt.
 */
public final class NetworkPredictions {
  private static final int EVERY_NTH_PROOF = 10;
  private static final int REPORTS = 5;

  private NetworkPredictions() {}

  public static void main(String[] arguments) throws Exception {
    Installed installed = new Installed();
    ModelFile file = ModelFile.open(Path.of(arguments[0]));
    Model model = Model.load(file, Processor.named("auto"));
    Glossary glossary = new Glossary(model, Refresh.UPDATE);
    List<Library> libraries =
        installed.keys(List.of("Flocq", "Coq")).stream()
            .map(key -> installed.library(key.name()))
            .toList();
    new Cataloguer(libraries, EmbeddingCache.standard(file, Refresh.UPDATE), null).fill(glossary);
    List<Wire.Proof> proofs = new ArrayList<>();
    for (LibraryKey key : installed.keys(List.of("Flocq"))) {
      List<byte[]> all = installed.recording(key).proofs();
      for (int i = 0; i < all.size(); i += EVERY_NTH_PROOF) {
        proofs.add(Wire.decodeProof(all.get(i)));
      }
    }
    System.out.printf("%d definitions in scope%n", glossary.size());
    time(model, glossary, proofs, new long[Integer.parseInt(arguments[1])]);
  }

  private static void time(Model model, Glossary glossary, List<Wire.Proof> proofs, long[] micros)
      throws IOException {
    int[] readable = IntStream.range(0, model.network().tactics().size()).toArray();
    int[] nearness =
        IntStream.range(0, glossary.size()).map(row -> Nearness.OTHER_PACKAGE).toArray();
    Scope scope = new GlossaryScope(glossary);
    for (int done = 0, next = 0; done < micros.length; next++) {
      Wire.Proof proof = proofs.get(next % proofs.size());
      try (Graph2Tac predictor =
          new Graph2Tac(
              model.network(), glossary, nearness, readable, Graph.of(proof.graph()), scope)) {
        for (int i = 0; i < proof.steps().size() && done < micros.length; i++) {
          long start = System.nanoTime();
          if (predictor
              .predict(new Goal(0, proof.steps().get(i).goal(), 0, 0, new int[0], -1))
              .isEmpty()) {
            throw new IllegalStateException("No prediction in " + proof.name());
          }
          micros[done++] = (System.nanoTime() - start) / 1000;
          if (done % (micros.length / REPORTS) == 0) {
            report(Arrays.copyOf(micros, done));
          }
        }
      }
    }
  }

  private static void report(long[] micros) throws IOException {
    Arrays.sort(micros);
    String resident =
        Files.readAllLines(Path.of("/proc/self/status")).stream()
            .filter(line -> line.startsWith("VmRSS"))
            .findFirst()
            .orElseThrow();
    System.out.printf(
        "%d predictions: median %d us, 90th percentile %d us, %s%n",
        micros.length,
        micros[micros.length / 2],
        micros[micros.length * 9 / 10],
        resident.replaceAll("\\s+", " "));
  }
}
