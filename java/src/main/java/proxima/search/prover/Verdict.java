package proxima.search.prover;

import java.util.List;

/** What came of replaying a script and having the kernel check its proof. */
public sealed interface Verdict {
  /** The script is a proof, which uses these axioms and admitted lemmas directly. */
  record Accepted(List<String> axioms) implements Verdict {}

  record Refused(String reason) implements Verdict {}

  /** The check did not end in time, so the script may still be a proof. */
  record TimedOut() implements Verdict {}

  default boolean isAccepted() {
    return this instanceof Accepted;
  }
}
