package proxima.engine.session;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import proxima.coq.wire.MalformedMessageException;
import proxima.coq.wire.Wire;
import proxima.coq.wire.Wire.Ending;
import proxima.engine.connection.Connection;
import proxima.engine.solver.SharedResources;
import proxima.engine.solver.SolverFactory;
import proxima.knowledge.index.LoadedIndexes;
import proxima.search.follow.NameGuesser;
import proxima.search.sharing.SharedWork;

/** Serves one Coq until it hangs up, and keeps what it has indexed from one request to the next. */
public final class Session {
  private final SolverFactory solvers;
  private final Workers workers;
  private final NameGuesser names = new NameGuesser();
  private Connection coq;

  /** In a session for workers, this belongs to the call that has forked the present one. */
  private @Nullable SharedWork forkedFrom;

  public Session(Connection connection, SharedResources shared) {
    coq = connection;
    Consumer<String> warnings = text -> coq.warn(text);
    LoadedIndexes libraries =
        new LoadedIndexes(
            shared.store(),
            shared.isShared(),
            request -> coq.ask(request, Wire.Fetched.class).recording(),
            warnings);
    solvers = new SolverFactory(shared, libraries, warnings);
    workers = new Workers(shared);
  }

  /** Hands the indexes to another fork of the same Coq, after the last one has hung up. */
  void moveTo(Connection connection, SharedWork work) {
    coq = connection;
    forkedFrom = work;
  }

  public void run(Wire.Hello hello) {
    String release = Session.class.getPackage().getImplementationVersion();
    coq.send(
        new Wire.Hello(Wire.PROTOCOL_VERSION, release == null ? "unknown" : release, "", "", ""));
    while (hello.protocol() == Wire.PROTOCOL_VERSION) {
      Wire.ToEngine request = coq.receive();
      if (request == null) {
        return;
      } else if (request instanceof Wire.Start start) {
        coq.send(answer(start));
      } else if (request instanceof Wire.Inspect inspect) {
        coq.send(Messages.finish(Ending.ANSWERED, DefinitionReport.of(inspect)));
      } else {
        throw new MalformedMessageException("Coq answered a question that was not asked");
      }
    }
  }

  private Wire.Finish answer(Wire.Start start) {
    SharedWork work =
        forkedFrom == null ? SharedWork.forJobs(start.jobs()) : forkedFrom.of(start.worker());
    workers.plan(coq, start, work);
    return new SynthCall(coq, solvers, start, work, names).answer();
  }
}
