package proxima.engine.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.ServerSocket;
import java.net.Socket;
import java.security.MessageDigest;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import proxima.coq.wire.MalformedMessageException;
import proxima.coq.wire.Wire;
import proxima.engine.connection.Connection;
import proxima.engine.network.Models;
import proxima.engine.session.Session;
import proxima.engine.solver.SharedResources;
import proxima.support.Terminal;

/** Gives each client that knows the token a thread and a {@link Session} of its own. */
public final class Server {
  private static final int MESSAGE_BYTES = 128 << 20;
  private static final int HELLO_BYTES = 4096;
  private static final int STACK_BYTES = 16 << 20;

  /** So many more connections may be open while they are greeted or refused. */
  private static final int MOST_UNGREETED = 256;

  private static final int GREETING_SECONDS = 5;

  private final ServerSocket listener;
  private final AccessToken token;
  private final SharedResources shared;
  private final int mostClients;
  private final Semaphore clients;
  private final Semaphore connections;
  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();

  public Server(ServerSocket listener, AccessToken token, Models models, int mostClients) {
    this.listener = listener;
    this.token = token;
    this.mostClients = mostClients;
    shared = SharedResources.of(models, true);
    clients = new Semaphore(mostClients);
    connections = new Semaphore(mostClients + MOST_UNGREETED);
  }

  public void run() throws IOException {
    while (true) {
      Socket socket = listener.accept();
      if (connections.tryAcquire()) {
        new Thread(null, () -> handle(socket), "client", STACK_BYTES).start();
      } else {
        socket.close();
      }
    }
  }

  private void handle(Socket socket) {
    try (socket) {
      socket.setTcpNoDelay(true);
      socket.setKeepAlive(true);
      Connection coq =
          new Connection(socket.getInputStream(), socket.getOutputStream(), MESSAGE_BYTES);
      String refusal = serve(socket, coq);
      if (!refusal.isEmpty()) {
        refuse(socket, coq, refusal);
      }
    } catch (IOException | UncheckedIOException e) {
      // Coq hangs up in the middle of a search whenever it is interrupted.
    } finally {
      connections.release();
    }
  }

  /** Returns why the client is turned away, or nothing if it has hung up. */
  private String serve(Socket socket, Connection coq) {
    try {
      Future<?> cutOff = closeLater(socket);
      Wire.ToEngine first = coq.receive(HELLO_BYTES);
      if (first == null) {
        return "";
      }
      if (!(first instanceof Wire.Hello challenge) || challenge.nonce().isEmpty()) {
        return "this Coq's Proxima is too old, and sends its token in the open. Upgrade it";
      }
      String nonce = AccessToken.random();
      coq.send(
          new Wire.Hello(
              Wire.PROTOCOL_VERSION, "", "", nonce, token.mac("server", challenge.nonce(), nonce)));
      Wire.ToEngine second = coq.receive(HELLO_BYTES);
      cutOff.cancel(false);
      byte[] expected = token.mac("client", challenge.nonce(), nonce).getBytes(UTF_8);
      if (!(second instanceof Wire.Hello hello)
          || !MessageDigest.isEqual(expected, hello.mac().getBytes(UTF_8))) {
        return "the token is wrong. Set " + AccessToken.VARIABLE + " to the server's";
      }
      if (!clients.tryAcquire()) {
        return "it has its limit of " + mostClients + " clients. Try again, or raise --clients";
      }
      try {
        new Session(coq, shared).run(hello);
        return "";
      } finally {
        clients.release();
      }
    } catch (UncheckedIOException e) {
      return "";
    } catch (MalformedMessageException e) {
      return e.getMessage() + ". Set Proxima Engine \"child\" for this goal";
    } catch (StackOverflowError e) {
      return "a term is nested too deeply. Simplify the goal";
    } catch (OutOfMemoryError e) {
      return "it is out of memory. Try again, or lower --clients";
    } catch (RuntimeException e) {
      return "the engine failed (" + e.getClass().getSimpleName() + "). Try again";
    }
  }

  private void refuse(Socket socket, Connection coq, String reason) throws IOException {
    Terminal.say("Refused " + socket.getInetAddress().getHostAddress() + ": " + reason + ".");
    Future<?> cutOff = closeLater(socket);
    String text = "Proxima's server refused: " + reason + ".";
    coq.send(
        new Wire.Finish(
            Wire.Ending.ERROR, text, "", "", 0, 0, new Wire.Failure(false, "", "", "", ""), ""));
    // Closing with unread input would reset the connection, and the client would lose the reason.
    socket.shutdownOutput();
    socket.getInputStream().transferTo(OutputStream.nullOutputStream());
    cutOff.cancel(false);
  }

  private Future<?> closeLater(Socket socket) {
    return timer.schedule(
        () -> {
          socket.close();
          return true;
        },
        GREETING_SECONDS,
        TimeUnit.SECONDS);
  }
}
