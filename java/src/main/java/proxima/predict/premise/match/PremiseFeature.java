package proxima.predict.premise.match;

import java.util.List;

/** What is known about one way to use a premise on a goal. Counts go in as logarithms. */
public enum PremiseFeature {
  ALWAYS,
  IN_HYPOTHESIS,
  /** This counts the hypotheses that are newer than the one that the tactic acts on. */
  AGE,
  /** This is how many subterms come before the one that it rewrites. */
  POSITION,
  AGREEMENTS,
  MATCHED_RARITY,
  REPEATS,
  CLASHES,
  NEEDS_UNFOLDING,
  MET_CONDITIONS,
  OPEN_CONDITIONS,
  /** The tactic leaves no goal. */
  CLOSES,
  LEAVES_VARIABLES,
  /** This is the logarithm of the ratio between the sizes of the result and of the pattern. */
  GROWTH,
  /** The result is in the goal already. */
  CONVERGES,
  /**
   * This sums the rarity of the statement's symbols that the goal has. The next sums that of those
   * that it lacks.
   */
  SHARED_RARITY,
  FOREIGN_RARITY,
  /** This is the share of the conclusion's symbols that the statement has. */
  COVERAGE,
  HYPOTHESIS,
  SAME_FILE,
  /** This counts the theorems or hypotheses between the premise and the goal. */
  DISTANCE,
  /** No proof cites the lemma yet. This is 1 just above the goal, and falls with the distance. */
  UNCITED,
  SAME_PACKAGE,
  CITED_IN_FILE,
  CITED_IN_PACKAGE,
  CITED_ELSEWHERE,
  /** This is how alike its name and the theorem's are. */
  NAME;

  public static final int COUNT = values().length;

  /**
   * The learnt ranker weighs these again, since a search gains by other steps than authors take.
   */
  static final List<PremiseFeature> FOR_RANKER =
      List.of(
          AGREEMENTS,
          CLASHES,
          NEEDS_UNFOLDING,
          MET_CONDITIONS,
          OPEN_CONDITIONS,
          CLOSES,
          GROWTH,
          CONVERGES,
          COVERAGE,
          SAME_FILE,
          SAME_PACKAGE,
          IN_HYPOTHESIS,
          POSITION,
          MATCHED_RARITY,
          REPEATS,
          LEAVES_VARIABLES,
          FOREIGN_RARITY,
          HYPOTHESIS,
          DISTANCE,
          UNCITED,
          CITED_IN_PACKAGE,
          CITED_ELSEWHERE,
          NAME);
}
