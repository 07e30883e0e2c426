package proxima.engine.session;

import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import proxima.coq.wire.Wire;
import proxima.engine.connection.Connection;
import proxima.engine.connection.TimeBudget;
import proxima.engine.network.ModelChoice;
import proxima.engine.solver.SharedResources;
import proxima.search.sharing.SharedWork;

/**
 * Decides when Coq forks workers to search beside it, and serves them. Each search has new forks,
 * and the nth of them gets the session that the last nth had.
 */
final class Workers {
  /**
   * Most proofs come this soon, and a fork would hold them up. Until then a second core compiles
   * Java and loads the network.
   */
  private static final int MILLIS_BEFORE_FORKING = 1000;

  /** With less time than this, a worker would not get as far as the main search already has. */
  private static final int FEWEST_MILLIS_LEFT = 300;

  private final SharedResources shared;
  private final List<WorkerSession> sessions = new ArrayList<>();
  private String model = "";
  private boolean willFork;

  Workers(SharedResources shared) {
    this.shared = shared;
  }

  /** Has Coq fork if the search that now begins lasts long enough, and may have several jobs. */
  void plan(Connection coq, Wire.Start start, SharedWork work) {
    String chosen = new ModelChoice(start.model(), start.device()).key();
    if (!chosen.equals(model)) {
      // Loading another model frees the old one, which a killed worker's session may still be
      // using.
      sessions.forEach(WorkerSession::awaitIdle);
      model = chosen;
    }
    willFork = start.worker() == 0 && start.jobs() > 1;
    TimeBudget time = new TimeBudget(start.millis());
    coq.beforeWork(
        () -> {
          if (willFork
              && time.millisSpent() >= MILLIS_BEFORE_FORKING
              && time.millisLeft() >= FEWEST_MILLIS_LEFT) {
            willFork = false;
            serve(coq.ask(new Wire.Fork(start.jobs() - 1), Wire.Forked.class), work);
          }
        });
  }

  private void serve(Wire.Forked forked, SharedWork work) {
    // A server opens no path that a client names. Its workers connect as any client does, and share
    // no work.
    if (shared.isShared()) {
      return;
    }
    try {
      for (int i = 0; i < forked.workers(); i++) {
        if (i == sessions.size()) {
          sessions.add(new WorkerSession(shared));
        }
        sessions
            .get(i)
            .serve(SocketChannel.open(UnixDomainSocketAddress.of(forked.socket())), work);
      }
    } catch (IOException | InvalidPathException e) {
      // Coq forks one worker for each connection that it gets, and warns if it gets none.
    }
  }
}
