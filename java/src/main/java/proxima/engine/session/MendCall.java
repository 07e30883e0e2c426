package proxima.engine.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import proxima.coq.graph.GlobalName;
import proxima.coq.source.Source;
import proxima.coq.wire.Wire;
import proxima.engine.connection.Connection;
import proxima.engine.connection.CoqProver;
import proxima.engine.llm.Advisor;
import proxima.script.Idioms;
import proxima.script.Script;
import proxima.script.ScriptPrinter;
import proxima.search.Detour;
import proxima.search.Pause;
import proxima.search.follow.Drafts;
import proxima.search.follow.Follower;
import proxima.search.follow.Gap;
import proxima.search.follow.Mend;
import proxima.search.follow.NameGuesser;
import proxima.search.limits.Deadline;
import proxima.search.limits.Limits;
import proxima.search.prover.Goal;
import proxima.search.prover.TestResult;
import proxima.search.prover.Verdict;
import proxima.search.result.SearchResult;
import proxima.search.result.SearchStatistics;

/**
 * Has the follower mend a broken proof for {@code proxima repair}, or a stale cache for {@code
 * synth}.
 */
record MendCall(Connection coq, CoqProver prover, Follower.Tools tools, Goal root) {
  private static final int TEST_MILLIS = 100;
  private static final int MOST_GAPS_SHOWN = 20;

  /** A language model, and the scripts that it has written. */
  record Helper(Advisor advisor, Drafts drafts) {}

  /** A false statement needs no search. */
  Wire.Followed repair(Wire.Following following, Deadline deadline, Optional<Helper> helper) {
    Follower follower = Follower.of(tools, following, deadline);
    follower.begin(this::isFalse);
    // An outline keeps its gaps, for which `proxima prove` asks later.
    Mend mend =
        helper
            .filter(it -> !following.mayStayOpen() && !following.defines())
            .flatMap(it -> withHelp(follower, it, deadline.share(Follower.SHARE_FOR_MENDING)))
            .or(() -> follower.goOn(() -> false))
            .orElseGet(follower::withGaps);
    List<Wire.Gap> gaps = new ArrayList<>();
    TestResult test =
        mend.gaps().isEmpty()
            ? TestResult.UNTESTABLE
            : prover.test(root, TEST_MILLIS).doubtingAxioms();
    for (Gap gap : mend.gaps()) {
      String shown = gaps.size() < MOST_GAPS_SHOWN ? prover.showWithHypotheses(gap.goal()) : "";
      gaps.add(new Wire.Gap(shown, test.isRefuted(), String.join("\n", test.values())));
    }
    List<Wire.Rename> renames = new ArrayList<>();
    mend.renames().forEach((old, now) -> renames.add(new Wire.Rename(old, now)));
    // A hypothesis's name says nothing about another proof.
    renames.removeIf(
        it ->
            tools.coq().spellings(GlobalName.label(it.now())).isEmpty()
                && !NameGuesser.isSuccessor(it.now()));
    return new Wire.Followed(new Source(mend.text()).bytes(), gaps, renames, follower.error());
  }

  private boolean isFalse() {
    return prover.test(root, TEST_MILLIS).doubtingAxioms().isRefuted();
  }

  /** The follower goes on between the model's turns, as a search would. */
  private Optional<Mend> withHelp(Follower follower, Helper helper, Deadline deadline) {
    long start = deadline.now();
    helper.drafts.repair(follower);
    for (int turn = 0; helper.advisor.dueMillis() != Detour.NEVER; turn++) {
      Optional<Mend> mend =
          follower.goOn(() -> deadline.now() - start >= helper.advisor.dueMillis());
      if (mend.isPresent() || deadline.clockMillisLeft() <= 0 || (turn == 0 && isFalse())) {
        return mend;
      }
      SearchResult.Cause cause =
          follower.canGoOn() ? SearchResult.Cause.OUT_OF_TIME : SearchResult.Cause.OUT_OF_TACTICS;
      helper.advisor.find(new Pause(deadline, deadline.now() - start, cause, Optional::empty));
    }
    return helper.drafts.repaired();
  }

  /** Returns the mended script of a cache, if Coq accepts it as one tactic. */
  Optional<SearchResult.Proved> refresh(String cache, Deadline deadline) {
    Follower follower = Follower.of(tools, Follower.onOneGoal(root, cache + "."), deadline);
    Optional<Script> mended = follower.mend(() -> false).map(Mend::asTactic);
    coq.send(new Wire.Followed(new byte[0], List.of(), List.of(), follower.error()));
    for (Script form : mended.map(it -> List.of(Idioms.of(it), it)).orElse(List.of())) {
      String text = ScriptPrinter.print(form);
      if (prover.check(root, text, Limits.DEFAULT.checkMillis())
          instanceof Verdict.Accepted proof) {
        return Optional.of(
            new SearchResult.Proved(text, proof.axioms(), SearchStatistics.NONE, form));
      }
    }
    return Optional.empty();
  }
}
