package proxima.engine.session;

import java.util.function.Consumer;
import proxima.coq.wire.MalformedMessageException;
import proxima.coq.wire.Wire;
import proxima.coq.wire.Wire.Ending;
import proxima.engine.connection.Connection;
import proxima.engine.solver.SharedResources;
import proxima.engine.solver.SolverFactory;
import proxima.knowledge.index.LoadedIndexes;
import proxima.search.follow.NameGuesser;

/** Serves one Coq until it hangs up, and keeps what it has indexed from one request to the next. */
public final class Session {
  private final SolverFactory solvers;
  private final NameGuesser names = new NameGuesser();
  private final Connection coq;

  public Session(Connection connection, SharedResources shared) {
    coq = connection;
    Consumer<String> warnings = coq::warn;
    LoadedIndexes libraries =
        new LoadedIndexes(
            shared.store(),
            shared.isShared(),
            request -> coq.ask(request, Wire.Fetched.class).recording(),
            warnings);
    solvers = new SolverFactory(shared, libraries, warnings);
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
        coq.send(new SynthCall(coq, solvers, start, names).answer());
      } else if (request instanceof Wire.Inspect inspect) {
        coq.send(Messages.finish(Ending.ANSWERED, DefinitionReport.of(inspect)));
      } else {
        throw new MalformedMessageException("Coq answered a question that was not asked");
      }
    }
  }
}
