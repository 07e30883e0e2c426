package proxima.benchmarks;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import proxima.coq.graph.Graph;
import proxima.coq.wire.Wire;
import proxima.knowledge.index.Corpus;
import proxima.knowledge.index.Knowledge;
import proxima.knowledge.index.StepIndex;
import proxima.knowledge.index.StepIndexer;
import proxima.knowledge.store.LibraryKey;
import proxima.predict.Scope;
import proxima.predict.knn.KnnGenerator;
import proxima.predict.knn.KnnVariant;
import proxima.predict.knn.NeighbourIndex;
import proxima.predict.knn.NeighbourIndexBuilder;
import proxima.search.prover.Goal;

/**
 * {@code Predictions TIMES PACKAGE} times {@code knn} on the goals of a package's proofs, knowing
 * the whole standard library that many times over. Coq is not asked what is in scope: every name
 * is, with the goal's conclusion for its statement.
 */
public final class Predictions {
  private static final int EVERY_NTH_PROOF = 10;

  private record Everything(int statement) implements Scope {
    @Override
    public void prepare(Collection<String> labels) {}

    @Override
    public List<Meaning> meanings(String label) {
      return List.of(new Meaning(label, label, statement), new Meaning(label, label, -1));
    }
  }

  private Predictions() {}

  public static void main(String[] arguments) throws Exception {
    Installed installed = new Installed();
    List<StepIndex> loaded = new ArrayList<>();
    for (int copy = 0; copy < Integer.parseInt(arguments[0]); copy++) {
      installed.keys(List.of("Coq")).forEach(key -> loaded.add(installed.index(key)));
    }
    NeighbourIndexBuilder builder = new NeighbourIndexBuilder();
    List<Long> micros = new ArrayList<>();
    for (LibraryKey key : installed.keys(List.of(arguments[1]))) {
      List<StepIndex> above = new ArrayList<>();
      for (byte[] encoded : installed.recording(key).proofs()) {
        Wire.Proof proof = Wire.decodeProof(encoded);
        if (above.size() % EVERY_NTH_PROOF == 0) {
          time(
              builder.of(new Knowledge(key.name(), loaded, above), KnnVariant.BEST), proof, micros);
        }
        above.add(StepIndexer.ofProof(proof));
      }
    }
    Collections.sort(micros);
    System.out.printf(
        "%d steps known, %d goals: median %d us, 90th percentile %d us%n",
        new Corpus(loaded).size(),
        micros.size(),
        micros.get(micros.size() / 2),
        micros.get(micros.size() * 9 / 10));
  }

  private static void time(NeighbourIndex known, Wire.Proof proof, List<Long> micros) {
    Graph graph = Graph.of(proof.graph());
    KnnGenerator knn =
        new KnnGenerator(known, graph, new Everything(graph.child(proof.steps().get(0).goal(), 0)));
    for (Wire.Step step : proof.steps()) {
      long start = System.nanoTime();
      if (knn.propose(new Goal(0, step.goal(), 0, 0, new int[0], -1)).isEmpty()) {
        throw new IllegalStateException("No prediction in " + proof.name());
      }
      micros.add((System.nanoTime() - start) / 1000);
    }
  }
}
