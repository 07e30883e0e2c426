package proxima.engine;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import proxima.coq.wire.Frames;
import proxima.coq.wire.Wire;
import proxima.engine.connection.Connection;
import proxima.engine.network.Models;
import proxima.engine.session.Session;
import proxima.engine.solver.SharedResources;

/** Starts the engine of one Coq, which is at the other end of a socket pair. */
public final class EngineMain {
  private static final SharedResources SHARED = SharedResources.of(Models.onDemand(), false);

  private EngineMain() {}

  /** Runs as Coq's child process, whose standard input is the socket. */
  public static void main(String[] arguments) {
    serve(FileDescriptor.in);
  }

  /**
   * Runs inside Coq's process, where native/inside.c calls this for each connection. A search that
   * Coq has left ends at its next message, and the next connection waits for that.
   */
  public static synchronized void inside(FileDescriptor socket) {
    // An editor reads Coq's streams, so nothing may be printed to them.
    var nowhere = new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
    System.setOut(nowhere);
    System.setErr(nowhere);
    serve(socket);
  }

  private static void serve(FileDescriptor socket) {
    Connection coq =
        new Connection(new FileInputStream(socket), new FileOutputStream(socket), Frames.MAX_BYTES);
    if (coq.receive() instanceof Wire.Hello hello) {
      new Session(coq, SHARED).run(hello);
    }
  }
}
