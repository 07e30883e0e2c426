package proxima.predict.premise;

/** What a tactic does with a premise. */
enum PremiseUse {
  APPLY,
  REWRITE,
  REVERSE,
  /** The tactic applies it to a hypothesis. */
  FORWARD,
  /** The tactic goes between a boolean and the proposition that it reflects, with SSReflect. */
  VIEW;

  boolean rewrites() {
    return this == REWRITE || this == REVERSE;
  }
}
