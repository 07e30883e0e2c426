package proxima.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import proxima.coq.graph.Graph;
import proxima.coq.wire.Wire;
import proxima.knowledge.library.Library;
import proxima.knowledge.store.LibraryKey;
import proxima.neural.graph2tac.BeamLimits;
import proxima.neural.graph2tac.BeamPredictor;
import proxima.neural.graph2tac.EmbeddingSource;
import proxima.neural.graph2tac.FileHabits;
import proxima.neural.graph2tac.Graph2TacFile;
import proxima.neural.graph2tac.Graph2TacModel;
import proxima.neural.graph2tac.Proximity;
import proxima.neural.torch.ComputeDevice;
import proxima.predict.Scope;
import proxima.predict.graph2tac.DefinitionEmbeddings;
import proxima.predict.graph2tac.EmbeddingCache;
import proxima.predict.graph2tac.EmbeddingCacheFiller;
import proxima.predict.graph2tac.Graph2TacGenerator;
import proxima.search.prover.Goal;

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
    Graph2TacFile file = Graph2TacFile.open(Path.of(arguments[0]));
    Graph2TacModel model = Graph2TacModel.load(file, ComputeDevice.named("auto"));
    DefinitionEmbeddings embeddingTable = new DefinitionEmbeddings(model, EmbeddingSource.UPDATE);
    List<Library> libraries =
        installed.keys(List.of("Flocq", "Coq")).stream()
            .map(key -> installed.library(key.name()))
            .toList();
    new EmbeddingCacheFiller(libraries, EmbeddingCache.standard(file, EmbeddingSource.UPDATE), null)
        .fill(embeddingTable);
    List<Wire.Proof> proofs = new ArrayList<>();
    for (LibraryKey key : installed.keys(List.of("Flocq"))) {
      List<byte[]> all = installed.recording(key).proofs();
      for (int i = 0; i < all.size(); i += EVERY_NTH_PROOF) {
        proofs.add(Wire.decodeProof(all.get(i)));
      }
    }
    System.out.printf("%d definitions in scope%n", embeddingTable.size());
    time(model, embeddingTable, proofs, new long[Integer.parseInt(arguments[1])]);
  }

  private static void time(
      Graph2TacModel model,
      DefinitionEmbeddings embeddingTable,
      List<Wire.Proof> proofs,
      long[] micros)
      throws IOException {
    int[] readable = IntStream.range(0, model.network().tactics().size()).toArray();
    int[] bonus =
        IntStream.range(0, embeddingTable.size()).map(row -> Proximity.OTHER_PACKAGE).toArray();
    Scope scope = new EmbeddingsScope(embeddingTable);
    for (int done = 0, next = 0; done < micros.length; next++) {
      Wire.Proof proof = proofs.get(next % proofs.size());
      Graph2TacGenerator predictor =
          new Graph2TacGenerator(
              new BeamPredictor(model.network(), BeamLimits.DEFAULT),
              embeddingTable,
              bonus,
              new FileHabits(readable.length),
              readable,
              Graph.of(proof.graph()),
              scope);
      try {
        for (int i = 0; i < proof.steps().size() && done < micros.length; i++) {
          long start = System.nanoTime();
          if (predictor
              .propose(new Goal(0, proof.steps().get(i).goal(), 0, 0, new int[0], -1))
              .isEmpty()) {
            throw new IllegalStateException("No prediction in " + proof.name());
          }
          micros[done++] = (System.nanoTime() - start) / 1000;
          if (done % (micros.length / REPORTS) == 0) {
            report(Arrays.copyOf(micros, done));
          }
        }
      } finally {
        predictor.release();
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
