package proxima.engine.network;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import proxima.app.cli.Shell;
import proxima.neural.model.ModelKind;

class ModelLoaderTest {
  @TempDir Path home;

  /** Each library runs Java code as it loads, under a lock that the JDK's own libraries need. */
  @ParameterizedTest
  @ValueSource(strings = {"libjnijavacpp.so", "libjnitorch.so"})
  void aSearchReadsItsFirstResourceWhileLibtorchLoads(String library) throws Exception {
    Path installed = Shell.PREFIX.resolve("lib/coq-proxima");
    String classes =
        installed.resolve("proxima.jar") + ":" + Path.of("target/test-classes").toAbsolutePath();
    new Shell(home)
        .run(
            "java",
            "-XX:SharedArchiveFile=" + installed.resolve("proxima.jsa"),
            "-Dproxima.home=" + installed,
            "-cp",
            classes,
            Search.class.getName(),
            library)
        .exits(0)
        .says("on cpu");
  }

  static final class Search {
    public static void main(String[] arguments) throws Exception {
      Models models = Models.fixed("", "", "cpu");
      var unused = models.graph2Tac().start(new ModelChoice("", ""));
      while (!Files.readString(Path.of("/proc/self/maps")).contains(arguments[0])) {
        Thread.onSpinWait();
      }
      System.out.println(ModelLoader.class.getResource("/proxima/predict/premise/odds/odds.tsv"));
      System.out.println("on " + models.awaitDevice(ModelKind.GRAPH2TAC));
    }
  }
}
