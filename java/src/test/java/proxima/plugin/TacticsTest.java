package proxima.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import proxima.app.cli.Shell;
import proxima.app.cli.Shell.Result;
import proxima.predict.knn.KnnVariant;

/** What the tactics and commands print. */
class TacticsTest {
  @TempDir Path home;
  private Coq coq;

  @BeforeEach
  void enterFolder() throws IOException {
    coq = new Coq(home).withCache(home.resolve("cache"));
  }

  private static int count(Result result, String phrase) {
    return result.output().split(Pattern.quote(phrase), -1).length - 1;
  }

  @Test
  void triesTheNamedLemmasAndHypotheses() throws Exception {
    Result result =
        coq.run(
            Coq.RIDDLE
                + """
                Lemma key : riddle. Proof. proxima ignore open. Qed.
                Goal riddle. Proof. synth 30 using plus_n_O, key. Qed.
                Goal forall P : Prop, P -> P. Proof. intros P H. synth using H. Qed.
                Goal riddle. Proof. synth using unknown.
                """);
    assertEquals(2, count(result.exits(1).says("unknown was not found"), "Try this:"));
  }

  @Test
  void aSearchThatFillsItsMemoryStartsAgainInAnotherOrder() throws Exception {
    coq.shell.set("PROXIMA_JAVA_OPTIONS", "-Dproxima.goals=2");
    String trace =
        coq.run(
                Coq.RIDDLE
                    + """
                    Set Proxima Solver "knn".
                    Ltac stray := assert True.
                    Goal riddle. Proof. stray; proxima ignore (easy || open). Qed.
                    Goal riddle. Proof. open. Qed.
                    Goal riddle. Proof. stray; proxima ignore (easy || open). Qed.
                    Goal riddle. Proof. debug synth. Qed.
                    """)
            .exits(0)
            .says("Try this: open.")
            .output();
    assertTrue(trace.contains("starting again"), trace);
  }

  @Test
  void aStaleCacheStartsTheSearchFromItsSteps() throws Exception {
    coq.run(Coq.RIDDLE + "Goal riddle. Proof. synth with cache (right; open). Qed.")
        .exits(0)
        .says(
            "The script in \"with cache\" no longer works: Not an inductive goal with 2",
            "Try this:");
    coq.run("Parameter P : Prop. Goal P. Set Proxima Effort 2. synth with cache (reflexivity).")
        .exits(1)
        .says("no longer works", "found no proof");
  }

  @Test
  void debugSaysWhyATacticFailedOrWasRefused() throws Exception {
    coq.run(
            """
            Parameter P : Prop.
            Axiom oops : False.
            Ltac cheat := destruct oops.
            Ltac grumble := fail "not today".
            Goal P. Set Proxima Effort 2. debug synth with cache (grumble; cheat).
            """)
        .exits(1)
        .says("fails: Tactic failure: not today", "is refused: oops proves everything");
  }

  @Test
  void namesTheAssumptionsThatItsStepsBringIn() throws Exception {
    Result result =
        coq.run(
            """
            Parameters (thing : Type) (old : thing) (P Q : thing -> Prop).
            Axiom assumed : forall x, P x.
            Lemma unfinished : forall x, P x -> Q x. Admitted.
            Goal forall x, x = old -> Q x.
            Proof. intros x H. synth using assumed, unfinished. Qed.
            """);
    String assumes = result.exits(0).output().lines().reduce("", (first, last) -> last);
    assertTrue(
        assumes.matches("\\(\\* Assumes (assumed, unfinished|unfinished, assumed)\\. \\*\\)"),
        assumes);
    assertEquals(1, count(result, "Try this:"));
  }

  @Test
  void whatASignatureHidesIsAssumedOnlyIfItIsATheorem() throws Exception {
    coq.run(
            """
            Parameter large : nat -> Prop.
            Module Type Numbers. Parameter seven : nat. Axiom is_large : large seven. End Numbers.
            Module Sealed : Numbers.
              Definition seven := 7. Lemma is_large : large seven. Admitted.
            End Sealed.
            Goal exists n, large n.
            Proof. synth using Sealed.is_large. Qed.
            """)
        .exits(0)
        .says("(* Assumes Sealed.is_large. *)");
  }

  @Test
  void triedTacticsAreNotHeard() throws Exception {
    Result result =
        coq.run(
            Coq.RIDDLE
                + """
                #[deprecated(since = "now")] Ltac old := idtac.
                Ltac noisy := idtac "NOISE"; time "TIMED" open.
                Goal riddle. Proof. old; noisy. Qed.
                Goal riddle. Proof. idtac "START". Suggest. synth. Qed.
                Goal riddle. Proof. idtac "END". old. noisy. Qed.
                """);
    String output = result.exits(0).output();
    String during = output.substring(output.indexOf("START"), output.indexOf("END"));
    assertFalse(Pattern.compile("NOISE|TIMED|deprecated").matcher(during).find(), during);
    assertEquals(2, count(result, "NOISE"), output);
  }

  /** An interrupted {@code lia} writes to the standard output itself. */
  @Test
  void aSearchLeavesNoCacheOfLiaAndGivesItsOptionBack() throws Exception {
    coq.run(
            "Require Import Lia. Goal forall a b, a + 7 < b -> 2 * a + 9 < 3 * b. synth. Test Lia Cache. Qed.")
        .exits(0)
        .says("lia", "Lia Cache is on");
    coq.shell.run("sh", "-c", "ls -A | grep -F .cache").exits(1);
  }

  @Test
  void interruptedTacticsAreNotHeard() throws Exception {
    Result result =
        coq.run(
            """
            Set Warnings "-deprecated". Require Import ZArith Lia. Set Warnings "default".
            Open Scope Z_scope.
            Goal forall a : Z, a * a >= 0. Proof. nia. Qed.
            Goal forall a b c d e f g h : Z,
              0 <= a -> 0 <= b -> 0 <= c -> 0 <= d -> 0 <= e -> 0 <= f -> 0 <= g -> 0 <= h ->
              25067 * a + 49300 * b + 49717 * c + 62124 * d + 87608 * e + 88025 * f + 113673 * g
                + 119169 * h <> 33367336.
            Proof. Set Proxima Effort 3. Fail synth. Abort.
            """);
    assertEquals("", result.exits(0).output());
  }

  @Test
  void aFailureSaysHowFarItWentAndWhatIsUnlearnt() throws Exception {
    coq.run("Parameter P : Prop. Goal P. Set Proxima Effort 1. synth.")
        .exits(1)
        .says(
            "found no proof with an effort of 1",
            "tactics on",
            "stuck on:\n  P",
            "proxima learn " + Shell.RELEASE.corePrefix());
  }

  @Test
  void debugTracesTheSearch() throws Exception {
    coq.run("Goal 1 = 1. debug synth 30. Qed.").exits(0).says("1 = 1", "Predictions", "Try this:");
  }

  @Test
  void suggestsOnlyWhatMakesProgress() throws Exception {
    String goal = "Goal forall P Q : Prop, P -> P \\/ Q. ";
    String suggestions =
        coq.run(goal + "Suggest. Abort.").exits(0).says("closes the goal").output();
    StringBuilder replays = new StringBuilder();
    for (String line : suggestions.lines().toList()) {
      String tactic = line.substring(0, line.lastIndexOf('.'));
      String form = line.contains("closes the goal") ? "solve [%s]. Qed." : "progress (%s). Abort.";
      replays.append(goal).append(form.formatted(tactic)).append('\n');
    }
    coq.compile("Plain", replays.toString()).exits(0);
  }

  @Test
  void saysWhatIsWrongWithACall() throws Exception {
    try (Toplevel top = new Toplevel(coq)) {
      top.ask("Suggest.").exits(1).says("Suggest needs a goal");
      top.ask("Goal True. synth 0.").exits(1).says("time limit of 0", "synth 5");
      top.ask("Set Proxima Timeout 0. synth.").exits(1).says("Set Proxima Timeout 30");
      top.ask("Unset Proxima Timeout. assert_succeeds synth.").exits(0);
      top.ask("Set Proxima Solver \"oracle\". synth.").exits(1).says("no solver \"oracle\"", "knn");
      top.ask("exact I. synth.").exits(1).says("No such goal");
      top.ask("Suggest.").exits(1).says("Suggest needs a goal");
      top.ask("Qed. Proxima Inspect unknown.").exits(1).says("unknown was not found");
    }
  }

  @Test
  void everySolverProvesWhatItMaySee() throws Exception {
    StringBuilder source = new StringBuilder(Coq.RIDDLE + "Goal riddle. open. Qed.\n");
    for (var solver : KnnVariant.all().entrySet()) {
      String call =
          solver.getValue().visibility() == KnnVariant.Visibility.ONLINE
              ? "synth"
              : "Set Proxima Effort 1. Fail synth";
      source.append("Set Proxima Solver \"" + solver.getKey() + "\". ");
      source.append("Goal riddle. " + call + ". Abort.\n");
    }
    coq.run(source.toString()).exits(0);
  }

  @Test
  void inspectShowsClustersAndStructuralHashes() throws Exception {
    try (Toplevel top = new Toplevel(coq)) {
      top.ask(
              """
              Inductive tree := node (f : forest) with forest := none | more (t : tree) (f : forest).
              Fixpoint even n := match n with 0 => true | S m => odd m end
              with odd n := match n with 0 => false | S m => even m end.
              Definition twice (n : nat) := n + n.
              Definition double (m : nat) := m + m.
              Definition square (n : nat) := n * n.
              Lemma short : True. exact I. Qed.
              Lemma long : True. exact (proj1 (conj I (plus_n_O 1))). Defined.
              """)
          .exits(0);
      top.ask("Proxima Inspect more.").exits(0).says(" tree", " node", " forest", " none", " more");
      top.ask("Proxima Inspect odd.").exits(0).says(" even", " odd");
      assertEquals(hash(top, "twice"), hash(top, "double"));
      assertNotEquals(hash(top, "twice"), hash(top, "square"));
      assertEquals(hash(top, "short"), hash(top, "long"));
    }
  }

  private static String hash(Toplevel top, String name) throws Exception {
    String output = top.ask("Proxima Inspect " + name + ".").exits(0).output();
    return Pattern.compile("[0-9a-f]{16}")
        .matcher(output)
        .results()
        .findFirst()
        .orElseThrow()
        .group();
  }
}
