package proxima.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
        .says("OK    synth", "NOTE  stdlib  0 of ", "proxima learn Coq");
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
  void failsOnAMissingPlugin() throws Exception {
    shell.run("cp", "-R", Shell.PREFIX.toString(), "copy").exits(0);
    Files.delete(home.resolve("copy/lib/coq-proxima/META"));
    shell.run("sh", "copy/bin/proxima", "doctor").exits(1).says("FAIL  plugin", "install");
  }
}
