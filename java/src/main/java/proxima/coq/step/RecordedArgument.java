package proxima.coq.step;

/** What the author wrote in a hole: a hypothesis's name, or a global name. */
public record RecordedArgument(Kind kind, String name) {
  /** Knowledge files store these by their ordinals. */
  public enum Kind {
    HYPOTHESIS,
    /** The step itself introduces this name. */
    FRESH,
    GLOBAL,
    LTAC
  }
}
