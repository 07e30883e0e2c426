package proxima.search.follow;

import java.util.ArrayList;
import proxima.search.BorrowedScript;
import java.util.Comparator;
import proxima.search.limits.Deadline;
import proxima.search.Detour;
import proxima.search.prover.Goal;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import proxima.script.Script;
import java.util.Set;
import java.util.function.Supplier;
import proxima.search.limits.TimeShare;
import proxima.search.trace.Trace;

/**
 * Has the follower take the scripts of similar proofs. Early in a search it only runs them, which is
 * quick. Later it mends those that ran furthest.
 */
public final class Borrower {
  /** The share of a script that runs counts this much beside the likeness of its theorem. */
  private static final double WORTH_OF_RUNNING = 0.6;

  /** A script that scores less is seldom mended, and the search makes better use of the time. */
  private static final double LEAST_SCORE = 0.75;

  private static final int MOST_MENDED = 2;

  private record Tried(BorrowedScript script, double score) {}

  private final Follower.Tools tools;
  private final Goal root;
  private final Supplier<List<BorrowedScript>> scripts;
  private final Trace trace;
  private final List<Tried> tried = new ArrayList<>();

  public Borrower(Follower.Tools tools, Goal root, Supplier<List<BorrowedScript>> scripts, Trace trace) {
    this.tools = tools;
    this.root = root;
    this.scripts = scripts;
    this.trace = trace;
  }

  /** Returns the two detours for a search with this limit. */
  public List<Detour> detours(long limit) {
    return List.of(
        new Detour(TimeShare.BEFORE_REPLAY.of(limit), it -> replay(it.within(TimeShare.REPLAY.of(limit)))),
        new Detour(TimeShare.BEFORE_MENDING.of(limit), it -> mend(it.within(TimeShare.MENDING.of(limit)))));
  }

  private Follower follower(BorrowedScript script, Deadline deadline) {
    return Follower.besideSearch(tools, root, script.text(), deadline);
  }

  private Optional<Script> replay(Deadline deadline) {
    for (BorrowedScript script : scripts.get()) {
      Follower follower = follower(script, deadline);
      double share = deadline.hasPassed() ? 0 : follower.shareThatRuns();
      trace.borrowed(script.theorem(), "runs %.0f%% of".formatted(100 * share));
      Optional<Mend> whole = share == 1 ? follower.mend(() -> false) : Optional.empty();
      if (whole.isPresent()) {
        return whole.map(Mend::asTactic);
      }
      tried.add(new Tried(script, script.likeness() + WORTH_OF_RUNNING * share));
    }
    return Optional.empty();
  }

  private Optional<Script> mend(Deadline deadline) {
    tried.sort(Comparator.comparingDouble(it -> -it.score));
    Set<String> theorems = new HashSet<>();
    List<Tried> best =
        tried.stream().filter(it -> it.score >= LEAST_SCORE && theorems.add(it.script.theorem())).limit(MOST_MENDED).toList();
    for (int i = 0; i < best.size(); i++) {
      BorrowedScript script = best.get(i).script;
      Deadline own = i + 1 < best.size() ? deadline.share(0.65) : deadline;
      Optional<Mend> mend = follower(script, own).mend(() -> false);
      trace.borrowed(script.theorem(), mend.isPresent() ? "mends" : "cannot mend");
      if (mend.isPresent()) {
        return mend.map(Mend::asTactic);
      }
    }
    return Optional.empty();
  }
}
