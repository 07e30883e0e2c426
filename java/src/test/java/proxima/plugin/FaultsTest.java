package proxima.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Faults at seeded points of a search. {@code -Dproxima.faults=N} sets how many there are. */
class FaultsTest {
  private static final int SEARCHES = Integer.getInteger("proxima.faults", 12);

  @TempDir Path home;
  private final Random random = new Random(1);
  private Coq coq;

  @BeforeEach
  void enterFolder() throws IOException {
    coq = new Coq(home).withCache(home.resolve("cache"));
  }

  private void assertRecovers(Toplevel top) throws Exception {
    top.ask("Abort. " + Coq.EASY).exits(0).says("Try this:");
    assertFalse(coq.shell.output().contains("Anomaly"), coq.shell.output());
    try (Stream<Path> files = Files.list(home.resolve("tmp dir"))) {
      assertEquals(List.of(), files.toList());
    }
  }

  @Test
  void theEngineIsKilledOrStopped() throws Exception {
    List<ProcessHandle> engines = new ArrayList<>();
    try (Toplevel top = new Toplevel(coq)) {
      top.ask(Coq.ENDLESS).exits(0);
      for (int i = 0; i < SEARCHES / 2; i++) {
        boolean isKilled = i % 2 == 0;
        top.type(isKilled ? "synth 1000." : "synth 2.");
        // A child that has yet to become Java would stop Coq with it.
        Toplevel.await("an engine", () -> top.process.children().anyMatch(Toplevel::isJava));
        ProcessHandle engine = top.engine();
        engines.add(engine);
        Thread.sleep(random.nextInt(600));
        Toplevel.signal(isKilled ? "KILL" : "STOP", engine);
        top.hear("Proxima's engine");
      }
      assertRecovers(top);
      assertEquals(List.of(), engines.stream().filter(ProcessHandle::isAlive).toList());
    }
  }

  @Test
  void theConnectionIsCut() throws Exception {
    try (Served server = new Served(home.resolve("server"));
        ServerSocket door = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      door.setSoTimeout(60_000);
      String direct = server.admit(coq);
      try (Toplevel top = new Toplevel(coq)) {
        top.ask(Coq.ENDLESS + Coq.engine("127.0.0.1:" + door.getLocalPort())).exits(0);
        for (int i = 0; i < SEARCHES / 2; i++) {
          top.type("synth 1000.");
          try (Socket near = door.accept();
              Socket far = new Socket(InetAddress.getLoopbackAddress(), server.port)) {
            Socket source = i % 2 == 0 ? near : far;
            Socket target = i % 2 == 0 ? far : near;
            new Thread(() -> relay(target, source, Integer.MAX_VALUE)).start();
            relay(source, target, 1 + random.nextInt(1 << (4 + random.nextInt(11))));
          }
          top.hear("lost its connection");
        }
        top.ask("Abort. " + direct + "Goal True.").exits(0);
        assertRecovers(top);
      }
    }
  }

  private static void relay(Socket source, Socket target, int bytes) {
    byte[] buffer = new byte[4096];
    try {
      target.setTcpNoDelay(true);
      for (int left = bytes; left > 0; ) {
        int count = source.getInputStream().read(buffer, 0, Math.min(left, buffer.length));
        if (count < 0) {
          return;
        }
        target.getOutputStream().write(buffer, 0, count);
        left -= count;
      }
    } catch (IOException e) {
      // The other direction has been cut.
    }
  }
}
