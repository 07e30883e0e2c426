package proxima.engine;

import java.util.List;
import java.util.function.BooleanSupplier;
import proxima.graph.Graph;
import proxima.knowledge.Knowledge;
import proxima.knowledge.ProofsAbove;
import proxima.knowledge.Shelf;
import proxima.knowledge.StepIndex;
import proxima.predict.Blend;
import proxima.predict.Hints;
import proxima.predict.LaterConstructors;
import proxima.search.Goal;
import proxima.search.Limits;
import proxima.search.Predictor;
import proxima.search.Result;
import proxima.search.Search;
import proxima.search.Suggestions;
import proxima.search.TextTrace;
import proxima.search.Trace;
import proxima.store.KnowledgeStore;
import proxima.wire.MalformedMessageException;
import proxima.wire.Wire;
import proxima.wire.Wire.Ending;

/** Serves one Coq until it hangs up. */
final class Session {
  private static final int MOST_SUGGESTIONS = 8;

  private final Connection coq;
  private final Shelf shelf;
  private final Solvers solvers = new Solvers();
  private final ProofsAbove above = new ProofsAbove();

  Session(Connection coq, KnowledgeStore store) {
    this.coq = coq;
    shelf =
        new Shelf(
            store,
            library -> coq.ask(new Wire.Fetch(library), Wire.Fetched.class).recording(),
            warning -> coq.send(new Wire.Say(true, warning)));
  }

  void run() {
    if (!(coq.receive() instanceof Wire.Hello hello)) {
      return;
    }
    String release = Session.class.getPackage().getImplementationVersion();
    coq.send(new Wire.Hello(Wire.PROTOCOL_VERSION, release == null ? "unknown" : release));
    while (hello.protocol() == Wire.PROTOCOL_VERSION) {
      Wire.ToEngine request = coq.receive();
      if (request == null) {
        return;
      } else if (request instanceof Wire.Start start) {
        coq.send(answer(start));
      } else if (request instanceof Wire.Inspect inspect) {
        coq.send(report(Ending.ANSWERED, Reports.definition(inspect)));
      } else {
        throw new MalformedMessageException("Coq answered a question that was not asked");
      }
    }
  }

  private Wire.Finish answer(Wire.Start start) {
    long deadline = now() + start.millis();
    above.update(start.keptProofs(), start.newProofs());
    if (!solvers.names().contains(start.solver())) {
      return report(Ending.ERROR, Reports.unknownSolver(start.solver(), solvers.names()));
    }
    // Indexing gets half of the time at most, so that a short search in a large project still runs.
    BooleanSupplier mayIndex = () -> now() < deadline - start.millis() / 2;
    List<StepIndex> proofs = above.indexes(mayIndex);
    Shelf.Loaded loaded = shelf.load(start.libraries(), mayIndex);
    Graph graph = Graph.of(start.graph());
    CoqProver prover = new CoqProver(coq, graph);
    Predictor predictor =
        predictor(start, new Knowledge(start.library(), loaded.learnt(), proofs), graph);
    Goal goal = prover.goal(start.goal());
    if (start.suggest()) {
      var best = Suggestions.of(prover, predictor, goal, Limits.DEFAULT, MOST_SUGGESTIONS);
      return report(Ending.ANSWERED, Reports.suggestions(best, loaded.unlearnt()));
    }
    Trace trace =
        start.trace()
            ? new TextTrace(prover, line -> coq.send(new Wire.Say(false, line)))
            : Trace.SILENT;
    Result result =
        new Search(prover, predictor, Limits.DEFAULT, trace, Session::now).prove(goal, deadline);
    if (result instanceof Result.Proved proved) {
      return new Wire.Finish(Ending.PROVED, Reports.success(proved), proved.script());
    }
    long millis = now() - deadline + start.millis();
    return report(
        Ending.GAVE_UP, Reports.failure((Result.GaveUp) result, millis, prover, loaded.unlearnt()));
  }

  private static Wire.Finish report(Ending ending, String text) {
    return new Wire.Finish(ending, text, "");
  }

  private Predictor predictor(Wire.Start start, Knowledge knowledge, Graph graph) {
    Predictor solver =
        new LaterConstructors(
            solvers.predictor(start.solver(), knowledge, graph, new CoqScope(coq, graph)));
    return start.lemmas().isEmpty() && start.cachedSteps().isEmpty()
        ? solver
        : new Blend(new Hints(graph, start.lemmas(), start.cachedSteps()), solver);
  }

  private static long now() {
    return System.nanoTime() / 1_000_000;
  }
}
