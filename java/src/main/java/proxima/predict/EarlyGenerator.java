package proxima.predict;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.List;

/**
 * Lets a lazy generator serve an early stage. Making it takes long, so until then the early stage
 * goes without, and a later stage makes up for that.
 */
public final class EarlyGenerator {
  private final LazyGenerator generator;
  private final IntOpenHashSet answered = new IntOpenHashSet();

  public EarlyGenerator(LazyGenerator generator) {
    this.generator = generator;
  }

  public Generator early() {
    return goal -> generator.isMade() ? late().propose(goal) : List.of();
  }

  public Generator late() {
    return goal -> answered.add(goal.node()) ? generator.propose(goal) : List.of();
  }
}
