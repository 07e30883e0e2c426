package proxima.engine.solver;

import java.util.Locale;

/**
 * What {@code combined} can go without, so that a benchmark can tell what each part adds. Users
 * write these names, so renaming one needs an entry in the changelog.
 */
enum SolverPart {
  KNN,
  SIMILAR_PROOFS,
  PREMISES,
  UNFOLDING,
  DECISION_PROCEDURES,
  NETWORK,
  WITNESSES,
  NORMALISING,
  CASES,
  INDUCTION,
  FORWARD,
  SATURATION,
  CLAIMS,
  RANKER;

  /** Returns the name of the solver that lacks this part. */
  String solverWithout() {
    return "combined-without-" + name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
