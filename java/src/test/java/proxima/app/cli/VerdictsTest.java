package proxima.app.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A result of {@code prove} or {@code bench} means what it says. */
class VerdictsTest {
  private static final String BENCH = "proxima bench --project . --no-learn --out ../out ";

  @TempDir Path home;
  private ScratchProject project;

  @BeforeEach
  void open() throws IOException {
    project = new ScratchProject(home);
  }

  @Test
  void anEngineThatCannotStartIsAnErrorAndIsTriedAgain() throws Exception {
    project.write("A.v", "Lemma a : 1 = 1. Admitted.\nLemma b : True. Proof. exact I. Qed.\n");
    for (String command : List.of("proxima prove --json", BENCH)) {
      String output =
          project
              .run("export PROXIMA_JAVA_OPTIONS=-Xmx2GB; " + command)
              .exits(1)
              .says("the engine failed", "could not start", "Xmx2GB", "crashed")
              .output();
      assertFalse(output.contains("no proof found") || output.contains(" 0 hung"), output);
      project.run(command).exits(0).says("1 of 1");
    }
  }

  @Test
  void aServerThatHangsUpOrStaysSilentIsNoVerdictEither() throws Exception {
    try (ServerSocket door = new ServerSocket(0, 4, InetAddress.getLoopbackAddress())) {
      project.shell.set("PROXIMA_TOKEN", "any");
      project.write(
          "A.v",
          """
          From Proxima Require Import Synth. Set Proxima Engine "127.0.0.1:%d".
          Lemma dropped : True. Admitted.
          Lemma ignored : True. Admitted.
          Set Proxima Engine "child".
          Lemma local : True. Admitted.
          """
              .formatted(door.getLocalPort()));
      Process run = project.shell.start(Shell.PROXIMA, "prove", "p", "--seconds", "4");
      door.setSoTimeout(120_000);
      door.accept().close();
      project
          .shell
          .await(run)
          .exits(1)
          .says(
              "dropped: the engine failed",
              "lost its connection",
              "ignored: the engine failed",
              "did not answer",
              "local: proved");
    }
  }

  /**
   * The k-NN has learnt no step, so it proves nothing. The file's own call still has the file's
   * solver.
   */
  @Test
  void theCommandLineWinsOverTheFile() throws Exception {
    project.write(
        "A.v",
        """
        From Proxima Require Import Synth. Set Proxima Solver "combined".
        Unset Proxima Record. Goal True. synth. Qed.
        Set Proxima Model "junk.pt". Set Proxima Device "cuda:9".
        Lemma l : 1 = 1. Proof. reflexivity. Qed.
        """);
    project
        .run(BENCH + "--solver knn-recent-online --solver combined")
        .exits(0)
        .says("knn-recent-online: 0 of 1", "combined: 1 of 1");
  }
}
