package proxima.script;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static proxima.script.Scripts.sharesEvars;
import static proxima.script.Scripts.step;
import static proxima.script.Scripts.swallowing;

import java.util.List;
import org.junit.jupiter.api.Test;
import proxima.script.Script.Binding;
import proxima.script.Script.By;
import proxima.script.Script.Solve;
import proxima.script.Script.Step;
import proxima.script.Script.Try;
import proxima.search.tidy.run.ProofTree;

class ScriptPrinterTest {
  private static final ProofTree AUTO = step("auto");
  private static final ProofTree DONE = step("done");
  private static final ProofTree SIMPL_AUTO = step("simpl", AUTO);

  @Test
  void joinsIntroductions() {
    assertPrints("intros x [a b] H; auto", step("intros x [a b]", step("intro H", step("auto"))));
    assertPrints("move=> x y; auto", step("move => x", step("move=> y", step("auto"))));
    assertPrints("intros; intros x; auto", step("intros", step("intros x", step("auto"))));
    assertPrints("move=> x; move=> [|y]", step("move=> x", step("move=> [|y]")));
  }

  @Test
  void writesEqualBranchesOnce() {
    assertPrints("split; simpl; auto", step("split", SIMPL_AUTO, SIMPL_AUTO));
    assertEquals("split; [auto | auto]", step("split", AUTO, AUTO).script().text());
  }

  @Test
  void keepsEqualBranchesThatHaveBranches() {
    ProofTree branching = step("case x", AUTO, step("lia"));
    assertPrints(
        "split; [case x; [auto | lia] | case x; [auto | lia]]",
        step("split", branching, branching));
    ProofTree compound = step(branching.script());
    assertPrints(
        "split; [case x; [auto | lia] | case x; [auto | lia]]", step("split", compound, compound));
  }

  @Test
  void keepsTheOrderOfEntangledBranches() {
    assertPrints("eapply l; auto", sharesEvars("eapply l", AUTO, AUTO));
    assertPrints(
        "eapply l; [simpl; auto | simpl; auto]", sharesEvars("eapply l", SIMPL_AUTO, SIMPL_AUTO));
  }

  @Test
  void wrapsAStepOnlyIfItWouldSwallowAnother() {
    assertPrints(
        "(let x := t in case x); [now auto | auto]",
        swallowing("let x := t in case x", swallowing("now auto"), AUTO));
    assertPrints("(let x := t in cbn in * ); auto", swallowing("let x := t in cbn in *", AUTO));
  }

  @Test
  void closesSsreflectStepsWithBy() {
    assertPrints("by move=> x; case: x", step("move=> x", step("case: x", DONE, DONE)));
    assertPrints(
        "elim: n; [done | by move=> n; simpl]",
        step("elim: n", DONE, step("move=> n", step("simpl", DONE))));
    assertPrints("intros; done", step("intros", DONE));
  }

  @Test
  void breaksAWideScript() {
    String rewrite = "rewrite a_lemma_with_a_long_name, and_another_one_like_it";
    ProofTree wide = step(rewrite, step(rewrite, step("split", AUTO, SIMPL_AUTO)));
    assertPrints(
        """
        intros; induction t;
          [ reflexivity
          | rewrite a_lemma_with_a_long_name, and_another_one_like_it;
              rewrite a_lemma_with_a_long_name, and_another_one_like_it; split;
              [ auto
              | simpl; auto ] ]\
        """,
        step("intros", step("induction t", step("reflexivity"), wide)));
  }

  @Test
  void enclosesOnlyWhatATacticalCannotTake() {
    Script repeated = new Step("repeat split", Binding.LOOSE);
    assertEquals("try (simpl; auto)", new Try(SIMPL_AUTO.script()).text());
    assertEquals(
        "(try now auto); auto",
        Scripts.then(new Try(new By("now", AUTO.script())), AUTO.script()).text());
    assertEquals("auto; (simpl; auto)", Scripts.then(AUTO.script(), SIMPL_AUTO.script()).text());
    assertEquals("(repeat split)", ScriptPrinter.asArgument(repeated));
    assertEquals(
        "solve [repeat split | auto]",
        ScriptPrinter.asArgument(new Solve(List.of(repeated, AUTO.script()))));
  }

  private static void assertPrints(String text, ProofTree script) {
    assertEquals(text, ScriptPrinter.print(Idioms.of(script.script())));
  }
}
