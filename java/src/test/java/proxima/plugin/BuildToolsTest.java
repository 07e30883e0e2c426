package proxima.plugin;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import proxima.app.cli.Dune;
import proxima.app.cli.Shell;

/** The two recipes of docs/batch.md, on files that do not import Proxima themselves. */
class BuildToolsTest {
  @TempDir Path home;
  private Coq coq;

  @BeforeEach
  void writeSources() throws Exception {
    coq = new Coq(home).withCache(home.resolve("cache"));
    coq.shell.write("src/A.v", Coq.RIDDLE + "Goal riddle. Proof. open. Qed.\n");
    for (String file : new String[] {"src/B.v", "src/C.v"}) {
      coq.shell.write(file, "Require Import My.A.\nGoal riddle. Proof. synth. Qed.\n");
    }
  }

  @Test
  void coqMakefile() throws Exception {
    coq.shell.write(
        "_CoqProject", "-R src My -arg \"-rifrom Proxima Synth\" src/A.v src/B.v src/C.v");
    coq.shell.run(Shell.COQ, "makefile", "-f", "_CoqProject", "-o", "Makefile").exits(0);
    coq.shell.run("make", "-j3").exits(0).says("Try this: open.");
  }

  @Test
  void dune() throws Exception {
    Dune dune = Dune.onPath(coq.shell);
    coq.shell.write("dune-project", dune.project());
    String installed = dune.word().equals("rocq") ? "(theories Proxima)" : "";
    coq.shell.write(
        "src/dune",
        dune.translated(
            "(coq.theory (name My) " + installed + " (flags :standard -rifrom Proxima Synth))"));
    coq.shell.run("dune", "build", "--root", ".").exits(0).says("Try this: open.");
  }
}
