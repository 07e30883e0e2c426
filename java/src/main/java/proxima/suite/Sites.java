package proxima.suite;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import proxima.source.Proof;

/** The libraries of a benchmark: installed ones, or those of a project. */
public interface Sites {
  /** Empty unless it is compiled. */
  Optional<Site> find(String library);

  /** Does at once, and in parallel, what {@link #proofs} would do one by one. */
  void prepare(List<Site> sites) throws IOException, InterruptedException;

  List<Proof> proofs(Site site) throws IOException, InterruptedException;

  /** With the user's paths in place of those of any copies. */
  String inUsersTerms(String message);
}
