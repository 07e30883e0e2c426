package proxima.search;

import java.util.List;
import org.jspecify.annotations.Nullable;
import proxima.coq.tactic.Words;
import proxima.script.InductionDepth;
import proxima.script.Script;
import proxima.search.limits.Deadline;
import proxima.search.limits.TimeShare;
import proxima.search.prover.Goal;
import proxima.search.prover.Outcome;
import proxima.search.prover.Prover;
import proxima.search.prover.Verdict;
import proxima.search.result.SearchResult;
import proxima.search.result.SearchResult.Proved;

/**
 * Looks briefly for a proof without induction, once one with nested inductions is found. Such a
 * proof often repeats that of a lemma above, and a reader would rather see the lemma cited.
 */
final class ShortForms {
  /** Searches on a new graph, and returns null if it finds no proof in time. */
  interface NewSearch {
    @Nullable Proved prove(Prover prover, Deadline until);
  }

  private ShortForms() {}

  /** Returns the result, or a shorter proof that assumes no more than it does. */
  static SearchResult prefer(
      SearchResult result, Prover prover, Deadline deadline, NewSearch search) {
    if (!(result instanceof Proved nested)
        || InductionDepth.of(nested.tree()) < 2
        || deadline.hasPassed()) {
      return result;
    }
    long millis = TimeShare.SHORT_FORM.of(nested.statistics().millis());
    Proved plain = search.prove(new WithoutInduction(prover), deadline.within(millis));
    return plain != null
            && plain.script().length() < nested.script().length()
            && nested.axioms().containsAll(plain.axioms())
        ? plain.with(nested.statistics().plus(plain.statistics()))
        : result;
  }

  /** Every induction fails on this prover, whichever generator or earlier proof it comes from. */
  private record WithoutInduction(Prover prover) implements Prover {
    @Override
    public List<Outcome> run(List<Goal> goals, List<String> tactics, int millisEach) {
      return run(goals, tactics, millisEach, Integer.MAX_VALUE);
    }

    @Override
    public List<Outcome> run(
        List<Goal> goals, List<String> tactics, int millisEach, int clockMillis) {
      return prover.run(
          goals,
          tactics.stream().map(it -> InductionDepth.of(Words.of(it)) > 0 ? "fail" : it).toList(),
          millisEach,
          clockMillis);
    }

    @Override
    public Script parse(String tactic) {
      return prover.parse(tactic);
    }

    @Override
    public Verdict check(Goal goal, String script, int millis) {
      return prover.check(goal, script, millis);
    }

    @Override
    public String show(Goal goal) {
      return prover.show(goal);
    }
  }
}
