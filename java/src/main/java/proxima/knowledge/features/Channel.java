package proxima.knowledge.features;

/** The sides from which two goals are compared. Each has a similarity of its own. */
public enum Channel {
  /** This is the top of the conclusion, which decides what kind of tactic applies. */
  FORM,
  CONCLUSION,
  CONTEXT,
  /** This is the last hypothesis, which the step before has often just made. */
  NEWEST;

  public static final int COUNT = values().length;
}
