package proxima.coq.step;

/** What the author wrote in a hole: a hypothesis's name, or a global name. */
public record RecordedArgument(Kind kind, String name) {
  /** Stored by its ordinal. */
  public enum Kind {
    HYPOTHESIS,
    /** A name that the step itself introduces. */
    FRESH,
    GLOBAL,
    LTAC
  }
}
