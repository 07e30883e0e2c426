package proxima.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The set-up script, with a stand-in for apt that mends a tool by deleting what breaks it. */
class PrerequisitesTest {
  private static final String SCRIPT = Path.of("scripts/prerequisites").toAbsolutePath().toString();

  @TempDir Path home;
  private Shell shell;

  @BeforeEach
  void replaceApt() throws Exception {
    shell = new Shell(home);
    shell.set("PATH", home + "/apt:" + home + "/broken:" + System.getenv("PATH"));
    shell.script("apt/sudo", "exec \"$@\"");
    shell.script(
        "apt/apt-get",
        "[ $1 = install ] || exit 100; shift 3; echo \"$@\" >installed; rm -rf broken");
    shell.script("apt/apt-cache", "echo 'Version: 2:1.17-74'");
  }

  private String installed() throws Exception {
    shell.run(SCRIPT).exits(0);
    return Files.readString(home.resolve("installed")).strip();
  }

  @Test
  void installsNothingThatWorks() throws Exception {
    assertEquals("", shell.run(SCRIPT).exits(0).output());
    assertFalse(Files.exists(home.resolve("installed")));
  }

  /** Debian's coq comes with findlib's entry for the libraries, but without their interfaces. */
  @Test
  void aFindlibEntryIsNotEnoughAndAStaleSourceIsNoObstacle() throws Exception {
    String runtime = shell.run(Shell.COQ, "runtime").output().strip();
    shell.write("broken/" + runtime + "/META", "package \"plugins\" (package \"ltac\" ())");
    shell.set("OCAMLPATH", home + "/broken:" + Shell.OCAMLPATH);
    assertEquals("libcoq-core-ocaml-dev", installed());
  }

  @Test
  void anOldDefaultJavaIsPassedOver() throws Exception {
    shell.script("broken/javac", "exit 2");
    assertEquals("default-jdk-headless", installed());
    shell.script("broken/javac", "exit 2");
    shell.script("apt/apt-cache", "echo 'Version: 2:1.11-72build2'");
    assertEquals("openjdk-17-jdk-headless", installed());
  }

  @Test
  void saysSoIfInstallingDidNotHelp() throws Exception {
    shell.script("apt/javac", "exit 2");
    shell.run(SCRIPT).exits(1).says("still cannot use them: default-jdk-headless");
  }

  @Test
  void anUnsupportedReleaseIsNamed() throws Exception {
    shell.script("broken/coqc", "echo 8.18.0 4.14.1");
    shell.run(Shell.COQ, "supported").exits(1).says("is 8.18.0", "8.16 or 8.20");
  }
}
