package proxima.plugin;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import proxima.app.cli.Shell;
import proxima.app.cli.ToyProject;
import proxima.neural.torch.EditedArchive;

/** All but the network works when libtorch does not load, or fails later. */
class NetworkFailureTest {
  private static final String UNSEEN = "Definition unseen (n : nat) := n * 3 + 2.\n";
  private static final String HARD =
      "Goal forall P : Prop, well_founded lt -> P -> ~ P. Set Proxima Effort 6. try synth. Abort.\n";
  private static final String ALONE = "Set Proxima Solver \"graph2tac\".\n";
  private static final Path LIBTORCH = Shell.PREFIX.resolve("lib/coq-proxima/libtorch");

  @TempDir Path home;
  private Coq coq;
  private Path installed;

  @BeforeEach
  void install() throws Exception {
    coq = new Coq(home).withCache(home.resolve("cache"));
    installed = Files.createDirectory(home.resolve("installed"));
    Files.copy(Path.of(ToyProject.model()), installed.resolve("graph2tac.pt"));
    useJavaOptions("");
  }

  private void useJavaOptions(String options) {
    coq.shell.set("JDK_JAVA_OPTIONS", "-Dproxima.home=" + installed + " " + options);
  }

  private void assertWarnsOnce(String cause) throws Exception {
    String output =
        coq.run(UNSEEN + HARD + HARD + Coq.EASY)
            .exits(0)
            .says("Warning:", "goes on without Graph2Tac", "Try this:")
            .output();
    assertEquals(2, output.split(cause, -1).length, output);
    coq.run(UNSEEN + ALONE + Coq.EASY).exits(1).says("cannot use Graph2Tac", cause);
  }

  @Test
  void aBrokenInstallationIsToBeInstalledAgain() throws Exception {
    assertWarnsOnce("install Proxima again");
    coq.shell.proxima("doctor").exits(1).says("FAIL  device  libtorch cannot load");
  }

  @ParameterizedTest
  @ValueSource(strings = {"define", "beam"})
  void anErrorInTheModelCostsOnlyTheNetwork(String method) throws Exception {
    Files.createSymbolicLink(installed.resolve("libtorch"), LIBTORCH);
    String failing = "\n    torch.view(pooled, [7, 11, 13]).neg_()";
    EditedArchive.rewrite(
        installed.resolve("graph2tac.pt"),
        "code/__torch__.py",
        code -> code.replaceFirst("(?s)def " + method + "\\(.*?\\) -> [^:]*:", "$0" + failing));
    assertWarnsOnce("7, 11, 13");
    coq.shell.proxima("learn", "Coq.Init.Logic").exits(0);
  }

  private void assertUnsupported(String cause) throws Exception {
    assertWarnsOnce(cause);
    String report =
        coq.shell.proxima("doctor").exits(0).says("NOTE  device", cause, "OK    synth").output();
    assertFalse(report.contains("install Proxima again"), report);
    coq.shell.proxima("learn", "Coq.Init.Logic").exits(0).says(cause);
  }

  @Test
  void anOldGlibcIsNamed() throws Exception {
    Path library = LIBTORCH.resolve("libjnijavacpp.so");
    assumeTrue(Files.exists(library), "not Linux");
    String bytes = Files.readString(library, ISO_8859_1).replace("GLIBC_2.14", "GLIBC_9.14");
    Files.writeString(emptyLibtorch().resolve(library.getFileName()), bytes, ISO_8859_1);
    assertUnsupported("needs glibc 2.35");
  }

  @Test
  void aProcessorWithoutABuildIsNamed() throws Exception {
    emptyLibtorch();
    useJavaOptions("-Dos.arch=riscv64");
    assertUnsupported("on riscv64");
  }

  private Path emptyLibtorch() throws IOException {
    return Files.createDirectory(installed.resolve("libtorch"));
  }
}
