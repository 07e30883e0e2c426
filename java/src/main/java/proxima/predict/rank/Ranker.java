package proxima.predict.rank;

import java.util.ArrayList;
import java.util.List;
import proxima.coq.graph.Hashing;
import proxima.coq.tactic.Tactic;
import proxima.search.prediction.Prediction;

/**
 * Prices candidates. A candidate costs the sum of its evidence, each piece at its rate in the
 * {@link Signal} table.
 *
 * @param round 1 for a search's first round, and one more after each restart
 */
public record Ranker(int round) {
  private static final double LARGEST_NOISE_FACTOR = 2;

  /** Returns the cheapest first. Candidates of equal cost keep their order. */
  public List<Prediction> rank(List<Candidate> candidates) {
    List<Prediction> predictions = new ArrayList<>(candidates.size());
    for (Candidate candidate : candidates) {
      predictions.add(
          new Prediction(
              candidate.tactic(), cost(candidate), candidate.source(), commitment(candidate)));
    }
    predictions.sort(Prediction.CHEAPEST_FIRST);
    return predictions;
  }

  private double cost(Candidate candidate) {
    double cost = 0;
    for (Evidence evidence : candidate.evidence()) {
      cost += evidence.signal().unitCost * evidence.amount();
    }
    return round > 1 ? cost * noise(candidate.tactic()) : cost;
  }

  /**
   * Sends a restarted search down other paths. The noise is a factor, so that a step that is nearly
   * certain stays so.
   */
  private double noise(Tactic tactic) {
    double power = (double) Hashing.mix(Hashing.of(tactic.canonicalText()), round) / Long.MAX_VALUE;
    return Math.pow(LARGEST_NOISE_FACTOR, power);
  }

  private static double commitment(Candidate candidate) {
    double commitment = 0;
    for (Evidence evidence : candidate.evidence()) {
      commitment = Math.max(commitment, evidence.signal().commitment);
    }
    return commitment;
  }
}
