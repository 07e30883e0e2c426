package proxima.app.bench.suite;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import proxima.coq.source.SourceProof;

/** The libraries of a benchmark: installed ones, or those of a project. */
public interface BenchFiles {
  /** Returns nothing unless the library is compiled. */
  Optional<BenchFile> find(String library);

  /** Finds the proofs of many files in parallel, so that {@link #proofs} need not wait for each. */
  void prepare(List<BenchFile> sites) throws IOException, InterruptedException;

  List<SourceProof> proofs(BenchFile site) throws IOException, InterruptedException;

  /** Replaces the paths of Proxima's copies in a message with the user's own. */
  String inUsersTerms(String message);
}
