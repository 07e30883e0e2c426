package proxima.plugin;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** What {@code synth} says of the goals under {@code coq-plugin/test/refute}. */
class RefutationTest {
  private static final Pattern TEST = Pattern.compile("\\btest\\.(?: \\(\\*(.*?)\\*\\))?");
  private static final String MARK = "@goal";
  private static final String FALSE = "The goal is false";

  @TempDir Path home;

  private static String source(String name) throws Exception {
    String text = Files.readString(Coq.SOURCES.resolve("refute").resolve(name));
    return text.substring(text.indexOf("Require"));
  }

  /** Runs these sentences in place of each {@code test}, and returns what each time printed. */
  private List<String> answers(String source, String sentences) throws Exception {
    String filled = TEST.matcher(source).replaceAll("idtac \"" + MARK + "\". " + sentences);
    String output =
        new Coq(home)
            .withCache(home.resolve("cache"))
            .compile("Test", Coq.IMPORT + Coq.EASY + filled, "-w", "-all", "-test-mode")
            .exits(0)
            .output();
    List<String> parts = List.of(output.replaceAll("\\s+", " ").split(MARK, -1));
    assertEquals(TEST.matcher(source).results().count(), parts.size() - 1, output);
    return parts.subList(1, parts.size());
  }

  @Test
  void falseGoalsAreRefutedWithTheirSmallestValues() throws Exception {
    String source = source("false.v");
    List<MatchResult> tests = TEST.matcher(source).results().toList();
    List<String> answers = answers(source, "Fail synth.");
    List<Executable> checks = new ArrayList<>();
    for (int i = 0; i < tests.size(); i++) {
      String values = tests.get(i).group(1).trim().replaceAll(", (?=\\w+ = )", " ");
      String expected = FALSE + (values.isEmpty() ? "." : " for " + values);
      String answer = answers.get(i).trim();
      checks.add(() -> assertTrue(answer.endsWith(expected), expected + " is not in " + answer));
    }
    assertAll(checks);
  }

  @Test
  void provableGoalsAreNeverCalledFalse() throws Exception {
    // Fail shows the error of a synth that fails, and gfail fails if synth does not.
    for (String answer :
        answers(source("provable.v"), "Set Proxima Effort 1. Fail (synth; gfail).")) {
      assertFalse(answer.contains(FALSE), answer);
    }
  }

  @Test
  void realsAreTestedOnRationalsWhichNeverStandForAllOfThem() throws Exception {
    List<String> answers =
        answers(
            """
            Require Import Reals. Open Scope R_scope.
            Goal forall x, x <= x * x. test. Abort.
            Goal forall x y, 3 * y = 1 -> x = y + 1 -> x < 1. test. Abort.
            Goal forall x, x < 0 -> x ^ 3 > - 1 / 4. test. Abort.
            Goal exists x, x * x = 2. test. Abort.
            Goal ~ (forall x, x * x <> 7). test. Abort.
            Goal forall x, x <> 0 -> x * / x = 1. test. Abort.
            Goal forall x, / (x - x) = 0. test. Abort.
            Goal forall x y, x < y \\/ x = y \\/ x > y. test. Abort.
            Goal forall x, sin x <= 1. test. Abort.
            """,
            "Set Proxima Solver \"knn\". Set Proxima Effort 2. Fail (synth; gfail).");
    List<String> values =
        answers.stream()
            .map(it -> it.contains(FALSE) ? it.split(FALSE, -1)[1].trim() : "none")
            .toList();
    assertEquals(
        List.of(
            "for x = 1 / 2",
            "for x = 4 / 3 y = 1 / 3",
            "for x = -1",
            "none",
            "none",
            "none",
            "none",
            "none",
            "none"),
        values);
  }

  @Test
  void aHugeValueHidesNoOther() throws Exception {
    new Coq(home)
        .run(
            """
            Inductive tree := Leaf | Node (a b : tree).
            Fixpoint full n := match n with 0 => Leaf | S m => let t := full m in Node t t end.
            Set Proxima Effort 5.
            Goal forall n t, t = full (n + 60) -> t = Leaf. synth.
            """)
        .exits(1)
        .says("n = 0", "t = ...");
  }

  @Test
  void whatAbstractDeclaresInASearchIsNoAxiom() throws Exception {
    // Only a longer test, during the search, gets to the value.
    new Coq(home)
        .run(
            """
            Ltac aside := intros; assert (0 = 0) by abstract reflexivity.
            Goal nat -> True. aside. exact I. Qed.
            Set Proxima Effort 10.
            Goal forall a b, a * b <> 4 * 5 \\/ a < 3 \\/ b < 3. synth.
            """)
        .exits(1)
        .says(FALSE);
  }

  @Test
  void onlyAnAxiomThatMayProveAGoalKeepsItFromBeingCalledFalse() throws Exception {
    List<String> answers =
        answers(
            """
            Parameters (t : Type) (e : t) (k : nat) (P : t -> Prop).
            Definition always := forall x, P x.
            Axiom all : always.
            Axiom todo : forall Q : Prop, Q.
            Lemma later : k = k. Admitted.
            Goal forall n, n = 0. test. Abort.
            Module Type T. Axiom a : k > 5. Axiom b : k < 3. End T.
            Module F (X : T). Goal forall n, n = 0. test. Abort. End F.
            Goal forall n, n = 0. test. Abort.
            Axiom anti : ~ (forall Q : Prop, Q \\/ ~ Q).
            Goal ~ (forall Q : Prop, Q \\/ ~ Q). test. Abort.
            Goal forall n, n = 0. test. Abort.
            """,
            "Set Proxima Effort 1. Fail (synth; gfail).");
    assertEquals(
        List.of(true, false, true, false, false),
        answers.stream().map(it -> it.contains(FALSE)).toList(),
        answers.toString());
    assertTrue(answers.get(4).contains("n = 1 but synth could not decide anti."), answers.get(4));
  }

  @Test
  void valuesAreOnlySuspectedWhereAHypothesisOrAnAxiomIsUndecided() throws Exception {
    List<String> answers =
        answers(
            """
            Parameter secret : nat -> Prop.
            Goal forall n, secret n -> n = 0. intros k Hidden. test. Abort.
            Goal forall n, secret (S n) -> n = 0. test. Abort.
            Goal False. test. Abort.
            """,
            "Set Proxima Effort 1. Fail synth.");
    List<String> expected =
        List.of(
            "k = 1 but synth could not decide Hidden.",
            "n = 1 but synth could not decide secret (S n).",
            "but synth could not decide secret.");
    for (int i = 0; i < expected.size(); i++) {
      assertTrue(answers.get(i).contains(expected.get(i)), answers.get(i));
      assertFalse(answers.get(i).contains(FALSE), answers.get(i));
    }
  }
}
