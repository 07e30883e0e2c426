package proxima.predict.knn;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import proxima.coq.tactic.Argument;
import proxima.predict.Generator;
import proxima.predict.rank.Candidate;
import proxima.search.prover.Goal;

/**
 * Proposes the k-NN's steps, and remembers those with one lemma. Later stages can then put their
 * lemmas into them, so a user's {@code my_tactic l} is tried with another {@code l}.
 */
public final class LemmaSubstitution implements Generator {
  private static final int MOST_STEPS = 3;
  private static final int MOST_LEMMAS = 5;
  private static final double LEAST_SHARE = 0.01;

  /** The other generators propose these uses of a lemma themselves. */
  private static final Pattern PLAIN_USE =
      Pattern.compile("(now |by |try )?(e?apply|e?rewrite|exact|unfold)\\b");

  private final KnnGenerator knn;
  private final Int2ObjectOpenHashMap<List<StepWithHole>> withHoles = new Int2ObjectOpenHashMap<>();

  public LemmaSubstitution(KnnGenerator knn) {
    this.knn = knn;
  }

  @Override
  public List<Candidate> propose(Goal goal) {
    VoteCounter votes = knn.collectVotes(goal);
    List<Candidate> candidates = votes.count(KnnWeights.PREDICTIONS);
    List<StepWithHole> best = new ArrayList<>(0);
    for (StepWithHole withHole : votes.withHoles()) {
      if (best.size() < MOST_STEPS
          && withHole.share() >= LEAST_SHARE
          && !PLAIN_USE.matcher(withHole.tactic().template().pattern()).lookingAt()) {
        best.add(withHole);
      }
    }
    if (!best.isEmpty()) {
      withHoles.put(goal.node(), best);
    }
    return candidates;
  }

  /**
   * Returns a generator that proposes the donor's candidates, and its likeliest lemmas in the
   * k-NN's steps for the same goal.
   */
  public Generator from(Generator donor) {
    return goal ->
        withSubstitutes(donor.propose(goal), withHoles.getOrDefault(goal.node(), List.of()));
  }

  private static List<Candidate> withSubstitutes(
      List<Candidate> donated, List<StepWithHole> withHoles) {
    if (withHoles.isEmpty()) {
      return donated;
    }
    List<Candidate> candidates = new ArrayList<>(donated);
    Candidate.lemmaProbabilities(donated).entrySet().stream()
        .sorted(Map.Entry.<Argument.Global, Double>comparingByValue().reversed())
        .limit(MOST_LEMMAS)
        .forEach(
            lemma ->
                withHoles.forEach(it -> candidates.add(it.with(lemma.getKey(), lemma.getValue()))));
    return candidates;
  }
}
