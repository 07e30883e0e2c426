package proxima.search.prover;

import java.util.List;

/** What came of replaying a script and having the kernel check its proof. */
public sealed interface Verdict {
  /** The script is a proof, which uses these axioms and admitted lemmas directly. */
  record Accepted(List<String> axioms) implements Verdict {}

  /**
   * The script is no proof.
   *
   * @param isUndeclared it would be one if the theorem declared more section variables or universes
   */
  record Refused(String reason, boolean isUndeclared) implements Verdict {
    public Refused(String reason) {
      this(reason, false);
    }
  }

  /** The check did not end in time, so the script may still be a proof. */
  record TimedOut() implements Verdict {}

  default boolean isAccepted() {
    return this instanceof Accepted;
  }
}
