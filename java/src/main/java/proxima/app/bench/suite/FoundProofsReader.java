package proxima.app.bench.suite;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import proxima.coq.source.SourceProof;
import proxima.knowledge.learn.DataSplit;
import proxima.knowledge.learn.FoundProofs;
import proxima.support.BadRequestException;

/** Reads the proofs that a benchmark found, for a dataset. */
public final class FoundProofsReader {
  private FoundProofsReader() {}

  /**
   * Takes one proof for each theorem of the training libraries. It leaves out the held-out
   * theorems, so that validation still compares with authors.
   */
  public static FoundProofs read(Path run, Set<String> training, BenchFiles files)
      throws IOException, InterruptedException, BadRequestException {
    Map<Theorem, String> scripts = new TreeMap<>(Theorem.IN_ORDER);
    ResultsFile.ofFinishedRun(run)
        .forEach(
            row -> {
              // Mutual theorems have a line for each goal.
              if (row.script().lines().count() == 1
                  && training.contains(row.theorem().library())
                  && !DataSplit.isHeldOut(row.name())) {
                scripts.putIfAbsent(row.theorem(), row.script().replaceFirst("\\.$", ""));
              }
            });
    Map<String, List<FoundProofs.Script>> byLibrary = new HashMap<>();
    for (Suite.Part part : new Suite(List.copyOf(scripts.keySet())).parts(files)) {
      List<SourceProof> proofs = part.proofs(files);
      List<FoundProofs.Script> found = new ArrayList<>();
      for (int i = 0; i < proofs.size(); i++) {
        String tactic = requireNonNull(scripts.get(part.theorems().get(i)));
        found.add(new FoundProofs.Script(proofs.get(i).start(), tactic));
      }
      byLibrary.put(part.file().library().name(), found);
    }
    return new FoundProofs(byLibrary);
  }
}
