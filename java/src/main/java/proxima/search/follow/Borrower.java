package proxima.search.follow;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import proxima.script.Script;
import proxima.search.BorrowedScript;
import proxima.search.Detour;
import proxima.search.Pause;
import proxima.search.limits.Deadline;
import proxima.search.limits.TimeShare;
import proxima.search.prover.Goal;
import proxima.search.trace.Trace;

/**
 * Has the follower take the scripts of similar proofs. Early in a search it only runs them, which
 * is quick. Later it mends those that ran furthest.
 */
public final class Borrower implements Detour {
  /** The share of a script that runs counts this much beside the likeness of its theorem. */
  private static final double WORTH_OF_RUNNING = 0.6;

  /** A script that scores less is seldom mended, and the search makes better use of the time. */
  private static final double LEAST_SCORE = 0.68;

  private static final int MOST_MENDED = 2;

  private record Tried(BorrowedScript script, double score) {}

  private final Follower.Tools tools;

  private final Goal root;
  private final Supplier<List<BorrowedScript>> scripts;
  private final Trace trace;
  private final long limit;
  private final List<Tried> tried = new ArrayList<>();
  private int turns;

  /** {@code limit} is the whole search's. */
  public Borrower(
      Follower.Tools tools,
      Goal root,
      Supplier<List<BorrowedScript>> scripts,
      Trace trace,
      long limit) {
    this.tools = tools;
    this.scripts = scripts;

    this.root = root;
    this.trace = trace;
    this.limit = limit;
  }

  @Override
  public long dueMillis() {
    return switch (turns) {
      case 0 -> TimeShare.BEFORE_REPLAY.of(limit);
      case 1 -> TimeShare.BEFORE_MENDING.of(limit);
      default -> NEVER;
    };
  }

  @Override
  public Optional<Script> find(Pause pause) {
    Deadline end = pause.deadline();
    Optional<Script> found =
        turns == 0
            ? replay(scripts.get(), end.within(TimeShare.REPLAY.of(limit)))
            : mendBest(end.within(TimeShare.MENDING.of(limit)));
    // A turn that an urgent detour has cut short is taken again.
    turns += found.isPresent() || end.clockMillisLeft() > 0 ? 1 : 0;
    return found;
  }

  private Optional<Script> replay(List<BorrowedScript> scripts, Deadline deadline) {
    for (int i = 0; i < scripts.size() && !deadline.hasPassed(); i++) {
      BorrowedScript script = scripts.get(i);
      Follower follower = Follower.besideSearch(tools, root, script.text(), deadline);
      double share = follower.shareThatRuns();
      trace.borrowed(script.theorem(), "runs " + Math.round(100 * share) + "% of");
      Optional<Mend> whole = share == 1 ? follower.mend(() -> false) : Optional.empty();
      if (whole.isPresent()) {
        return whole.map(Mend::asTactic);
      }
      tried.add(new Tried(script, script.likeness() + WORTH_OF_RUNNING * share));
    }
    return Optional.empty();
  }

  /** The first script gets the most patience. */
  private Optional<Script> mendBest(Deadline deadline) {
    Set<String> theorems = new HashSet<>();
    List<BorrowedScript> best =
        tried.stream()
            .sorted(Comparator.comparingDouble(it -> -it.score))
            .filter(it -> it.score >= LEAST_SCORE && theorems.add(it.script.theorem()))
            .limit(MOST_MENDED)
            .map(Tried::script)
            .toList();
    for (int i = 0; i < best.size() && !deadline.hasPassed(); i++) {
      long patience = TimeShare.STALLED_MENDING.of(limit) / (i + 1);
      Optional<Mend> mend =
          Follower.besideSearch(tools, root, best.get(i).text(), deadline)
              .mend(() -> false, patience);
      trace.borrowed(best.get(i).theorem(), mend.isPresent() ? "mends" : "cannot mend");
      if (mend.isPresent()) {
        return mend.map(Mend::asTactic);
      }
    }
    return Optional.empty();
  }
}
