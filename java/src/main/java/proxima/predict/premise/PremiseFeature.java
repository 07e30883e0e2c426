package proxima.predict.premise;

/** What is known of a way to use a premise on a goal. Counts go in as logarithms. */
enum PremiseFeature {
  ALWAYS,
  IN_HYPOTHESIS,
  /** Of the hypothesis that it acts on. */
  AGE,
  /** How many subterms come before the one that it rewrites. */
  POSITION,
  AGREEMENTS,
  MATCHED_RARITY,
  REPEATS,
  CLASHES,
  DOUBTS,
  MET_CONDITIONS,
  OPEN_CONDITIONS,
  /** It leaves no goal. */
  CLOSES,
  LEAVES_VARIABLES,
  /** From the pattern to what replaces it. */
  GROWTH,
  /** What replaces the pattern is in the goal already. */
  CONVERGES,
  /** Of the statement's symbols that the goal has, and of those that it lacks. */
  SHARED_RARITY,
  FOREIGN_RARITY,
  /** The share of the conclusion's symbols that the statement has. */
  COVERAGE,
  HYPOTHESIS,
  SAME_FILE,
  /** In theorems or hypotheses, for those two. */
  DISTANCE,
  SAME_PACKAGE,
  CITED_IN_FILE,
  CITED_IN_PACKAGE,
  CITED_ELSEWHERE,
  /** How alike its name and the theorem's are. */
  NAME;

  static final int COUNT = values().length;
}
