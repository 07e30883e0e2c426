package proxima.search;

import java.util.List;
import java.util.function.LongSupplier;
import proxima.search.Replay.Proof;
import proxima.search.Result.Cause;

/**
 * Dijkstra's algorithm by iterative deepening (paper: "Search Procedure Details"). The paper's
 * search forgets each iteration. This one keeps the graph, because running a tactic costs a
 * thousand times more than walking over its outcome.
 */
public final class Search {
  private final Prover prover;
  private final List<Adviser> advisers;
  private final Limits limits;
  private final Trace trace;
  private final LongSupplier millisClock;

  public Search(
      Prover prover, List<Adviser> advisers, Limits limits, Trace trace, LongSupplier millisClock) {
    this.prover = prover;
    this.advisers = advisers;
    this.limits = limits;
    this.trace = trace;
    this.millisClock = millisClock;
  }

  /** Searches until the clock reads {@code deadlineMillis}. Calls share no state. */
  public Result prove(Goal root, long deadlineMillis) {
    return new Attempt(root, new Deadline(millisClock, deadlineMillis)).run();
  }

  private final class Attempt {
    private final long start = millisClock.getAsLong();
    private final ProofGraph graph;
    private final Expander expander;
    private final Walk walk;
    private final Referee referee;

    Attempt(Goal root, Deadline deadline) {
      graph = new ProofGraph(root, limits);
      expander = new Expander(prover, advisers, graph, limits, trace, deadline);
      walk = new Walk(graph, expander, limits);
      referee = new Referee(prover, graph, limits, trace, deadline);
    }

    Result run() {
      double bound = 0;
      while (true) {
        trace.deepened(bound);
        int solvedBefore = graph.solvedClusters();
        double cutOff = walk.iterate(bound);
        // A cluster that was solved late in the walk may complete an edge that was passed early.
        boolean changed = graph.solvedClusters() > solvedBefore;

        Proof proof = graph.root.isSolved() ? referee.review(millisSpent()) : null;
        if (proof != null) {
          return new Result.Proved(
              proof.text(), proof.axioms(), statistics(), proof.script(), proof.printer());
        }
        Cause shortage = expander.shortage();
        if (shortage != null) {
          return giveUp(shortage);
        }
        if (cutOff != Walk.NEVER) {
          bound = Math.max(cutOff, bound + limits.boundIncrement());
        } else if (!changed) {
          return giveUp(Cause.OUT_OF_TACTICS);
        }
      }
    }

    private Result giveUp(Cause cause) {
      return new Result.GaveUp(cause, StuckGoals.of(graph.root, limits.stuckGoals()), statistics());
    }

    private long millisSpent() {
      return millisClock.getAsLong() - start;
    }

    private Statistics statistics() {
      return new Statistics(
          graph.goals(),
          expander.predictions(),
          expander.tactics(),
          expander.timeouts(),
          walk.deepest(),
          walk.iterations(),
          referee.refusals(),
          millisSpent());
    }
  }
}
