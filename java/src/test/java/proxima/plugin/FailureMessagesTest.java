package proxima.plugin;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import proxima.app.cli.Shell.Result;

/** What {@code synth} says when it has no proof, or only one that assumes something. */
class FailureMessagesTest {
  private static final String HARD = "Parameter hard : nat -> Prop.\n";
  private static final String HUNT = "looked for one without";

  @TempDir Path home;
  private Coq coq;

  @BeforeEach
  void enterFolder() throws IOException {
    coq = new Coq(home).withCache(home.resolve("cache"));
  }

  private static void assertSilentOn(String phrase, Result result) {
    assertFalse(result.output().contains(phrase), result.output());
  }

  private Result failing(String sentences) throws Exception {
    return coq.run(sentences).exits(1);
  }

  @Test
  void aFalseGoalIsRefutedWithItsSmallestValues() throws Exception {
    assertSilentOn("found no proof", failing("Goal 2 + 2 = 5. synth.").says("The goal is false."));
    failing("Goal forall size, size * size = size. synth.")
        .says("The goal is false for", " size = 2");
  }

  @Test
  void aGoalWithAnUndecidedHypothesisIsOnlySuspected() throws Exception {
    Result result = failing(HARD + "Goal forall n, hard n -> n = 0. Set Proxima Effort 1. synth.");
    assertSilentOn(
        "The goal is false",
        result.says("found no proof", "fails for\n  n = 1", "could not decide"));
  }

  @Test
  void aNamedCheatStillProvesAFalseGoal() throws Exception {
    coq.run("Axiom oops : forall P : Prop, P. Goal 2 + 2 = 5. synth using oops. Qed.")
        .exits(0)
        .says("Assumes oops");
  }

  @Test
  void allThatFollowsPartialProofReplaysInPlainCoq() throws Exception {
    String goal =
        HARD + "Goal forall n (b : bool), n = n -> hard n /\\ (b = true \\/ b = false).\n";
    String output =
        failing(goal + "Set Proxima Effort 2. synth.")
            .says("Open goal 1 of 1", "n : nat", "|- hard n")
            .output();
    String pasted = output.substring(output.indexOf("Partial proof:") + "Partial proof:".length());
    coq.compile("Plain", goal + pasted + "\nall: fail. Fail Qed. Admitted.").exits(0);
  }

  @Test
  void aFailureThatClosedNoCaseHasNoPartialProof() throws Exception {
    assertSilentOn(
        "Partial proof",
        failing(HARD + "Goal forall n, hard n. Set Proxima Effort 1. synth.").says("stuck on"));
  }

  @Test
  void aPartialProofKeepsGeneralWhatARecursionChanges() throws Exception {
    String goal =
        """
        Parameter shift : nat -> nat.
        Fixpoint walk n place := match n with 0 => place | S m => walk m (shift place) end.
        Set Proxima Effort 2.
        Goal forall n place, hard place -> hard (walk n place). synth.
        """;
    failing(HARD + goal).says("Partial proof", "IHn : forall place : nat, hard place ->");
  }

  @Test
  void noPartialProofSplitsOnDigitsOrOnAFunctionThatTheGoalLacks() throws Exception {
    String goals =
        """
        Require Import BinInt. Open Scope Z_scope.
        Parameter shift : Z -> Z.
        Goal forall a, a = 0 \\/ a <> 0. intros a. destruct (Z.eq_dec a 0); auto. Qed.
        Set Proxima Effort 2.
        Goal forall a, a * shift a = a * a. synth.
        """;
    assertSilentOn("Partial proof", failing(goals).says("found no proof"));
  }

  @Test
  void noPartialProofLeavesAConclusionThatFails() throws Exception {
    String goal = "Set Proxima Effort 2. Goal hard 0 -> forall n, 0 < n + n. synth.";
    assertSilentOn("Partial proof", failing(HARD + goal).says("fails for\n  n = 0"));
  }

  @Test
  void suggestIntroducesFirstAndShowsWhatEachStepLeaves() throws Exception {
    Result result =
        coq.run(
            """
            Fixpoint pad (x : nat) l := match l with nil => nil | cons y l => cons (x + y) (pad x l) end.
            Goal forall x l, length (pad x l) = length l. Suggest. Abort.
            """);
    result
        .exits(0)
        .says("intros x l; induction l.  (* leaves length (pad x nil) = length nil  and  ");
    assertSilentOn("induction x", result);
    assertSilentOn("destruct x", result);
  }

  @Test
  void aRefusalIsMentionedOnlyIfTheUserCanMendIt() throws Exception {
    String circular = HARD + "Ltac circle := fix self 1; assumption. Goal forall n, hard n. ";
    assertSilentOn(
        "It found", failing(circular + "Set Proxima Effort 1. synth with cache (circle)."));
    failing(circular + "Set Proxima Effort 1. debug synth with cache (circle).")
        .says("The proof circle is refused: Recursive definition of self is ill-formed");
    failing(
            HARD
                + "Section S. Hypothesis given : hard 0. Lemma l : hard 0. Proof using. Set Proxima Effort 1. synth.")
        .says("Qed would refuse: given is not in Proof using");
  }

  @Test
  void debugStartsFromASummaryAndIsShortUnlessAskedForAll() throws Exception {
    String goal =
        HARD
            + "Goal forall n m, hard (n + m). Proof. Set Proxima Effort 2. try debug synth. Abort.";
    String brief =
        coq.run(goal).exits(0).says("structural rules", "Set Proxima Full Trace").output();
    assertTrue(brief.startsWith("Summary: ") && brief.lines().count() < 200, brief);
    Result full = coq.run("Set Proxima Full Trace. " + goal).exits(0);
    assertTrue(full.output().lines().count() > 200, full.output());
    assertSilentOn("Summary", full);
  }

  @Test
  void aFunctorsParametersAreNotAssumed() throws Exception {
    Result result =
        coq.run(
            """
            Module Type Given. Parameter P : nat -> Prop. Axiom all : forall n, P n. End Given.
            Module Use (G : Given).
              Module Alias := G.
              Goal G.P 1. Proof. debug synth. Qed.
              Goal Alias.P 2. Proof. debug synth using Alias.all. Qed.
            End Use.
            """);
    assertSilentOn("Assumes", result.exits(0));
    assertSilentOn(HUNT, result);
  }

  @Test
  void aProofFromAnAdmittedLemmaGivesWayToOneThatAssumesNothing() throws Exception {
    coq.run(
            """
            Inductive twice b : nat -> Prop := start : twice b b | more n : twice b n -> twice b (S (S n)).
            Lemma unfinished : forall b n, twice b (n * 2 + b). Admitted.
            Lemma corollary b n : twice b (n * 2 + b). Proof. apply unfinished. Qed.
            Lemma wanted b n : twice b (n * 2 + b). Proof. debug synth. Qed.
            Print Assumptions wanted.
            """)
        .exits(0)
        .says(HUNT, "Closed under the global context");
  }

  @Test
  void anAdmittedLemmaServesIfNothingElseDoes() throws Exception {
    String start = HARD + "Lemma unfinished : forall n, hard n. Admitted. Goal hard 1. ";
    coq.run(start + "debug synth. Qed.").exits(0).says(HUNT + " unfinished", "Assumes unfinished");
    assertSilentOn(HUNT, coq.run(start + "debug synth using unfinished. Qed.").exits(0));
  }

  @Test
  void anAxiomIsDoubtedOnlyUntilTheFileRestsOnIt() throws Exception {
    coq.compile(
            "Given", HARD + "Axiom all : forall n, hard n. Lemma zero : hard 0. apply all. Qed.")
        .exits(0);
    String goal = "Goal forall n, hard (S n). debug synth. Qed.";
    coq.run("Require Import Given. " + goal).exits(0).says(HUNT + " all", "Assumes all");
    Result relied = coq.run("Require Import Given. Lemma above : hard 0. exact zero. Qed. " + goal);
    assertSilentOn(HUNT, relied.exits(0).says("Assumes all"));
  }

  @Test
  void suggestOffersAWitnessAndNoStepToAFalseGoal() throws Exception {
    Result result = coq.run("Goal forall a b, exists c, c - a = b. intros. Suggest. Abort.");
    assertSilentOn("exists 0", result.exits(0).says("exists (a + b)."));
  }
}
