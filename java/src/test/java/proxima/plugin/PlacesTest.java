package proxima.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code synth} prints can be pasted, as it is, wherever {@code synth} stood. */
class PlacesTest {
  private static final Pattern SCRIPT = Pattern.compile("(?s)Try this:\\s(.*?)\\.\n(?! *[-+*]+ )");

  private static final String DEFINITIONS =
      """
      Require Import Coq.ssr.ssreflect.
      Inductive tr := Lf | Nd (l : tr) (v : nat) (r : tr).
      Fixpoint mir t := match t with Lf => Lf | Nd l v r => Nd (mir r) v (mir l) end.
      """;

  private static final List<String> STATEMENTS =
      List.of(
          "1 = 1",
          "forall t, mir (mir t) = t",
          "forall t : tr, t = Lf \\/ exists l v r, t = Nd l v r",
          "forall first_long_name second_long_name, mir (mir first_long_name) = first_long_name"
              + " /\\ (mir second_long_name = Lf -> second_long_name = Lf)");

  /** Each has a place for the statement, and one for the script. */
  private static final List<String> PLACES =
      List.of(
          "Goal %s. Proof. %s. Qed.",
          "Goal True. Proof. assert (%s) by %s. split. Qed.",
          "Goal %s. Proof. abstract %s. Qed.",
          "Goal (%s) /\\ True. Proof. split; first %s. split. Qed.",
          "Goal (%s) /\\ True. Proof. split. 1: %s. split. Qed.",
          "Goal (%s) /\\ True. Proof. split; [%s | split]. Qed.",
          "Goal %s. Proof. match goal with |- ?t => let l := idtac in %s end. Qed.",
          "Goal %s. Proof. %s; fail. Qed.",
          "Section S. Local Set Bullet Behavior \"None\". Local Set Default Goal Selector \"!\"."
              + " Goal %s. Proof. %s. Qed. End S.");

  @TempDir Path home;

  @Test
  void everyScriptWorksInEveryPlace() throws Exception {
    Coq coq = new Coq(home);
    List<String> proofs = new ArrayList<>();
    for (String statement : STATEMENTS) {
      PLACES.forEach(place -> proofs.add(place.formatted(statement, "%s") + "\n"));
    }
    String calls = String.join("", proofs).replace("%s", "synth");
    String output = coq.run(DEFINITIONS + calls).exits(0).output();
    List<String> scripts = SCRIPT.matcher(output).results().map(it -> it.group(1)).toList();
    assertEquals(proofs.size(), scripts.size(), output);
    String pasted = String.join("", proofs).formatted(scripts.toArray());
    assertEquals(
        0, coq.compile("Plain", DEFINITIONS + pasted).exitCode(), coq.shell.output() + pasted);
  }

  @Test
  void anInternalLemmaIsCitedOnlyIfNoOtherProofIsFound() throws Exception {
    String source =
        """
        Inductive far : nat -> Prop := start : far 0 | step : forall n, far n -> far (S n).
        Inductive riddle : Prop := answer : forall n, n * n = 49 -> Nat.odd n = true -> riddle.
        Unset Proxima Record.
        Module Private_Facts.
          Lemma any : forall n, far n. Proof. induction n; constructor; assumption. Qed.
          Lemma solved : riddle. Proof. exact (answer 7 eq_refl eq_refl). Qed.
        End Private_Facts.
        """;
    Coq coq = new Coq(home);
    String output = coq.run(source + "Goal forall n, far n. synth. Qed.").exits(0).output();
    assertFalse(output.contains("Private_"), output);
    coq.run(source + "Goal riddle. Set Proxima Effort 10. synth. Qed.")
        .exits(0)
        .says("Private_Facts.solved");
  }

  @Test
  void aPatternWhoseNamesAreNotCitedIsLeftOut() throws Exception {
    String source =
        """
        Set Proxima Solver "knn".
        Goal forall n, n * 0 = 0. Proof. intros n. induction n as [|m IH]; simpl; auto. Qed.
        Goal forall n, n * 0 + 0 = 0. Proof. intros n. synth. Qed.
        """;
    String output =
        new Coq(home)
            .withCache(home.resolve("cache"))
            .run(source)
            .exits(0)
            .says("induction n")
            .output();
    assertFalse(output.contains(" as "), output);
  }

  @Test
  void suggestionsAndPartialProofsUseTheStatementsNames() throws Exception {
    String source =
        """
        Fixpoint cubes n := match n with 0 => 0 | S m => cubes m + n * n * n end.
        Goal forall n, n + 0 = n. Proof. intros x. induction x; simpl; auto. Qed.
        Goal forall height, exists k, cubes height = k * k.
        Suggest. Set Proxima Effort 3. synth.
        """;
    String output =
        new Coq(home).run(source).exits(1).says("Partial proof:\nintros height;").output();
    assertFalse(output.contains("intros x"), output);
  }
}
