package proxima.engine.session;

import proxima.search.script.BulletScript;
import proxima.engine.connection.Connection;
import proxima.engine.connection.CoqEnvironment;
import proxima.engine.connection.CoqProver;
import proxima.search.prover.Goal;
import proxima.coq.graph.Graph;
import proxima.search.limits.Limits;
import proxima.search.prover.Prover;
import proxima.search.Search;
import proxima.search.SearchResult;
import proxima.search.SearchStatistics;
import proxima.engine.solver.Solver;
import proxima.engine.solver.SolverException;
import proxima.engine.solver.SolverFactory;
import proxima.search.Suggestion;
import proxima.search.Suggestions;
import proxima.search.prover.TestResult;
import proxima.search.trace.TextTrace;
import proxima.engine.connection.TimeBudget;
import proxima.search.trace.Trace;
import proxima.coq.wire.Wire;
import java.util.List;
import java.util.Optional;

/**
 * Answers one {@code synth} or {@code Suggest}. A search that fills its memory starts again with
 * other costs, so a call may have several rounds.
 */
final class SynthCall {
  private static final int MOST_SUGGESTIONS = 8;
  private static final int MILLIS_BETWEEN_REPORTS = 5000;
  private static final int SHORTEST_ROUND_MILLIS = 1000;

  private final Connection coq;
  private final SolverFactory solvers;
  private final Wire.Start first;
  private final TimeBudget whole;
  private SearchStatistics total = SearchStatistics.NONE;
  private int tacticsRun;
  private long nextReport = MILLIS_BETWEEN_REPORTS;

  SynthCall(Connection coq, SolverFactory solvers, Wire.Start first) {
    this.coq = coq;
    this.solvers = solvers;
    this.first = first;
    whole = new TimeBudget(first.millis());
  }

  Wire.Finish answer() {
    try {
      Optional<Wire.Finish> finish = round(first);
      while (finish.isEmpty()) {
        // Coq forgets the states of all goals, and describes the first goal anew.
        finish = round(coq.ask(Messages.finish(Wire.Ending.AGAIN, ""), Wire.Start.class));
      }
      return finish.get();
    } catch (SolverException e) {
      return Messages.finish(Wire.Ending.ERROR, String.valueOf(e.getMessage()));
    }
  }

  /** Returns nothing if the search should start again. */
  private Optional<Wire.Finish> round(Wire.Start request) throws SolverException {
    TimeBudget time = new TimeBudget(request.millis());
    Graph graph = Graph.of(request.graph());
    CoqProver prover = new CoqProver(coq, graph, request.tests(), this::reportProgress);
    Goal goal = prover.goal(request.goal());
    TestResult test = request.suggest() ? TestResult.UNTESTABLE : prover.test(goal, 100);
    if (test.isRefuted()) {
      return Optional.of(Messages.finish(Wire.Ending.GAVE_UP, Messages.refutation(test)));
    }
    try (Solver solver = solvers.create(request, new CoqEnvironment(coq, graph), time)) {
      if (request.suggest()) {
        return Optional.of(suggest(solver, prover, goal));
      }
      Trace trace = request.trace() ? new TextTrace(prover, coq::say) : Trace.SILENT;
      SearchResult result =
          new Search(prover, solver.strategy(), Limits.DEFAULT, trace, TimeBudget::now)
              .prove(goal, time.deadline());
      total = total.plus(result.statistics());
      if (result instanceof SearchResult.Proved proved) {
        return Optional.of(success(proved, prover, goal));
      }
      solver.checkNetwork();
      SearchResult.GaveUp last = (SearchResult.GaveUp) result;
      // A plugin that cannot start again numbers no rounds.
      if (last.cause() == SearchResult.Cause.OUT_OF_MEMORY
          && request.round() > 0
          && time.millisLeft() > SHORTEST_ROUND_MILLIS) {
        trace.restarted();
        return Optional.empty();
      }
      SearchResult.GaveUp all = new SearchResult.GaveUp(last.cause(), last.stuck(), total);
      String text = Messages.failure(all, whole.millisSpent(), prover, solver.unlearnt());
      return Optional.of(finish(Wire.Ending.GAVE_UP, text, "", ""));
    }
  }

  private static Wire.Finish suggest(Solver solver, Prover prover, Goal goal)
      throws SolverException {
    List<Suggestion> best =
        Suggestions.of(prover, solver.strategy().stages(), goal, Limits.DEFAULT, MOST_SUGGESTIONS);
    solver.checkNetwork();
    return Messages.finish(Wire.Ending.ANSWERED, Messages.suggestions(best, solver.unlearnt()));
  }

  /** The script is shown under bullets only if Coq accepts it in that form too. */
  private Wire.Finish success(SearchResult.Proved proved, Prover prover, Goal goal) {
    String bulleted =
        BulletScript.of(proved.steps(), proved.printer(), first.bullets())
            .filter(
                it ->
                    prover.check(goal, it.asOneTactic(), Limits.DEFAULT.checkMillis()).isAccepted())
            .map(BulletScript::text)
            .orElse("");
    String text =
        Messages.success(bulleted.isEmpty() ? proved.script() : bulleted, proved.axioms());
    return finish(Wire.Ending.PROVED, text, proved.script(), bulleted);
  }

  private Wire.Finish finish(Wire.Ending ending, String text, String script, String bulleted) {
    return new Wire.Finish(ending, text, script, bulleted, total.predictions(), total.tactics(), Messages.NOTHING_TO_SHOW);
  }

  private void reportProgress(int moreTactics) {
    tacticsRun += moreTactics;
    if (first.watched()
        && whole.millisSpent() >= nextReport
        && whole.millisLeft() > MILLIS_BETWEEN_REPORTS / 5) {
      nextReport = whole.millisSpent() + MILLIS_BETWEEN_REPORTS;
      coq.say(Messages.progress(whole.millisSpent(), whole.millis(), tacticsRun));
    }
  }
}
