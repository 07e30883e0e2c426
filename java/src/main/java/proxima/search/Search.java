package proxima.search;

import java.util.function.LongSupplier;
import proxima.search.ScriptReplay.CheckedScript;
import proxima.search.SearchResult.Cause;
import proxima.search.agenda.PredictionCache;
import proxima.search.graph.ProofGraph;
import proxima.search.graph.StuckGoals;
import proxima.search.limits.Deadline;
import proxima.search.limits.Limits;
import proxima.search.prover.Goal;
import proxima.search.prover.Prover;
import proxima.search.trace.Trace;

/**
 * Dijkstra's algorithm by iterative deepening (paper: "Search Procedure Details"). The paper's
 * search forgets each iteration. This one keeps the graph, because running a tactic costs a
 * thousand times more than walking over its outcome.
 */
public final class Search {
  private final Prover prover;
  private final Strategy strategy;
  private final Limits limits;
  private final Trace trace;
  private final LongSupplier millisClock;

  public Search(
      Prover prover, Strategy strategy, Limits limits, Trace trace, LongSupplier millisClock) {
    this.prover = prover;
    this.strategy = strategy;
    this.limits = limits;
    this.trace = trace;
    this.millisClock = millisClock;
  }

  /**
   * Searches until the clock reads {@code deadlineMillis}. Calls share no state but the strategy's.
   */
  public SearchResult prove(Goal root, long deadlineMillis) {
    return new Run(root, new Deadline(millisClock, deadlineMillis)).run();
  }

  private final class Run {
    private final long start = millisClock.getAsLong();
    private final PredictionCache predictions =
        new PredictionCache(strategy.stages(), limits, trace);
    private final ProofReuse reuse = new ProofReuse(predictions, limits, strategy.solvedGoals());
    private final ProofGraph graph;
    private final Expander expander;
    private final BoundedWalk walk;
    private final ProofChecker checker;

    Run(Goal root, Deadline deadline) {
      graph = new ProofGraph(root, limits);
      expander = new Expander(prover, strategy, predictions, graph, limits, trace, deadline);
      walk = new BoundedWalk(graph, expander, reuse, limits);
      checker = new ProofChecker(prover, graph, limits, trace, deadline);
    }

    SearchResult run() {
      double bound = 0;
      while (true) {
        trace.deepened(bound);
        int solvedBefore = graph.solvedNodes();
        double cutOff = walk.iterate(bound);
        // A node that was solved late in the walk may complete a step that was passed early.
        boolean changed = graph.solvedNodes() > solvedBefore;

        CheckedScript proof = graph.root().isSolved() ? checker.check(millisSpent()) : null;
        if (proof != null) {
          return new SearchResult.Proved(
              proof.text(), proof.axioms(), statistics(), proof.script(), proof.printer());
        }
        Cause shortage = expander.shortage();
        if (shortage != null) {
          return giveUp(shortage);
        }
        if (cutOff != BoundedWalk.NEVER) {
          bound = Math.max(cutOff, bound + limits.boundIncrement());
        } else if (!changed) {
          return giveUp(Cause.OUT_OF_TACTICS);
        }
      }
    }

    private SearchResult giveUp(Cause cause) {
      reuse.keep(graph);
      return new SearchResult.GaveUp(
          cause, StuckGoals.of(graph.root(), limits.stuckGoals()), statistics());
    }

    private long millisSpent() {
      return millisClock.getAsLong() - start;
    }

    private SearchStatistics statistics() {
      return new SearchStatistics(
          graph.goals(),
          predictions.calls(),
          expander.tactics(),
          expander.timeouts(),
          walk.deepest(),
          walk.iterations(),
          checker.refusals(),
          checker.unfinishedChecks(),
          millisSpent());
    }
  }
}
