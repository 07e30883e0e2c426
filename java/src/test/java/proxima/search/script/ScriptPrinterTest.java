package proxima.search.script;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static proxima.search.script.Scripts.sharesEvars;
import static proxima.search.script.Scripts.step;
import static proxima.search.script.Scripts.swallowing;

import org.junit.jupiter.api.Test;

class ScriptPrinterTest {
  private static final Script AUTO = step("auto");
  private static final Script DONE = step("done");
  private static final Script SIMPL_AUTO = step("simpl", AUTO);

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
    assertEquals("split; [auto | auto]", ScriptPrinter.LITERAL.print(step("split", AUTO, AUTO)));
  }

  @Test
  void keepsEqualBranchesThatHaveBranches() {
    Script branching = step("case x", AUTO, step("lia"));
    assertPrints(
        "split; [case x; [auto | lia] | case x; [auto | lia]]",
        step("split", branching, branching));
    Script compound = step("case x; [auto | lia]");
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
    Script wide = step(rewrite, step(rewrite, step("split", AUTO, SIMPL_AUTO)));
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

  private static void assertPrints(String text, Script script) {
    assertEquals(text, ScriptPrinter.IDIOMATIC.print(script));
  }
}
