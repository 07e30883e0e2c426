package proxima.engine.solver;

/** What {@code combined} can go without, so that a benchmark can tell what each part adds. */
enum SolverPart {
  KNN("knn"),
  SIMILAR_PROOFS("analogy"),
  PREMISES("premises"),
  UNFOLDING_RULES("openers"),
  DECISION_PROCEDURES("closers"),
  LEMMA_SUBSTITUTION("refill"),
  LEMMA_RERANKER("endorsement"),
  NETWORK("network"),
  TERMS("terms"),
  NORMALISING("normalising"),
  CASES("cases"),
  INDUCTION("induction"),
  FORWARD_REASONING("forward"),
  REPLAY("replay"),
  PATIENCE("patience"),
  PROGRESS("progress"),
  RANKER("ranker"),
  VALUE("value"),
  HABITS("habits");

  /** Users write this after {@code combined-without-}, so it must never change. */
  final String suffix;

  SolverPart(String suffix) {
    this.suffix = suffix;
  }
}
