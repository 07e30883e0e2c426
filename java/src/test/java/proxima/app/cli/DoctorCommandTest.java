package proxima.app.cli;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import proxima.coq.release.Release;

class DoctorCommandTest {
  @TempDir Path home;
  private Shell shell;

  @BeforeEach
  void openShell() throws Exception {
    shell = new Shell(home);
  }

  @Test
  void passesASoundInstallationAndNotesWhatIsLeftToDo() throws Exception {
    shell
        .proxima("doctor")
        .exits(0)
        .says(
            "OK    synth",
            "NOTE  stdlib  0 of ",
            "proxima learn " + Shell.RELEASE.standardPrefix());
  }

  @Test
  void javaDoesNotWarnOfLibtorch() throws Exception {
    String report = shell.proxima("doctor").exits(0).says("OK    model").output();
    assertFalse(report.contains("WARNING"), report);
  }

  /** As in a switch of Rocq 9 on a system that has Coq 8. */
  @Test
  void rocqNeedsNoCoqc() throws Exception {
    assumeTrue(Shell.RELEASE == Release.ROCQ_9, "not Rocq");
    String rocq = shell.run("sh", "-c", "command -v rocq").output().strip();
    shell.script("switch/rocq", "exec '" + rocq + "' \"$@\"");
    shell.script("system/coqc", "exit 1");
    shell.set("PATH", home + "/switch:" + home + "/system:" + System.getenv("PATH"));
    shell.proxima("doctor").exits(0).says("OK    synth");
  }

  @Test
  void failsOnAnotherCoqAndAnUnwritableCache() throws Exception {
    Path coqc = shell.script("bin/coqc", "echo 8.0.0 4.13.1");
    shell.set("PATH", coqc.getParent() + ":" + System.getenv("PATH"));
    shell.write("cache", "a file");
    shell
        .proxima("doctor")
        .exits(1)
        .says("FAIL  coqc    coqc is 8.0.0", "FAIL  cache", "XDG_CACHE_HOME");
  }

  @Test
  void checksTheDeviceWithoutCoqOrThePlugin() throws Exception {
    shell.run("cp", "-Rs", Shell.PREFIX.toString(), "copy").exits(0);
    for (String file : List.of("bin/proxima", "lib/coq-proxima/proxima.jar")) {
      Files.copy(Shell.PREFIX.resolve(file), home.resolve("copy/" + file), REPLACE_EXISTING);
    }
    Files.delete(home.resolve("copy/lib/coq-proxima/coq-version"));
    shell.script("bin/dirname", "echo copy/bin");
    shell.set("PROXIMA_JAVA", System.getProperty("java.home") + "/bin/java");
    shell.set("PATH", home.resolve("bin").toString());
    shell.run("/bin/sh", "copy/bin/proxima", "doctor").exits(1).says("OK    device", "FAIL  coqc");
  }

  @Test
  void failsOnAMissingPlugin() throws Exception {
    shell.run("cp", "-R", Shell.PREFIX.toString(), "copy").exits(0);
    Files.delete(home.resolve("copy/lib/coq-proxima/META"));
    shell.run("sh", "copy/bin/proxima", "doctor").exits(1).says("FAIL  plugin", "install");
  }
}
