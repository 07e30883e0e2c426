package proxima.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import proxima.app.cli.Shell;
import proxima.app.cli.Shell.Result;
import proxima.coq.wire.Wire;

/** A broken installation or cache gives one error that names the cure, or none. */
class InstallationTest {
  @TempDir Path home;
  private Coq coq;

  @BeforeEach
  void enterFolder() throws IOException {
    coq = new Coq(home).withCache(home.resolve("cache"));
  }

  private void useAsJava(String script) throws IOException {
    coq.shell.set("PROXIMA_JAVA", coq.shell.script("java", script).toString());
  }

  @Test
  void recordingAndAGoodCacheStartNoJava() throws Exception {
    useAsJava("touch started");
    Result result =
        coq.run("Goal True. Proof. split. Qed. Goal True. Proof. synth with cache (split). Qed.");
    assertEquals("", result.exits(0).output());
    assertFalse(Files.exists(home.resolve("started")));
  }

  @Test
  void missingJava() throws Exception {
    coq.shell.set("PROXIMA_JAVA", home.resolve("nowhere").toString());
    coq.run(Coq.EASY).exits(1).says("found no Java", "nowhere", "Install Java 17");
  }

  @Test
  void thePluginAndTheCommandFindHomebrewsJava() throws Exception {
    String onPath = coq.shell.run("sh", "-c", "command -v java").output().strip();
    assumeTrue(onPath.equals("/usr/bin/java"), "another Java comes first");
    coq.shell.script("brew/opt/openjdk/bin/java", "echo 'openjdk version \"11.0.1\"' >&2");
    coq.shell.set("HOMEBREW_PREFIX", home.resolve("brew").toString());
    coq.shell.set("JAVA_HOME", "");
    coq.run(Coq.EASY).exits(1).says("openjdk/bin/java is Java 11");
    coq.shell.proxima("env").exits(1).says("openjdk/bin/java is Java 11");
  }

  @Test
  void oldJava() throws Exception {
    useAsJava("echo 'java version \"1.8.0_392\"' >&2; exit 1");
    coq.run(Coq.EASY).exits(1).says("is Java 8", "Install Java 17");
  }

  @Test
  void anEngineThatCannotStart() throws Exception {
    useAsJava("echo 'no room for the heap'; exit 1");
    coq.run(Coq.EASY).exits(1).says("could not start", "proxima doctor", "no room for the heap");
  }

  @Test
  void missingJar() throws Exception {
    coq.shell.run("cp", "-R", Shell.PREFIX.resolve("lib").toString(), "lib").exits(0);
    Files.delete(home.resolve("lib/coq-proxima/proxima.jar"));
    coq.shell.set("OCAMLPATH", home.resolve("lib") + ":" + Shell.OCAMLPATH);
    coq.run(Coq.EASY).exits(1).says("proxima.jar", "Install Proxima again");
  }

  @Test
  void anAccentedPathWorksInTheCLocale() throws Exception {
    // The shell spells the name, as this JVM may be in the C locale itself.
    coq.shell.write("Test.v", Coq.IMPORT + Coq.EASY);
    String script =
        "to=\"$PWD/caf$(printf '\\303\\251') lib\"; mkdir -p \"$to/coq-proxima\";"
            + " (cd \"$1/coq-proxima\"; cp -R META native wire plugin *.jar \"$to/coq-proxima\");"
            + " LC_ALL=C OCAMLPATH=$to:$OCAMLPATH \"$COQ\" c -q Test.v; status=$?; rm -r \"$to\"; exit $status";
    coq.shell.run("sh", "-c", script, "sh", Shell.PREFIX + "/lib").exits(0).says("Try this:");
  }

  @Test
  void anEngineOfAnotherProtocol() throws Exception {
    Files.write(home.resolve("reply"), Wire.encodeToCoq(new Wire.Hello(999, "9.9", "", "", "")));
    useAsJava("cat reply >&0; exec cat > /dev/null");
    coq.run(Coq.EASY).exits(1).says("version 9.9 (protocol 999)", "Install Proxima again");
  }

  @Test
  void anEngineThatTalksNonsense() throws Exception {
    useAsJava("echo 'this is no message at all' >&0; exec cat > /dev/null");
    coq.run(Coq.EASY).exits(1).says("makes no sense", "Install Proxima again");
  }

  private static final String PUPIL = Coq.IMPORT + "Require Import A. Goal riddle. synth. Qed.";

  private void compileTeacher() throws Exception {
    coq.compile("A", Coq.IMPORT + Coq.RIDDLE + "Goal riddle. open. Qed.").exits(0);
  }

  @Test
  void aDamagedCacheFileIsRebuilt() throws Exception {
    compileTeacher();
    coq.compile("B", PUPIL).exits(0);
    try (Stream<Path> files = Files.walk(home.resolve("cache"))) {
      Path file =
          files.filter(it -> it.toString().endsWith(".knowledge")).findFirst().orElseThrow();
      byte[] whole = Files.readAllBytes(file);
      Files.write(file, Arrays.copyOf(whole, whole.length / 2));
      coq.compile("B", PUPIL).exits(0);
      assertEquals(whole.length, Files.size(file));
    }
  }

  @Test
  void twoCompilersShareACache() throws Exception {
    compileTeacher();
    Coq other = new Coq(home.resolve("other")).withCache(home.resolve("cache"));
    Files.copy(home.resolve("A.vo"), home.resolve("other/A.vo"));
    Process second = other.start("B", PUPIL);
    coq.compile("B", PUPIL).exits(0);
    other.shell.await(second).exits(0);
    coq.compile("B", PUPIL).exits(0);
  }

  /** Below a file, as permissions would not stop root. */
  @Test
  void aCacheThatCannotBeWrittenCostsOnlyTime() throws Exception {
    compileTeacher();
    coq.withCache(home.resolve("A.v")).compile("B", PUPIL).exits(0);
  }
}
