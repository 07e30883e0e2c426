package proxima.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LauncherTest {
  @TempDir Path home;
  private Shell shell;

  @BeforeEach
  void openShell() throws Exception {
    shell = new Shell(home);
  }

  @Test
  void everyCommandHasHelpAndAVersion() throws Exception {
    for (String command : List.of("learn", "env", "doctor")) {
      shell.proxima(command, "--help").exits(0).says("Usage: proxima " + command);
    }
    shell.proxima("learn", "--help").says("-R DIR NAME");
    shell.proxima("--version").exits(0).says("proxima 0.");
    shell.proxima().exits(2).says("Usage: proxima");
  }

  @Test
  void envWorksTwiceFromAMovedAndLinkedInstallation() throws Exception {
    Path moved = home.toRealPath().resolve("it's $here");
    shell.run("cp", "-R", Shell.PREFIX.toString(), moved.toString()).exits(0);
    Files.createSymbolicLink(home.resolve("link"), Path.of("it's $here/bin/proxima"));
    shell.write("A.v", "From Proxima Require Import Synth.");
    shell.set(Shell.RELEASE.pathVariable(), home.toString());

    String script =
        "eval \"$(./link env)\" && eval \"$(proxima env)\" && \"$COQ\" c -q A.v && echo \"$"
            + Shell.RELEASE.pathVariable()
            + "\"";

    assertEquals(
        moved.resolve("lib/coq/user-contrib") + ":" + home,
        shell.run("sh", "-c", script).exits(0).output().strip());
  }

  @Test
  void aMissingOrOldJavaNamesTheCure() throws Exception {
    shell.set("PROXIMA_JAVA", "/no/such/java");
    shell.proxima("env").exits(1).says("cannot run /no/such/java", "Install Java 17");

    shell.script("old/bin/java", "echo 'java version \"1.8.0_292\"' >&2");
    shell.set("PROXIMA_JAVA", "");
    shell.set("JAVA_HOME", home.resolve("old").toString());
    shell.proxima("env").exits(1).says("is Java 8, which is too old", "PROXIMA_JAVA");
  }

  @Test
  void aFullDiskNamesTheCure() throws Exception {
    String full =
        "mkdir -p full && mount -t tmpfs -o size=4k none full && ! cp /dev/zero full 2>/dev/null";
    assumeTrue(shell.run("unshare", "-rm", "sh", "-c", full).exitCode() == 0, "cannot mount");
    String bench = " \"$0\" bench Coq.Init.Logic --sample 1 --solver firstorder -o full/out";
    shell
        .run("unshare", "-rm", "sh", "-c", full + " && TMPDIR=full" + bench, Shell.PROXIMA)
        .exits(1)
        .says("/full; make room there, or set TMPDIR");
    shell
        .run("unshare", "-rm", "sh", "-c", full + " &&" + bench, Shell.PROXIMA)
        .exits(1)
        .says("No space left on device; make room");
  }

  @Test
  void aMissingJarNamesTheCure() throws Exception {
    Files.createDirectory(home.resolve("bin"));
    shell.run("cp", Shell.PROXIMA, "bin").exits(0);
    shell.run("sh", "bin/proxima", "env").exits(1).says("proxima.jar", "make install");
  }
}
