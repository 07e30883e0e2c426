package proxima.predict.knn;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import proxima.coq.graph.Graph;
import proxima.coq.graph.NameParts;
import proxima.coq.graph.Sequent;
import proxima.knowledge.index.StepIndex;
import proxima.predict.Generator;
import proxima.predict.Scope;
import proxima.predict.rank.Candidate;
import proxima.predict.rank.Signal;
import proxima.search.prover.Goal;

/**
 * Follows the proofs of the theorems above that are most like this one. Their lemmas are renamed as
 * the theorem is, so a proof of {@code sum_min} that cites {@code min_l} suggests {@code max_l} for
 * {@code sum_max}.
 */
public final class SimilarProofs implements Generator {
  private static final int MOST_PROOFS = 2;
  private static final int MOST_STEPS = 12;

  private static final double LEAST_LIKENESS = 0.6;

  /** The steps of a theorem that is less alike than this are marked as dissimilar. */
  private static final double SURE_LIKENESS = 1.3;

  private record Follower(KnnGenerator knn, double dissimilarity, String theorem) {}

  private final List<Follower> followers = new ArrayList<>();

  public SimilarProofs(
      NeighbourIndex all,
      List<StepIndex> above,
      String theorem,
      Sequent root,
      Graph graph,
      Scope scope) {
    NameParts name = NameParts.of(theorem);
    for (TheoremLikeness.Scored similar :
        mostSimilar(TheoremLikeness.of(all, above, theorem, root))) {
      Scope renaming = new Renaming(scope, NameParts.of(similar.proof().source()), name);
      followers.add(
          new Follower(
              new KnnGenerator(all.within(similar.proof()), graph, renaming),
              Math.max(0, SURE_LIKENESS - similar.likeness()),
              similar.proof().source()));
    }
  }

  /** Returns a replay of each of the similar proofs, which starts at this goal node. */
  public List<ProofSkeleton> skeletons(int root) {
    return followers.stream()
        .map(it -> new ProofSkeleton(it.knn, it.dissimilarity, "replaying " + it.theorem, root))
        .toList();
  }

  /** Of two that are equally alike, the newer comes first. */
  private static List<TheoremLikeness.Scored> mostSimilar(List<TheoremLikeness.Scored> above) {
    List<TheoremLikeness.Scored> similar = new ArrayList<>(above);
    similar.removeIf(it -> it.likeness() < LEAST_LIKENESS);
    Collections.reverse(similar);
    similar.sort((a, b) -> Double.compare(b.likeness(), a.likeness()));
    return similar.subList(0, Math.min(similar.size(), MOST_PROOFS));
  }

  @Override
  public List<Candidate> propose(Goal goal) {
    List<Candidate> candidates = new ArrayList<>();
    for (Follower follower : followers) {
      List<Candidate> steps = follower.knn.propose(goal);
      for (Candidate step : steps.subList(0, Math.min(steps.size(), MOST_STEPS))) {
        candidates.add(
            new Candidate(step.tactic(), "like " + follower.theorem, step.evidence())
                .with(Signal.DISSIMILARITY, follower.dissimilarity));
      }
    }
    return candidates;
  }

  /** A scope in which a label means what its renamed form does, where that exists. */
  private record Renaming(Scope scope, NameParts from, NameParts to) implements Scope {
    @Override
    public void prepare(Collection<String> labels) {
      List<String> both = new ArrayList<>(labels);
      for (String label : labels) {
        both.add(from.renameLike(to, label));
      }
      scope.prepare(both);
    }

    @Override
    public List<Meaning> meanings(String label) {
      List<Meaning> renamed = scope.meanings(from.renameLike(to, label));
      return renamed.isEmpty() ? scope.meanings(label) : renamed;
    }
  }
}
