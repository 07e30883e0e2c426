package proxima.app.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * The trainer, with neither Java nor Coq on the path. The installation's libtorch stands for a
 * PyTorch here, and {@code make test-trainer} uses a real one.
 */
@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
class TrainerBundleTest {
  private static final Path LIBTORCH = Shell.PREFIX.resolve("lib/coq-proxima/libtorch");

  @TempDir static Path made;
  private static Path trainer;

  @TempDir Path home;
  private Shell shell;

  @BeforeAll
  static void stage() throws Exception {
    trainer = made.resolve("the trainer");
    Shell maker = new Shell(made);
    maker
        .run(
            Path.of("scripts/stage-trainer").toAbsolutePath() + "", Shell.PREFIX + "", trainer + "")
        .exits(0);
    Files.createDirectory(made.resolve("tools"));
    for (String tool : List.of("dirname", "ldd", "realpath")) {
      maker.run("sh", "-c", "ln -s \"$(command -v $0)\" tools", tool).exits(0);
    }
  }

  @BeforeEach
  void openShell() throws Exception {
    shell = new Shell(home);
    shell.set("PATH", made.resolve("tools") + ":" + home.resolve("bin"));
    shell.set("JAVA_HOME", "");
  }

  private Shell.Result proxima(String... arguments) throws Exception {
    return shell.run(trainer.resolve("bin/proxima"), arguments);
  }

  @Test
  void itTrainsAndMeasuresWithThePyTorchThatPythonHas() throws Exception {
    Files.createSymbolicLink(Files.createDirectory(home.resolve("torch")).resolve("lib"), LIBTORCH);
    shell.script("bin/python3", "echo '" + home.resolve("torch") + "'");
    proxima("doctor")
        .exits(0)
        .says("OK    device  cpu, as the PyTorch in", "OK    model", "needs no Coq");
    proxima("doctor", "--device", "cuda").exits(1).says("FAIL  device", "is built without CUDA");
    String dataset = ToyProject.dataset().toString();
    proxima("train", dataset, "-o", "m.pt", "--width=8", "--updates=2")
        .exits(0)
        .says("Update 2 of 2");
    String accuracy =
        shell.run(trainer.resolve("benchmarks/accuracy"), dataset, "m.pt").exits(0).output();
    assertTrue(accuracy.matches("(?s).*graph2tac +test +\\d+ steps +top-1 .*"), accuracy);
    assertFalse(accuracy.contains("knn"), accuracy);
  }

  @Test
  void whatItLacksIsNamed() throws Exception {
    proxima("doctor").exits(1).says("FAIL  device  the trainer needs PyTorch", "PROXIMA_LIBTORCH");
    proxima("learn", "Coq").exits(2).says("this is the trainer");
  }
}
