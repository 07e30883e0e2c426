package proxima.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What {@code proxima repair} reports and writes for a project. {@link CuresTest} has the edits.
 */
class RepairCommandTest {
  private static final String LIBRARY =
      """
      Inductive far : nat -> Prop := start : far 0 | step : forall n, far n -> far (S n).
      Lemma far_everywhere : forall n, far n.
      Proof. induction n; constructor; assumption. Qed.
      """;
  private static final String RENAMED =
      """
      Lemma %s : forall n, far (n + n) /\\ True.
      Proof.
        intros n. (* é *) split. apply far_anywhere.   (* kept *)
        exact I.
      Qed.
      """;
  private static final String FALSE =
      "Lemma wrong : forall n, n = n /\\ n * n = n.\nProof. intros n. split.\n- reflexivity.\n- reflexivity.\nQed.\n";

  @TempDir Path home;
  private ScratchProject project;

  @BeforeEach
  void createProject() throws Exception {
    project = new ScratchProject(home);
  }

  private List<JsonObject> reports(String options, int exitCode) throws Exception {
    String output =
        project
            .run("proxima repair --json --effort 2 " + options + " 2>/dev/null")
            .exits(exitCode)
            .output();
    return output.lines().map(it -> JsonParser.parseString(it).getAsJsonObject()).toList();
  }

  private static List<String> outcomes(List<JsonObject> reports) {
    return reports.stream()
        .map(
            it ->
                "%s %s %s"
                    .formatted(
                        it.get("line"),
                        it.get("name").getAsString(),
                        it.get("outcome").getAsString()))
        .toList();
  }

  @Test
  void mendsWhatIsBehindOtherErrorsAndInDependants() throws Exception {
    String a = LIBRARY + RENAMED.formatted("one") + RENAMED.formatted("two");
    String b = "Require Import P.A.\n" + RENAMED.formatted("three");
    project.write("A.v", a);
    project.write("B.v", b);
    project
        .run("proxima repair")
        .exits(0)
        .says(
            "A.v:4: one: repaired\n  Line 6: The ",
            "far_anywhere was not found",
            "B.v:2: three: repaired",
            "`far_anywhere` is now `far_everywhere`, in 3 proofs.",
            "Repaired 3 of 3 broken proofs.",
            "+  intros n. (* é *) split. apply far_everywhere.   (* kept *)");
    assertEquals(a, project.read("A.v"));
    assertFalse(project.run("proxima repair --write").exits(0).output().contains("Mending one"));
    assertEquals(a.replace("anywhere", "everywhere"), project.read("A.v"));
    assertEquals(b.replace("anywhere", "everywhere"), project.read("B.v"));
    project.run("proxima repair").exits(0).says("Repaired 0 of 0");
  }

  @Test
  void aFalseStatementGetsItsCounterexampleAndIsAdmittedOnlyOnRequest() throws Exception {
    project.write("A.v", FALSE);
    project.run("proxima repair --write").exits(3).says("wrong: not repaired", "false for n = 2");
    assertEquals(FALSE, project.read("A.v"));
    JsonObject report = reports("", 3).get(0);
    assertEquals("n = 2", report.get("counterexample").getAsString());
    JsonObject error = report.getAsJsonArray("goals").get(0).getAsJsonObject();
    assertEquals("4:3", error.get("line") + ":" + error.get("column"));
    assertTrue(error.get("error").getAsString().contains("Unable to unify"), error::toString);
    JsonObject gap = report.getAsJsonArray("goals").get(1).getAsJsonObject();
    assertEquals("n : nat\n|- n * n = n", gap.get("text").getAsString());
    project.run("proxima repair --write --admit").exits(3);
    assertEquals(
        FALSE.replace("reflexivity.\nQed.", "admit. (* reflexivity. *)\nAdmitted."),
        project.read("A.v"));
    project.build("A.v");
  }

  @Test
  void anAdmittedProofKeepsItsSectionVariables() throws Exception {
    project.write(
        "A.v",
        """
        Section S.
          Variables (k unused : nat).
          Lemma small : k = 1. Proof. reflexivity. Qed.
        End S.
        Check small 1 : 1 = 1.
        """);
    project.run("proxima repair --write --admit --effort 1").exits(3);
    project.build("A.v");
  }

  @Test
  void aProofIsNotFittedToTheGuessedTypeOfABrokenOne() throws Exception {
    String a =
        LIBRARY
            + """
            Definition two : nat := true.
            Section S.
              Variable k : nat.
              Hypothesis none : k = 0.
              Lemma small : k = 0. Proof. pose two. assumption. Qed.
              Lemma same : 0 = k. Proof. symmetry. apply small. Qed.
              Lemma inside : k = 0 /\\ k = 0. Proof. split. apply small. Qed.
            End S.
            Lemma direct : 0 = 0. Proof. apply (small 0). reflexivity. Qed.
            Lemma renamed : far 1. Proof. pose small. apply far_anywhere. Qed.
            """;
    String b = "Require Import P.A.\nLemma indirect : 0 = 0. Proof. apply (same 0). auto. Qed.\n";
    project.write("A.v", a);
    project.write("B.v", b);
    assertEquals(
        List.of(
            "4  error",
            "8 small blocked",
            "10 inside repaired",
            "12 direct blocked",
            "13 renamed repaired",
            "2 indirect blocked"),
        outcomes(reports("--write --admit", 1)));
    project.write("A.v", project.read("A.v").replace(":= true", ":= 2"));
    project.build("A.v B.v");
  }

  @Test
  void anErrorOutsideAProofIsReportedAndBlocksOnlyWhatNeedsIt() throws Exception {
    String source =
        LIBRARY
            + """
            Definition bad : nat := true.
            Lemma uses_bad : True. Proof. pose bad. exact I. Qed.
            Definition value : nat. Proof. exact true. Defined.
            Lemma about_value : value = 1. Proof. reflexivity. Qed.
            """
            + RENAMED.formatted("one");
    project.write("A.v", source);
    assertEquals(
        List.of(
            "4  error",
            "5 uses_bad blocked",
            "6 value failed",
            "7 about_value blocked",
            "8 one repaired"),
        outcomes(reports("--write", 1)));
    assertEquals(source.replace("anywhere", "everywhere"), project.read("A.v"));
  }

  @Test
  void takesOnlyWhatIsAskedFor() throws Exception {
    project.write("A.v", LIBRARY + RENAMED.formatted("one") + RENAMED.formatted("two"));
    project.write("B.v", "Require Import P.A.\n" + RENAMED.formatted("three"));
    assertEquals(List.of("9 two repaired"), outcomes(reports("--only two --write", 0)));
    assertEquals(List.of("2 three repaired"), outcomes(reports("B.v --write", 0)));
    assertTrue(project.read("A.v").startsWith(LIBRARY + RENAMED.formatted("one")));
    project.run("proxima repair --only absent").exits(2).says("no broken proof is called absent");
    project.run("proxima repair --using 'a b'").exits(2).says("--using needs the name of a lemma");
    project.run("proxima repair --solver firstorder").exits(2).says("own solvers");
  }

  @Test
  void usingNamesALemmaForTheSearch() throws Exception {
    project.write(
        "A.v",
        """
        Inductive riddle : Prop := answer : forall n, n * n = 49 -> riddle.
        Definition solution := answer 7 eq_refl.
        Lemma target : riddle. Proof. idtac. Qed.
        """);
    assertEquals(List.of("3 target failed"), outcomes(reports("--solver knn", 3)));
    assertEquals(
        List.of("3 target repaired"), outcomes(reports("--solver knn --using solution", 0)));
  }

  @Test
  void aProofThatGoesBackIsListedOnlyIfItIsBroken() throws Exception {
    project.write(
        "A.v",
        """
        Lemma whole : True /\\ True. Proof. split. exact I. Undo 2. split. Restart. exact (conj I I). Qed.
        Lemma broken : False. Proof. exfalso. Undo. exact I. Qed.
        """);

    assertEquals(List.of("2 broken failed"), outcomes(reports("", 3)));
  }

  @Test
  void aSentenceThatDoesNotEndCountsAsBroken() throws Exception {
    project.write(
        "A.v",
        "Goal True /\\ True. Proof. split. do 100000 (do 100000 idtac). exact I. exact I. Qed.\n");
    project
        .run("proxima repair --write --sentence-timeout 1 --effort 5")
        .exits(0)
        .says("raise --sentence-timeout");
    assertEquals("Goal True /\\ True. Proof. split. exact I. exact I. Qed.\n", project.read("A.v"));
  }

  @Test
  void refreshesAStaleCacheAndInlinesEachCall() throws Exception {
    String start = "From Proxima Require Import Synth.\n" + LIBRARY;
    String source =
        start
            + """
            Goal far 9. Proof. synth with cache (apply far_anywhere). Qed.
            Goal far 9. Proof. synth with cache (apply  far_everywhere). Qed.
            Goal far 9 /\\ 1 = 1. Proof. split; synth 300. Qed.
            Goal far 9 /\\ 1 = 1. Proof. split; [synth | synth]. Qed.
            """;
    project.write("A.v", source);
    project.run("proxima repair --write").exits(0).says("Wrote the script of 1 call of synth.");
    assertEquals(source.replace("anywhere", "everywhere"), project.read("A.v"));
    project.run("proxima repair --write --inline").exits(0).says("of 5 calls");
    assertTrue(project.read("A.v").contains("Proof. apply  far_everywhere. Qed."));
    project.write("A.v", project.read("A.v").replace(start, LIBRARY));
    project.build("A.v");
  }

  @Test
  void aKilledRunResumes() throws Exception {
    String hard =
        """
        Inductive endless : nat -> Prop := on : forall n, endless (S n) -> endless n.
        Lemma hard : endless 0. Proof. apply on. Qed.
        """;
    project.write("A.v", LIBRARY + RENAMED.formatted("one") + hard);
    Process run = project.shell.start(Shell.PROXIMA, "repair", "p", "--seconds", "3");
    while (!project.shell.output().contains("Mending hard")) {
      assertTrue(run.isAlive(), project.shell.output());
      Thread.sleep(20);
    }
    List<ProcessHandle> children = run.descendants().toList();
    run.destroyForcibly().waitFor();
    children.forEach(ProcessHandle::destroyForcibly);
    Shell.Result again =
        project.run("proxima repair --seconds 3").exits(3).says("one: repaired", "Mending hard");
    assertFalse(again.output().contains("Mending one"), again.output());
  }

  @Test
  void mendsOnSlurm() throws Exception {
    assumeTrue(Files.exists(Path.of("/usr/sbin/slurmctld")), "no Slurm");
    project.write("A.v", LIBRARY + RENAMED.formatted("one"));
    String cluster = Path.of("scripts/with-slurm").toAbsolutePath().toString();
    project
        .shell
        .run(cluster, Shell.PROXIMA, "repair", "p", "--slurm")
        .exits(0)
        .says("Submitted Slurm job", "one: repaired");
  }
}
