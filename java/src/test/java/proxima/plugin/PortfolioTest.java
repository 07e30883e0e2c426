package proxima.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import proxima.coq.wire.Wire;

/** The test plays the engine, so it decides which search ends first, and how. Coq is real. */
class PortfolioTest {
  private static final String GOAL =
      """
      Lemma admitted : 1 = 1. Proof. Admitted.
      Goal 1 = 1. Proof. synth 1000. Qed.
      """;

  @TempDir Path home;
  private final List<Socket> sockets = new ArrayList<>();
  private Coq coq;
  private ServerSocket door;
  private Process process;

  @BeforeEach
  void listen() throws IOException {
    coq = new Coq(home);
    coq.shell.set("PROXIMA_TOKEN", "any");
    door = new ServerSocket(0, 4, InetAddress.getLoopbackAddress());
    door.setSoTimeout(60_000);
  }

  @AfterEach
  void hangUp() throws IOException {
    for (Socket socket : sockets) {
      socket.close();
    }
    door.close();
  }

  /** One conversation with the plugin, after its {@code Start}. */
  private final class Search {
    private final Socket socket = door.accept();
    private final Wire.Start start;

    Search() throws IOException {
      sockets.add(socket);
      socket.setSoTimeout(60_000);
      start = (Wire.Start) Served.admit(socket, "any");
    }

    Wire.ToEngine ask(Wire.ToCoq message) throws IOException {
      return Served.say(socket, message);
    }

    Search fork() throws IOException {
      assertInstanceOf(Wire.Forked.class, ask(new Wire.Fork(1)));
      return new Search();
    }

    Wire.ToEngine run(String tactic) throws IOException {
      return ask(new Wire.Run(new int[] {0}, List.of(tactic), 1000, List.of()));
    }

    void send(Wire.Finish finish) throws IOException {
      socket.getOutputStream().write(Wire.encodeToCoq(finish));
    }

    /** Returns once the process that searched has hung up. A worker has reported by then. */
    void end(Wire.Finish finish) throws IOException {
      assertNull(ask(finish));
    }
  }

  private Search begin(String sentences) throws IOException {
    String engine = Coq.engine("127.0.0.1:" + door.getLocalPort());
    process = coq.start("Test", Coq.IMPORT + engine + sentences);
    return new Search();
  }

  private static Wire.Finish finish(Wire.Ending ending, String text, String script) {
    return new Wire.Finish(
        ending, text, script, "", 2, 10, new Wire.Failure(false, "", "", ""), script);
  }

  private static Wire.Finish proof(String script) {
    return finish(Wire.Ending.PROVED, "Try this: " + script + ".", script);
  }

  private static Wire.Finish failure(String text) {
    return finish(Wire.Ending.GAVE_UP, text, "");
  }

  @Test
  void aWorkersProofStopsTheSearchAndLeavesNoTraceInTheFiles() throws Exception {
    Search main = begin("Set Proxima Jobs 2.\n" + GOAL);
    Search worker = main.fork();
    assertEquals(List.of(0, 2), List.of(main.start.worker(), main.start.jobs()));
    assertEquals(List.of(1, 2), List.of(worker.start.worker(), worker.start.jobs()));
    assertInstanceOf(Wire.Ran.class, worker.run("idtac \"from the worker\""));
    worker.end(proof("reflexivity"));
    assertEquals(new Wire.Stop(1), main.run("idtac"));
    main.end(failure(""));
    assertEquals("Try this: reflexivity.", coq.shell.await(process).exits(0).output().strip());
    // A worker that flushed its copy of Coq's channels would have written these lines again.
    for (String file : List.of("Test.glob", ".Test.aux")) {
      List<String> lines = Files.readAllLines(home.resolve(file));
      assertEquals(1, Collections.frequency(lines, lines.get(0)), file);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"exact I", "admit", "exact_no_check I"})
  void coqChecksAWorkersScriptItself(String script) throws Exception {
    Search main = begin("Set Proxima Jobs 2.\n" + GOAL);
    main.fork().end(proof(script));
    assertInstanceOf(Wire.Ran.class, main.run("idtac"));
    main.end(failure("the main search failed"));
    coq.shell.await(process).exits(1).says("the main search failed");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aDoubtfulProofCountsOnlyIfTheMainSearchFails(boolean fails) throws Exception {
    Search main = begin("Set Proxima Jobs 2.\n" + GOAL);
    main.fork().end(proof("exact admitted"));
    assertInstanceOf(Wire.Ran.class, main.run("idtac"));
    assertTrue(((Wire.Checked) main.ask(new Wire.Check(0, "split", 5000, false))).accepted());
    main.end(fails ? failure("") : proof("split"));
    coq.shell.await(process).exits(0).says(fails ? "Try this: exact admitted" : "Try this: split");
  }

  @Test
  void aSearchThatGaveUpWaitsForItsWorkerAndAddsItsCounts() throws Exception {
    Search main =
        begin("Set Proxima Trial Jobs 2. Goal 1 = 1. Proxima Trial 100 \"synth\". Abort.");
    Search worker = main.fork();
    main.send(failure(""));
    assertInstanceOf(Wire.Ran.class, worker.run("idtac"));
    worker.end(proof("reflexivity"));
    List<Wire.Finish> closed =
        coq.shell
            .await(process)
            .exits(0)
            .output()
            .lines()
            .filter(line -> line.startsWith("proxima-trial "))
            .map(line -> Wire.decodeTrial(HexFormat.of().parseHex(line.split(" ", -1)[1])))
            .filter(trial -> trial.stage() == Wire.Stage.CLOSED)
            .map(Wire.Trial::search)
            .toList();
    assertEquals(1, closed.size());
    assertEquals(List.of(4, 20), List.of(closed.get(0).predictions(), closed.get(0).tactics()));
  }

  @ParameterizedTest
  @ValueSource(strings = {GOAL, "Set Proxima Jobs 4. Goal True. Proxima Trial 100 \"synth\". Qed."})
  void aBuildAndABatchRunHaveOneJob(String sentences) throws Exception {
    Search main = begin(sentences);
    assertEquals(1, main.start.jobs());
    assertNull(main.ask(new Wire.Fork(1)));
    coq.shell.await(process).exits(1);
  }
}
