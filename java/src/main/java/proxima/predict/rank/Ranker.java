package proxima.predict.rank;

import java.util.ArrayList;
import java.util.List;
import proxima.coq.tactic.Tactic;
import proxima.neural.ranker.Features;
import proxima.search.prediction.Prediction;
import proxima.search.prediction.SearchNoise;

/**
 * Turns candidates into predictions. A candidate costs the sum of its evidence, each piece at its
 * rate in the {@link Signal} table. The evidence also goes on as features, for the learnt ranker.
 *
 * @param stage names the generators, whose probabilities do not all mean the same
 */
public record Ranker(SearchNoise noise, String stage) {
  private static final double LARGEST_NOISE_FACTOR = 2;
  private static final double LARGEST_AMOUNT = 12;

  /** Returns the cheapest first. Candidates of equal cost keep their order. */
  public List<Prediction> rank(List<Candidate> candidates) {
    List<Prediction> predictions = new ArrayList<>(candidates.size());
    for (Candidate candidate : candidates) {
      predictions.add(
          new Prediction(
              candidate.tactic(),
              cost(candidate),
              candidate.source(),
              commitment(candidate),
              features(candidate)));
    }
    predictions.sort(Prediction.CHEAPEST_FIRST);
    return predictions;
  }

  private double cost(Candidate candidate) {
    double cost = 0;
    for (Evidence evidence : candidate.evidence()) {
      cost += evidence.signal().unitCost * evidence.amount();
    }
    return noise.isFirst() ? cost : cost * noise(candidate.tactic());
  }

  /**
   * Sends another search down other paths. The noise is a factor, so that a step that is nearly
   * certain stays so.
   */
  private double noise(Tactic tactic) {
    return Math.pow(LARGEST_NOISE_FACTOR, noise.of(tactic.canonicalText()));
  }

  private static double commitment(Candidate candidate) {
    double commitment = 0;
    for (Evidence evidence : candidate.evidence()) {
      commitment = Math.max(commitment, evidence.signal().commitment);
    }
    return commitment;
  }

  private Features features(Candidate candidate) {
    Features.Builder features = new Features.Builder();
    for (Evidence evidence : candidate.evidence()) {
      double amount = Math.max(-LARGEST_AMOUNT, Math.min(LARGEST_AMOUNT, evidence.amount()));
      if (evidence.signal() == Signal.SURPRISAL) {
        features.choice("model", stage);
        features.add(Features.of("surprisal", stage.hashCode()), amount / 3);
        // A library's name has a dot, and that of a proof above has none.
        features.choice(
            "source", candidate.source().indexOf('.') < 0 ? candidate.source() : "a library");
      } else {
        features.add(evidence.signal().name(), Math.signum(amount) * Math.sqrt(Math.abs(amount)));
      }
    }
    features.addAll(candidate.details());
    return features.build();
  }
}
