package proxima;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import proxima.app.cli.ToyProject;
import proxima.coq.graph.Graph;
import proxima.coq.graph.TermBuilder;
import proxima.coq.step.ProofBuilder;
import proxima.coq.wire.Frames;
import proxima.coq.wire.Wire;
import proxima.knowledge.index.StepIndexer;
import proxima.neural.dataset.Dataset;

/** Models, journals and knowledge files are damaged beside their other tests. */
class FuzzTest {
  private static Wire.Proof proof() {
    ProofBuilder proofs = new ProofBuilder();
    TermBuilder terms = proofs.terms;
    Random random = new Random(2);
    int hypothesis = terms.hypothesis("H", terms.random(random, 3, 0, List.of()));
    int goal = terms.goal(terms.random(random, 4, 0, List.of("H")), hypothesis);
    return proofs.step(goal, "rewrite H, (@l H)").step(goal, "intros +x; #t x").proof("p");
  }

  @Test
  void messages() {
    Wire.Goal goal = new Wire.Goal(0, 1, 2, new int[] {3}, -1);
    Wire.Outcome outcome = new Wire.Outcome(Wire.Status.SUCCEEDED, 1, List.of(goal), "");
    Fuzz.bytes(
        Wire.encodeToEngine(new Wire.Ran(proof().graph(), List.of(outcome), false)),
        5000,
        bytes -> {
          byte[] frame = Frames.read(new ByteArrayInputStream(bytes), Frames.MAX_BYTES);
          if (frame != null && Wire.decodeToEngine(frame) instanceof Wire.Ran ran) {
            Graph.of(ran.graph());
          }
        });
  }

  @Test
  void recordings() {
    Wire.Recording recording =
        new Wire.Recording(1, "A", List.of("B"), List.of(Wire.encodeProof(proof())));
    Fuzz.bytes(
        Wire.encodeRecording(recording),
        10_000,
        bytes -> new StepIndexer().index(Wire.decodeRecording(bytes)));
  }

  @Test
  void datasets(@TempDir Path folder) throws Exception {
    Path file = Files.copy(ToyProject.dataset().resolve("dataset"), folder.resolve("dataset"));
    String digest = Dataset.open(folder).digest();
    Fuzz.file(file, 200, () -> assertEquals(digest, Dataset.open(folder).digest()));
  }
}
