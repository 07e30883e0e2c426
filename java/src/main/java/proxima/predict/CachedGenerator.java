package proxima.predict;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import java.util.List;
import proxima.predict.rank.Candidate;
import proxima.search.prover.Goal;

/** Remembers a generator's candidates for recent goals, so that a later stage can read them too. */
public final class CachedGenerator implements Generator {
  /** A goal's candidates take a few kilobytes, so this bounds the cache to some megabytes. */
  private static final int MOST_GOALS = 4096;

  private final Generator generator;
  private final Int2ObjectLinkedOpenHashMap<List<Candidate>> byGoal =
      new Int2ObjectLinkedOpenHashMap<>();

  public CachedGenerator(Generator generator) {
    this.generator = generator;
  }

  @Override
  public List<Candidate> propose(Goal goal) {
    List<Candidate> candidates = byGoal.get(goal.node());
    if (candidates == null) {
      candidates = List.copyOf(generator.propose(goal));
      if (byGoal.size() == MOST_GOALS) {
        byGoal.removeFirst();
      }
      byGoal.put(goal.node(), candidates);
    }
    return candidates;
  }
}
