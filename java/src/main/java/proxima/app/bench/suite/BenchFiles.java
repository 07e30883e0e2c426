package proxima.app.bench.suite;

import proxima.coq.source.SourceProof;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** The libraries of a benchmark: installed ones, or those of a project. */
public interface BenchFiles {
  /** Empty unless it is compiled. */
  Optional<BenchFile> find(String library);

  /** Does at once, and in parallel, what {@link #proofs} would do one by one. */
  void prepare(List<BenchFile> sites) throws IOException, InterruptedException;

  List<SourceProof> proofs(BenchFile site) throws IOException, InterruptedException;

  /** With the user's paths in place of those of any copies. */
  String inUsersTerms(String message);
}
