package proxima.predict.knn;

import java.util.ArrayList;
import java.util.List;
import proxima.coq.graph.NameParts;
import proxima.coq.graph.Sequent;
import proxima.knowledge.features.GoalFeatures;
import proxima.knowledge.index.Corpus;
import proxima.knowledge.index.StepIndex;

/** Compares the goal's theorem with those above it, by their statements and their names. */
final class TheoremLikeness {
  /**
   * A proof above. Its likeness is that of the statements, from 0 to 1, plus some for the names.
   */
  record Scored(StepIndex proof, double likeness) {}

  private static final double NAME_WEIGHT = 0.5;

  private TheoremLikeness() {}

  /** Returns the proofs that have steps, in their order. */
  static List<Scored> of(NeighbourIndex all, List<StepIndex> proofs, String theorem, Sequent root) {
    Corpus above = new Corpus(proofs);
    NameParts name = NameParts.of(theorem);
    GoalSimilarity similarity =
        new GoalSimilarity(above, all.idf(), new GoalFeatures(root, new GoalFeatures.Cache()));
    double whole = KnnWeights.CHANNELS[0] + KnnWeights.CHANNELS[1];
    List<Scored> scored = new ArrayList<>();
    for (int part = 0; part < above.indexes().size(); part++) {
      StepIndex proof = above.indexes().get(part);
      double likeness =
          similarity.similarity(above.start(part), GoalSimilarity.OF_CONCLUSION) / whole
              + NAME_WEIGHT * name.similarity(NameParts.of(proof.source()));
      scored.add(new Scored(proof, likeness));
    }
    return scored;
  }
}
