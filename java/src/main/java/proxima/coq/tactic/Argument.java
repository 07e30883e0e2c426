package proxima.coq.tactic;

/** What fills a hole of a {@link Template}. */
public sealed interface Argument {
  /** Returns the argument as it must be written at the goal. */
  String text();

  /** A hypothesis or a variable of the goal. */
  record Hypothesis(String text) implements Argument {}

  /** A lemma, a definition or an Ltac definition. */
  record Global(String text) implements Argument {
    // A record's own equals and hashCode link through invokedynamic, which is slow in a cold JVM.
    @Override
    public boolean equals(Object other) {
      return other instanceof Global global && text.equals(global.text);
    }

    @Override
    public int hashCode() {
      return text.hashCode();
    }
  }

  /**
   * A term that Coq has printed, or that is built from such terms. It is in parentheses if it needs
   * them.
   */
  record Term(String text) implements Argument {}

  /** A name that the tactic introduces. */
  record NewName(String text) implements Argument {}
}
