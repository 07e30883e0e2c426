package proxima.predict;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.List;

/**
 * Lets a lazy generator serve an early stage. Making it takes long, so until then the early stage
 * goes without, and a later stage makes up for that.
 */
public final class EarlyGenerator {
  private final LazyGenerator generator;

  /** The early stage answers for these goals, also when a search starts a second graph. */
  private final IntOpenHashSet answered = new IntOpenHashSet();

  public EarlyGenerator(LazyGenerator generator) {
    this.generator = generator;
  }

  public Generator early() {
    return goal -> {
      if (!generator.isMade()) {
        return List.of();
      }
      answered.add(goal.node());
      return generator.propose(goal);
    };
  }

  public Generator late() {
    return goal -> answered.contains(goal.node()) ? List.of() : generator.propose(goal);
  }
}
