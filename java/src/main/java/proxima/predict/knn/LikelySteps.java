package proxima.predict.knn;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import proxima.predict.Generator;
import proxima.predict.rank.Candidate;
import proxima.predict.rank.Evidence;
import proxima.search.prover.Goal;

/**
 * Proposes what a learnt generator does, and keeps its likeliest steps for a later stage to vary.
 */
public final class LikelySteps implements Generator {
  private static final int MOST = 12;

  private final Generator learnt;
  private final Int2ObjectOpenHashMap<List<Candidate>> kept = new Int2ObjectOpenHashMap<>();

  public LikelySteps(Generator learnt) {
    this.learnt = learnt;
  }

  @Override
  public List<Candidate> propose(Goal goal) {
    List<Candidate> candidates = learnt.propose(goal);
    kept.put(
        goal.node(),
        candidates.stream()
            .filter(it -> !it.tactic().arguments().isEmpty())
            .sorted(Comparator.comparingDouble(LikelySteps::amountOfEvidence))
            .limit(MOST)
            .toList());
    return candidates;
  }

  /** All the evidence of a learnt step speaks against it: its surprisal and its dissimilarity. */
  private static double amountOfEvidence(Candidate step) {
    double sum = 0;
    for (Evidence evidence : step.evidence()) {
      sum += evidence.amount();
    }
    return sum;
  }

  /**
   * Returns the steps with arguments that were kept for a goal, from the likeliest, and forgets
   * them.
   */
  public List<Candidate> take(Goal goal) {
    return Objects.requireNonNullElse(kept.remove(goal.node()), List.of());
  }
}
