package proxima.app.tune;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import proxima.app.bench.suite.BenchFile;
import proxima.app.bench.suite.BenchFiles;
import proxima.coq.graph.Hashing;
import proxima.coq.source.SourceProof;

/**
 * Places in one file at which searches start: at a theorem, or after one of its author's steps. The
 * goals there are nearer to their proofs, so long proofs teach too.
 *
 * @param offsets in order, and at most one in each proof
 */
public record StartingPoints(BenchFile file, List<Integer> offsets) {
  /** Each file must be compiled, so fewer would waste time, and more would mean fewer files. */
  private static final int USUAL_IN_A_FILE = 20;

  private static final int HELD_OUT_ONE_IN = 5;
  private static final int AT_THE_THEOREM_ONE_IN = 3;

  /** Draws up to this many places from the theorems that are held out, or from the others. */
  static List<StartingPoints> draw(
      List<BenchFile> files, BenchFiles sites, int count, boolean isHeldOut, long seed)
      throws IOException, InterruptedException {
    Random random = new Random(seed);
    List<BenchFile> order = new ArrayList<>(files);
    Collections.shuffle(order, random);
    List<StartingPoints> drawn = new ArrayList<>();
    int left = count;
    for (int i = 0, prepared = 0; i < order.size() && left > 0; i++) {
      if (i == prepared) {
        // At least these files are still needed, so Coq may as well read them side by side.
        prepared = Math.min(order.size(), i + 1 + (left - 1) / USUAL_IN_A_FILE);
        sites.prepare(order.subList(i, prepared));
      }
      BenchFile file = order.get(i);
      List<SourceProof> proofs = new ArrayList<>(sites.proofs(file));
      proofs.removeIf(it -> !it.isProvedTheorem() || isHeldOut(file, it) != isHeldOut);
      Collections.shuffle(proofs, random);
      int share = Math.max(USUAL_IN_A_FILE, left / (order.size() - i));
      List<Integer> offsets =
          proofs.stream()
              .limit(Math.min(left, share))
              .map(it -> offset(it, random))
              .sorted()
              .toList();
      if (!offsets.isEmpty()) {
        drawn.add(new StartingPoints(file, offsets));
        left -= offsets.size();
      }
    }
    return drawn;
  }

  private static boolean isHeldOut(BenchFile file, SourceProof proof) {
    return Math.floorMod(Hashing.of(file.library().name() + " " + proof.name()), HELD_OUT_ONE_IN)
        == 0;
  }

  /** No goal is left after the last step. */
  private static int offset(SourceProof proof, Random random) {
    int inner = proof.stepEnds().size() - 1;
    return inner < 1 || random.nextInt(AT_THE_THEOREM_ONE_IN) == 0
        ? proof.start()
        : proof.stepEnds().get(random.nextInt(inner));
  }
}
