package proxima.engine;

import java.util.List;
import proxima.graph.Graph;
import proxima.predict.Blend;
import proxima.predict.Hints;
import proxima.predict.LaterConstructors;
import proxima.predict.Scope;
import proxima.search.Goal;
import proxima.search.Limits;
import proxima.search.Predictor;
import proxima.search.Result;
import proxima.search.Search;
import proxima.search.Statistics;
import proxima.search.Suggestions;
import proxima.search.TextTrace;
import proxima.search.Trace;
import proxima.wire.Wire;
import proxima.wire.Wire.Ending;

/** One {@code synth} or {@code Suggest}: its goal and its clock, whatever predicts for it. */
final class Attempt {
  private static final int MOST_SUGGESTIONS = 8;

  final Wire.Start start;
  final Graph graph;
  final Scope scope;

  private final long began = now();
  private final Connection coq;
  private final CoqProver prover;
  private final Goal goal;
  private Statistics spent = new Statistics(0, 0, 0, 0, 0, 0, 0);

  Attempt(Connection coq, Wire.Start start) {
    this.coq = coq;
    this.start = start;
    graph = Graph.of(start.graph());
    scope = new CoqScope(coq, graph);
    prover = new CoqProver(coq, graph);
    goal = prover.goal(start.goal());
  }

  private static long now() {
    return System.nanoTime() / 1_000_000;
  }

  /** Preparation gets half of the time at most, so that a short search in a large project runs. */
  boolean mayPrepare() {
    return millisToPrepare() > 0;
  }

  long millisToPrepare() {
    return millisLeft() - start.millis() / 2;
  }

  long millisLeft() {
    return began + start.millis() - now();
  }

  /** Searches until so long after the attempt began. */
  Result search(Predictor solver, long millis) {
    Trace trace =
        start.trace()
            ? new TextTrace(prover, line -> coq.send(new Wire.Say(false, line)))
            : Trace.SILENT;
    Result result =
        new Search(prover, withHints(solver), Limits.DEFAULT, trace, Attempt::now)
            .prove(goal, began + millis);
    spent = result.statistics().after(spent);
    return result instanceof Result.GaveUp failure
        ? new Result.GaveUp(failure.cause(), failure.stuck(), spent)
        : result;
  }

  Wire.Finish answer(Predictor solver, List<String> unlearnt) {
    if (!start.suggest()) {
      return report(search(solver, start.millis()), unlearnt);
    }
    var best = Suggestions.of(prover, withHints(solver), goal, Limits.DEFAULT, MOST_SUGGESTIONS);
    return new Wire.Finish(Ending.ANSWERED, Reports.suggestions(best, unlearnt), "");
  }

  Wire.Finish report(Result result, List<String> unlearnt) {
    if (result instanceof Result.Proved proved) {
      return new Wire.Finish(Ending.PROVED, Reports.success(proved), proved.script());
    }
    String text = Reports.failure((Result.GaveUp) result, now() - began, prover, unlearnt);
    return new Wire.Finish(Ending.GAVE_UP, text, "");
  }

  private Predictor withHints(Predictor solver) {
    Predictor completed = new LaterConstructors(solver);
    return start.lemmas().isEmpty() && start.cachedSteps().isEmpty()
        ? completed
        : new Blend(new Hints(graph, start.lemmas(), start.cachedSteps()), completed);
  }
}
