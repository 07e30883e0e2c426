package proxima.predict;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import proxima.predict.rank.Candidate;
import proxima.search.prover.Goal;

/** Makes a generator only when it is first asked for candidates, because making it takes long. */
public final class LazyGenerator implements Generator {
  private final Supplier<Generator> maker;
  private @Nullable Generator made;

  public LazyGenerator(Supplier<Generator> maker) {
    this.maker = maker;
  }

  public boolean isMade() {
    return made != null;
  }

  @Override
  public List<Candidate> propose(Goal goal) {
    if (made == null) {
      made = maker.get();
    }
    return made.propose(goal);
  }
}
