package proxima.app.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProveCommandTest {
  private static final String PROJECT = "my project";

  @TempDir Path home;
  private Shell shell;

  @BeforeEach
  void open() throws IOException {
    shell = new Shell(home);
    write("_CoqProject", "-Q . My");
  }

  private Path write(String file, String text) throws IOException {
    return shell.write(PROJECT + "/" + file, text);
  }

  private Shell.Result prove(String... more) throws Exception {
    Stream<String> command = Stream.of("prove", PROJECT, "--effort", "2");
    return shell.proxima(Stream.concat(command, Stream.of(more)).toArray(String[]::new));
  }

  @Test
  void fillsEveryKindOfHoleAndSaysWhatRestsOnTheOthers() throws Exception {
    String holes = Files.readString(Path.of("coq-plugin/test/admitted/Holes.v"));
    Path file = write("Holes.v", holes);
    write("Above.v", "Require Import My.Holes.\nLemma again : hard 0.\nAdmitted.\n");
    prove()
        .exits(3)
        .says("Proved 7 of 10", "again: proved; rests on admitted hard_zero")
        .says("partly: partly proved", "value: left admitted", "hard_zero: no proof found")
        .says("--- a/Holes.v", "+Qed.");
    assertEquals(holes, Files.readString(file));
    try (Stream<Path> files = Files.list(file.getParent())) {
      assertEquals(3, files.count());
    }

    prove("--write").exits(3);
    String filled = Files.readString(file);
    assertEquals(6, filled.split("Qed\\.", -1).length - 1, filled);
    assertTrue(filled.contains("  intros P Q p q. split; [|split].\n  - split; "), filled);
    assertFalse(filled.contains("admit."), filled);
    shell.run(Shell.COQ, "c", "-Q", PROJECT, "My", PROJECT + "/Holes.v").exits(0);
  }

  @Test
  void writesPartialProofsOnlyIfAskedAndALaterRunFillsThem() throws Exception {
    String holes =
        """
        Parameter hard : Prop.
        Parameter harder : Prop.
        Lemma easy : True. Admitted.
        Lemma some : hard /\\ 1 = 1.
        Admitted.
        Lemma inner : True /\\ (2 = 2 /\\ harder).
        Proof. split; [exact I | admit]. Admitted.
        """;
    Path file = write("A.v", holes);
    prove("--json")
        .exits(3)
        .says("some: no proof found; --partial writes", "\"partialProof\":\"split; [admit | ");
    prove("--partial", "--write").exits(3).says("some: partly proved", "inner: partly proved");
    String partial = Files.readString(file);
    assertTrue(
        partial.contains("split; [admit | ") && partial.contains(" | admit])]. Admitted."),
        partial);

    write("A.v", partial.replaceAll("Parameter (\\w+) : Prop", "Definition $1 := True"));
    shell.proxima("prove", PROJECT, "--write").exits(0).says("Proved 2 of 2");
    assertFalse(Files.readString(file).contains("admit"));
  }

  @Test
  void reportsAFalseTheoremBesideItsOutcome() throws Exception {
    write("A.v", "Lemma wrong : forall n, n + n = n. Admitted.");
    prove("--json", "--partial")
        .exits(3)
        .says("wrong: no proof found\n  The goal is false for n = 1")
        .says("\"outcome\":\"failed\"", "\"refuted\":true,\"counterexample\":\"n = 1\"");
  }

  @Test
  void showsWhereAConclusionFailsUnderAnUndecidedHypothesis() throws Exception {
    write("A.v", "Lemma step : (forall a b, a + b = b + a) -> forall n, 0 < n + n. Admitted.");
    prove("--json", "--partial")
        .exits(3)
        .says("The conclusion fails for\n    n = 0", "\"refuted\":false", "\"partialProof\":null");
  }

  @Test
  void changesNoOtherByteAndPrintsADiffThatApplies() throws Exception {
    String head = "\u00EF\u00BB\u00BF(* caf\u00E9 *)\r\nLemma a : True.\r\nProof.\r\n";
    Path file = Files.writeString(write("A.v", ""), head + "Admitted.", ISO_8859_1);
    String command =
        "\"$0\" prove --solver 'plain=exact I' >../diff && patch --binary -p1 <../diff";
    shell.run("sh", "-c", "cd 'my project' && " + command, Shell.PROXIMA).exits(0);
    assertEquals(head + "  exact I.\r\nQed.", Files.readString(file, ISO_8859_1));
  }

  @Test
  void learnsFromTheFilesBelowAndGoesOnPastOneThatFails() throws Exception {
    String riddle =
        "Inductive riddle : Prop := answer : forall n, n * n = 49 -> Nat.odd n = true -> riddle.\n";
    write(
        "A.v",
        riddle
            + "Tactic Notation \"open\" := exact (answer 7 eq_refl eq_refl).\nGoal riddle. open. Qed.\n");
    Path user = write("B.v", "Require Import My.A.\nLemma b : riddle. Admitted.\n");
    write("Broken.v", "Check nonsense.\n");
    write("Blocked.v", "Require My.Broken.\nGoal True. Admitted.\n");
    prove("--write")
        .exits(1)
        .says("Broken.v: does not compile", "nonsense was not found", "Blocked.v: skipped");
    assertEquals("Lemma b : riddle. Proof. open. Qed.", Files.readAllLines(user).get(1));
  }

  @Test
  void findsTheProjectsExtraDependencies() throws Exception {
    write("sub/data/table.txt", "1 2 3");
    write("A.v", "From My.sub Extra Dependency \"data/table.txt\".\nLemma a : True. Admitted.\n");
    write(
        "sub/B.v", "From My.sub Extra Dependency \"data/table.txt\".\nLemma b : True. Admitted.\n");
    prove("--write").exits(0).says("a: proved\n", "b: proved\n");
  }

  @Test
  void anAdmitInLtac2CostsItsProofAlone() throws Exception {
    write(
        "A.v",
        """
        From Ltac2 Require Import Ltac2.
        Lemma a : True. Proof. admit. Admitted.
        Set Default Proof Mode "Classic".
        Lemma b : True. Proof. admit. Admitted.
        """);
    prove().exits(3).says("a: not reached", "b: proved");
  }

  @Test
  void badRequestsAreNamed() throws Exception {
    write("A.v", "");
    prove().exits(0).says("Proved 0 of 0");
    prove("--solver", "oracle").exits(2).says("there is no solver \"oracle\"");
    prove("--sbatch=-x").exits(2).says("add --slurm");
    shell.proxima("prove", "absent").exits(2).says("is not a folder");
  }
}
