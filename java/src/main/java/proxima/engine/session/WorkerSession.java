package proxima.engine.session;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import proxima.coq.wire.Frames;
import proxima.coq.wire.Wire;
import proxima.engine.connection.Connection;
import proxima.engine.solver.SharedResources;
import proxima.search.sharing.SharedWork;

/**
 * Serves one worker after another on a thread of its own, so that only the first waits for indexes.
 */
final class WorkerSession {
  private final SharedResources shared;
  private final ExecutorService thread = Executors.newSingleThreadExecutor(WorkerSession::daemon);
  private CompletableFuture<Void> last = CompletableFuture.completedFuture(null);
  private @Nullable Session kept;

  WorkerSession(SharedResources shared) {
    this.shared = shared;
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "worker");
    thread.setDaemon(true);
    return thread;
  }

  /** Returns at once. The worker waits until the session has noticed the end of the one before. */
  void serve(SocketChannel socket, SharedWork work) {
    last = CompletableFuture.runAsync(() -> converse(socket, work), thread);
  }

  void awaitIdle() {
    last.exceptionally(failure -> null).join();
  }

  private void converse(SocketChannel socket, SharedWork work) {
    Connection coq =
        new Connection(
            Channels.newInputStream(socket), Channels.newOutputStream(socket), Frames.MAX_BYTES);
    Session session = kept == null ? new Session(coq, shared) : kept;
    kept = null;
    session.moveTo(coq, work);
    try (socket) {
      if (run(session, coq)) {
        kept = session;
      }
    } catch (IOException | UncheckedIOException e) {
      // The worker is gone, so it need not hear of its session's failure.
    }
  }

  /** Returns whether the session can serve another worker. Its failure ends only this one. */
  private static boolean run(Session session, Connection coq) {
    try {
      if (coq.receive() instanceof Wire.Hello hello) {
        session.run(hello);
      }
      return true;
    } catch (UncheckedIOException e) {
      // Workers are killed at any point, so an index must be sound whenever it asks Coq something.
      return true;
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      coq.send(Messages.finish(Wire.Ending.ERROR, e.toString()));
      return false;
    }
  }
}
