package proxima.predict.premise.index;

/** What a tactic does with a premise. */
public enum PremiseUse {
  APPLY,
  REWRITE,
  REVERSE,
  /** The tactic applies it to a hypothesis. */
  FORWARD,
  /** The tactic goes between a boolean and the proposition that it reflects, with SSReflect. */
  VIEW;

  public boolean rewrites() {
    return this == REWRITE || this == REVERSE;
  }
}
