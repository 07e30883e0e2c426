package proxima.app.cli;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import proxima.coq.release.Release;

/**
 * The language for Coq that the dune on the PATH has.
 *
 * @param word {@code coq} or {@code rocq}
 */
public record Dune(String word) {
  /** Skips the test if that dune cannot build with the Coq on the PATH. */
  public static Dune onPath(Shell shell) throws IOException, InterruptedException {
    String[] version = shell.run("dune", "--version").output().strip().split("\\.", -1);
    boolean hasRocq = 100 * Integer.parseInt(version[0]) + Integer.parseInt(version[1]) >= 321;
    if (hasRocq && Shell.RELEASE == Release.ROCQ_9) {
      return new Dune("rocq");
    }
    String coqc = shell.run("sh", "-c", "coqc --print-version").output();
    assumeTrue(
        coqc.startsWith(shell.run(Shell.COQ, "version").output().strip()), "no coqc for dune");
    return new Dune("coq");
  }

  public String project() {
    return word.equals("coq")
        ? "(lang dune 2.9)\n(using coq 0.3)\n"
        : "(lang dune 3.21)\n(using rocq 0.11)\n";
  }

  /** Takes the text of a dune file in the language {@code coq}. */
  public String translated(String stanzas) {
    return stanzas.replace("(coq.", "(" + word + ".").replace("(coq ", "(" + word + " ");
  }
}
