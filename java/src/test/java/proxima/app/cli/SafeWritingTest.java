package proxima.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code prove --write} leaves a project that builds, and the same statements. */
class SafeWritingTest {
  private static final String AUTO = "proxima prove --write --solver 'plain=solve [auto]' ";

  @TempDir Path home;
  private ScratchProject project;

  @BeforeEach
  void open() throws IOException {
    project = new ScratchProject(home);
  }

  @Test
  void dependantsAreCompiledJustIfAProofConstrainsUniverses() throws Exception {
    project.write(
        "Base.v",
        "Definition Small := Type.\nLemma small (A : Small) : A -> True. Proof. split. Qed.\n");
    String lemmas =
        """
        Require Export P.Base.
        Lemma any : forall A : Type, A -> True. Admitted.
        Section S. Variable n : nat.
        Lemma plain : forall A : Small, A -> True. Admitted.
        End S.
        """;
    project.write("A.v", lemmas);
    Path marker = home.resolve("built.out");
    project.write(
        "B.v",
        "Require Import P.A. Redirect \""
            + home.resolve("built")
            + "\" Check plain 0.\nDefinition use := any Small.\n");
    project.write("Broken.v", "Require P.A. Check broken_anyway.\n");
    String prove = "proxima prove --write --solver 'plain=exact small' ";

    project.run(prove + "--only plain").exits(0);
    assertFalse(Files.exists(marker));
    project
        .run(prove + "--only any")
        .exits(3)
        .says("the project does not compile with the proof found", "p/B.v");
    project.build("Base.v A.v B.v");

    project.write("B.v", "Require Import P.A. Definition use := any nat.\n");
    project.run(prove + "--only any").exits(0);
    project.build("A.v B.v");
  }

  @Test
  void takesBackOnlyTheProofThatBreaksWhatFollows() throws Exception {
    List<String> lines =
        List.of(
            "Lemma first : True. Admitted.",
            "Lemma coin : bool. Admitted.",
            "Goal True. Proof. assert_fails (exact (let _ := eq_refl : coin = true in I)). split. Qed.",
            "Lemma last : True. Admitted.");
    project.write("A.v", String.join("\n", lines));
    project
        .run("proxima prove --write --solver plain=constructor")
        .exits(3)
        .says("coin: left admitted, as the project does not compile", "Proved 2 of 3");
    assertEquals(lines.subList(1, 3), project.read("A.v").lines().toList().subList(1, 3));
  }

  @Test
  void theoremsOfASectionKeepTheirTypesAndGetAClauseOnlyIfTheyNeedOne() throws Exception {
    project.write(
        "A.v",
        """
        Require Import Coq.Program.Tactics.
        #[local] Obligation Tactic := simpl.
        Parameter hard : Prop.
        Section S.
          Variables n m : nat.
          Hypothesis H : n > m.
          Lemma bare : n = n.
          Admitted.
          Lemma opened : n = n. Proof. Admitted.
          Lemma ellipsis : True. Proof with auto. Admitted.
          Lemma unopened : n = n /\\ True.
            split.
            admit.
          Admitted.
          Lemma user : n > m. Admitted.
          Lemma declared : n = n. Proof using m. Admitted.
          Lemma partly : n = n /\\ hard. Proof. split. admit. clear H m. admit. Admitted.
          Program Definition small : {k | k = n} := n.
          Next Obligation. Admitted.
          Set Default Proof Using "Type".
          Lemma defaulted : n > m. Admitted.
        End S.
        Check bare. Check opened. Check ellipsis. Check unopened. Check user. Check declared.
        Check partly. Check small. Check defaulted.
        """);
    String types = project.build("A.v").output();
    project.run(AUTO).exits(3).says("Proved 8 of 9", "partly: partly proved");
    assertEquals(types, project.build("A.v").output());
    new Shell.Result(0, project.read("A.v"))
        .says(
            "Lemma bare : n = n.\n  Proof using m H.\n",
            "Lemma user : n > m. Proof. solve [auto]. Qed.");
  }

  @Test
  void dataEndsInDefinedAndComputes() throws Exception {
    project.write(
        "A.v",
        """
        Inductive suit := Club | Heart.
        Class Same (A : Type) := same : forall a b : A, {a = b} + {a <> b}.
        #[export] Instance suit_same : Same suit.
        Admitted.
        Lemma fact : True. Admitted.
        """);
    project.run("proxima prove --write").exits(0);
    assertTrue(project.read("A.v").endsWith("Qed.\n"), project.read("A.v"));
    project.write(
        "B.v", "Require Import P.A. Check eq_refl : (if same Club Heart then 1 else 0) = 0.");
    project.build("A.v B.v");
  }

  @Test
  void holesThatShareAnExistentialVariableAreSolvedTogether() throws Exception {
    project.write(
        "A.v",
        """
        Lemma single : exists n, n = 3. Proof. eexists. admit. Admitted.
        Lemma later : forall a b c : nat, a = b -> b = c -> a = c.
        Proof. intros a b c H1 H2. etransitivity. - admit. - exact H2. Admitted.
        Lemma chain : forall a b c d : nat, a = b -> b = c -> c = d -> a = d.
        Proof. intros. eapply eq_trans; [eapply eq_trans|]. - admit. - admit. - admit. Admitted.
        Lemma second : exists n, 0 < n /\\ n = 3. Proof. eexists. split. - admit. - admit. Admitted.
        Lemma left_open : exists n, 0 < n /\\ n = 3. Proof. eexists. split. Admitted.
        Lemma in_focus : exists n, 0 < n /\\ n = 3. Proof. unshelve eexists. admit. split. admit. Admitted.
        Lemma any : exists n : nat, n = n. Proof. eexists. admit. Admitted.
        Lemma none : exists n, n = 2 /\\ n = 3. Proof. eexists. split. admit. admit. Admitted.
        Definition value : {n | n > 0}. Proof. eexists. admit. Admitted.
        """);
    String output =
        project
            .run("proxima prove --write --effort 5")
            .exits(3)
            .says(
                "Proved 7 of 9",
                "none: no proof found",
                "value: left admitted, as it defines a value")
            .output();
    assertFalse(output.contains("is false") || output.contains("Unshelve"), output);
    project.build("A.v");
    new Shell.Result(0, project.read("A.v"))
        .says("split. admit. admit. Admitted.", "{n | n > 0}. Proof. eexists. admit.");
  }

  /** Compiling {@code Editor.v} writes over the user's file, as an editor might during the run. */
  @Test
  void aProofIsNotWrittenAboveAFileThatWasEditedMeanwhile() throws Exception {
    String lemma = "Require Import P.M.\nLemma a : k = 1. Admitted.\n";
    project.write("part.v", "Definition k := 1.\n");
    project.write("D.v", "Load part.\n");
    project.write("M.v", "Require Export P.D.\n");
    project.write("A.v", lemma);
    project.write("Apart.v", "Lemma apart : True. Admitted.\n");
    project.write("_CoqProject", "-R . P\nD.v\nM.v\nA.v\nApart.v\nEditor.v\n");
    project.write("Editor.v", "Redirect \"" + home.resolve("edited") + "\" Check I.\n");
    for (String edited : List.of("part.v", "D.v")) {
      Path file = project.root.resolve(edited);
      String text = project.read(edited);
      project.run("rm -rf ../cache ../edited.out && ln -s \"" + file + "\" ../edited.out").exits(0);
      project.run(AUTO).exits(1).says(edited + " was edited meanwhile, so A.v is left alone");
      assertEquals(lemma, project.read("A.v"));
      project.write(edited, text);
    }
    assertFalse(project.read("Apart.v").contains("Admitted"));
  }
}
