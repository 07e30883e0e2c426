package proxima.predict.knn;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import proxima.coq.step.Step;
import proxima.coq.tactic.Tactic;
import proxima.predict.Generator;
import proxima.predict.knn.NeighbourIndex.Neighbour;
import proxima.predict.rank.Candidate;
import proxima.predict.rank.Signal;
import proxima.search.prediction.StepObserver;
import proxima.search.prover.Goal;

/**
 * Replays one similar proof step by step. Each goal has a place in that proof, which moves on when
 * the proof's step works. The longer that goes well, the cheaper the next step, so that the search
 * spends its budget only where the replay breaks.
 */
public final class ProofSkeleton implements Generator, StepObserver {
  /** After this many steps of another origin, a goal has left the proof. */
  private static final int MOST_STRAYS = 4;

  private static final int MOST_STEPS = 2;

  // These are added to a step's similarity, by where it stands from the goal's place.
  private static final double NEXT = 3;
  private static final double EACH_LOG_DISTANCE = -0.5;
  private static final double BEHIND = -3;

  /** A goal that is this like the author's, from 0 to 1, takes the author's step for free. */
  private static final double SURE_SIMILARITY = 0.6;

  /**
   * Where a goal stands in the proof.
   *
   * @param step the last one that was followed, or -1
   * @param streak how many were followed, halved by each stray step
   */
  private record Place(int step, double streak, int strays) {}

  private record Offer(int goal, String tactic) {}

  private final KnnGenerator knn;
  private final double dissimilarity;
  private final String source;
  private final Int2ObjectOpenHashMap<Place> places = new Int2ObjectOpenHashMap<>();
  private final Map<Offer, Integer> offers = new HashMap<>();

  ProofSkeleton(KnnGenerator knn, double dissimilarity, String source, int root) {
    this.knn = knn;
    this.dissimilarity = dissimilarity;
    this.source = source;
    places.put(root, new Place(-1, 0, 0));
  }

  @Override
  public List<Candidate> propose(Goal goal) {
    Place place = places.get(goal.node());
    if (place == null) {
      return List.of();
    }
    KnnGenerator.Neighbours found = knn.lookUp(goal);
    List<Neighbour> steps = new ArrayList<>(found.neighbours());
    steps.removeIf(
        it ->
            it.example().extent() != Step.Extent.TACTIC
                && it.example().extent() != Step.Extent.CLOSER);
    int next =
        steps.stream()
            .mapToInt(Neighbour::step)
            .filter(step -> step > place.step)
            .min()
            .orElse(Integer.MAX_VALUE);
    steps.sort(
        Comparator.comparingDouble(
            it ->
                -it.score()
                    - (it.step() == next
                        ? NEXT
                        : it.step() < next
                            ? BEHIND
                            : EACH_LOG_DISTANCE * Math.log(it.step() - next))));
    List<Candidate> candidates = new ArrayList<>();
    for (int rank = 0; rank < Math.min(MOST_STEPS, steps.size()); rank++) {
      Neighbour step = steps.get(rank);
      for (Candidate fitted : knn.collectVotes(found, List.of(step)).count(1)) {
        offers.putIfAbsent(new Offer(goal.node(), fitted.tactic().canonicalText()), step.step());
        candidates.add(
            candidate(
                fitted.tactic(),
                place,
                rank,
                Math.min(1, step.score() / KnnWeights.FULL_SIMILARITY)));
      }
    }
    return candidates;
  }

  private Candidate candidate(Tactic tactic, Place place, int rank, double similarity) {
    if (rank == 0 && place.streak >= 2 && similarity >= SURE_SIMILARITY) {
      return Candidate.byRule(tactic, source, Signal.REPLAY_ON_LIKE_GOAL);
    }
    return Candidate.byRule(tactic, source, rank == 0 ? Signal.REPLAY : Signal.REPLAY_OUT_OF_ORDER)
        .with(Signal.DISSIMILARITY, (dissimilarity + 1 - similarity) / (1 + place.streak / 2))
        .with(Signal.POSITION, place.strays);
  }

  @Override
  public void observe(Goal goal, String tactic, List<Goal> left) {
    Place place = places.get(goal.node());
    if (place != null) {
      Integer step = offers.get(new Offer(goal.node(), Tactic.verbatim(tactic).canonicalText()));
      Place after =
          step == null
              ? new Place(place.step, place.streak / 2, place.strays + 1)
              : new Place(step, step > place.step ? place.streak + 1 : 0, 0);
      for (Goal subgoal :
          after.strays > Math.min(MOST_STRAYS, place.step + 2) ? List.<Goal>of() : left) {
        places.merge(
            subgoal.node(), after, (old, other) -> old.streak >= other.streak ? old : other);
      }
    }
  }
}
