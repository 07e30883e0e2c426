package proxima.search.walk;

import java.util.List;
import org.jspecify.annotations.Nullable;
import proxima.neural.ranker.Features;
import proxima.search.agenda.Agenda;
import proxima.search.agenda.PredictionCache;
import proxima.search.agenda.TacticHistory;
import proxima.search.graph.OrNode;
import proxima.search.graph.ProofGraph;
import proxima.search.limits.Deadline;
import proxima.search.limits.Limits;
import proxima.search.limits.TacticTime;
import proxima.search.prover.Goal;
import proxima.search.prover.Outcome;
import proxima.search.prover.Prover;
import proxima.search.result.SearchResult;
import proxima.search.trace.Trace;

/** Grows the graph: asks for a node's tactics, runs them, and adds those that make progress. */
public final class Expander {
  private final Prover prover;
  private final PredictionCache predictions;
  private final ProofGraph graph;
  private final Limits limits;
  private final Trace trace;
  private final GoalTester tester;
  private final SearchRecorder recorder;
  private final Deadline end;

  /** This is the end, or a pause before it. */
  private Deadline deadline;

  private final TacticTime time;
  private boolean proverOutOfTime;
  private int tactics;
  private int timeouts;

  /** The prover also keeps the states of goals that the graph drops, such as repeated ones. */
  private int statesInProver;

  public Expander(
      Prover prover,
      Strategy strategy,
      PredictionCache predictions,
      ProofGraph graph,
      GoalTester tester,
      Limits limits,
      Trace trace,
      Deadline deadline) {
    this.prover = prover;
    this.predictions = predictions;
    this.graph = graph;
    this.tester = tester;
    this.limits = limits;
    this.trace = trace;
    this.deadline = deadline;
    end = deadline;
    recorder = new SearchRecorder(strategy.guide());
    time = new TacticTime(limits, strategy.isPatient(), deadline.millisLeft());
  }

  /** Moves the deadline, so that the search can pause before its end and go on afterwards. */
  public void runUntil(Deadline next) {
    deadline = next;
    proverOutOfTime = false;
  }

  /** Call this once, when the graph will grow no more. */
  public void finish() {
    recorder.finish(graph.root());
  }

  public int tactics() {
    return tactics;
  }

  public int timeouts() {
    return timeouts;
  }

  /** Returns why the graph may not grow any more, or null if it may. */
  public SearchResult.@Nullable Cause shortage() {
    if (tester.ofRoot().isRefuted()) {
      return SearchResult.Cause.OUT_OF_TACTICS;
    } else if (proverOutOfTime || deadline.hasPassed()) {
      return SearchResult.Cause.OUT_OF_TIME;
    }
    return prover.isFull()
            || predictions.offers() >= limits.maxOffers()
            || Math.max(graph.goals(), statesInProver) >= limits.maxGoals()
        ? SearchResult.Cause.OUT_OF_MEMORY
        : null;
  }

  /**
   * Runs the tactics that the budget allows, until one solves the node.
   *
   * @return the least budget that would run another, or infinity if none is left
   */
  double expand(OrNode node, double budget) {
    Agenda agenda = node.agenda();
    while (true) {
      tester.testRootIfDue();
      double nextTactic = agenda.lowestThreshold();
      double nextStage = predictions.nextThreshold(agenda);
      double needed = Math.min(nextTactic, nextStage);
      if (graph.trySolve(node) || needed > budget || shortage() != null) {
        return needed;
      } else if (nextStage <= nextTactic) {
        predictions.addNextStage(agenda, node.first());
      } else {
        // The next stage may offer better tactics than the dearer ones here, so those wait.
        runBatch(node, Math.min(budget, nextStage));
      }
    }
  }

  private void runBatch(OrNode node, double budget) {
    // Even if every tactic of the batch times out, it must end by the deadline.
    int millisEach = time.first(false);
    int fitting = Math.max(1, deadline.allow(limits.batchSize() * millisEach) / millisEach);
    int[] batch = node.agenda().batch(budget, fitting);
    if (batch.length == 0) {
      return;
    }
    int tooShort = node.agenda().millisTooShort(batch[0]);
    int millis = tooShort > 0 ? time.after(tooShort) : time.first(node.agenda().isSafe(batch[0]));
    if (millis == 0) {
      node.agenda().failed(batch[0]);
      return;
    }
    // A tactic may run a little past a pause. If it were cut off there, it would count as slow.
    Deadline latest = deadline.toward(end);
    List<Outcome> outcomes =
        prover.run(
            node.goals(),
            node.agenda().texts(batch),
            latest.allow(millis),
            latest.clockMillisLeft());
    // The prover keeps its own clock, which may be a little ahead.
    proverOutOfTime = outcomes.isEmpty();
    for (int i = 0; i < outcomes.size(); i++) {
      time.observe(outcomes.get(i).micros());
      record(node, batch[i], outcomes.get(i), millis);
    }
  }

  private void record(OrNode node, int index, Outcome outcome, int millis) {
    TacticHistory tactic = node.agenda().tactic(index);
    tactics++;
    trace.ran(node.first(), tactic.text(), outcome);
    Features before = recorder.before(node, index);
    boolean isProgress = false;
    if (outcome instanceof Outcome.Success success) {
      for (Goal goal : success.goals()) {
        statesInProver = Math.max(statesInProver, goal.handle() + 1);
      }
      isProgress = !success.repeats(node.first()) && graph.add(node, index, success);
    }
    boolean hasTimedOut =
        outcome instanceof Outcome.Failure failure && failure.kind() == Outcome.Kind.TIMED_OUT;
    timeouts += hasTimedOut ? 1 : 0;
    recorder.ran(node, index, before, outcome, isProgress);
    if (isProgress && outcome instanceof Outcome.Success success) {
      node.agenda().succeeded(index, success.goals());
    } else if (hasTimedOut && time.after(millis) > 0) {
      node.agenda().timedOut(index, millis);
    } else {
      node.agenda().failed(index);
    }
    // The step is priced by what was known before it ran, as in the records that the ranker learnt
    // from.
    node.agenda().observe(index, outcome);
  }
}
