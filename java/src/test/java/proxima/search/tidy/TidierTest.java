package proxima.search.tidy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static proxima.script.Scripts.step;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import proxima.coq.graph.Sequent;
import proxima.coq.graph.TermBuilder;
import proxima.script.Idioms;
import proxima.script.Script;
import proxima.script.Script.Admit;
import proxima.script.Script.Step;
import proxima.script.Script.Try;
import proxima.script.Scripts;
import proxima.search.limits.Deadline;
import proxima.search.prover.Goal;
import proxima.search.prover.Outcome;
import proxima.search.prover.Prover;
import proxima.search.prover.Verdict;
import proxima.search.tidy.run.GoalReader;
import proxima.search.tidy.run.ProofTree;

/** Goals are words here, and a table says what each tactic makes of them. */
class TidierTest {
  private final Table table = new Table();
  private boolean accepts = true;
  private long millisLeft = 10_000;

  @Test
  void usesOneCloserForAllCases() {
    table
        .put("root", "split", "a", "b", "c")
        .closes("reflexivity", "a")
        .closes("lia", "a", "b", "c");
    assertTidied("split; lia", step("split", step("reflexivity"), step("lia"), step("lia")));
  }

  @Test
  void triesTheCommonCloserFirst() {
    table.put("root", "split", "a", "b", "c").closes("lia", "a", "c").closes("ring", "b");
    assertTidied("split; try lia; ring", step("split", step("lia"), step("ring"), step("lia")));
  }

  @Test
  void keepsTheCasesIfTheCommonCloserWouldChangeAnother() {
    table.put("root", "split", "a", "b", "c").closes("lia", "a", "c").closes("ring", "b");
    table.put("b", "lia", "worse");
    assertTidied(
        "split; [lia | ring | lia]", step("split", step("lia"), step("ring"), step("lia")));
  }

  @Test
  void dropsTheNeedlessPartsOfACompoundStep() {
    table.put("root", "simpl", "simple").put("simple", "left", "a").put("root", "left", "a");
    table.closes("lia", "a");
    assertTidied(
        "left; lia",
        step(
            Scripts.then(new Step("subst"), new Step("simpl"), new Try(new Step("left"))),
            step("lia")));
  }

  @Test
  void keepsOnlyTheFactsThatACloserNeeds() {
    table.closes("try pose proof (@b 1); lia", "root");
    table.closes("try pose proof a; try pose proof (@b 1); lia", "root");
    table.put("root", "pose proof (@b 1)", "posed").put("root", "pose proof (b 1)", "posed");
    table.closes("lia", "posed");
    assertTidied(
        "pose proof (b 1); lia",
        step(Scripts.then(posing("a"), posing("(@b 1)"), posing("c"), new Step("lia"))));
  }

  private static Script posing(String fact) {
    return new Try(new Step("pose proof " + fact));
  }

  @Test
  void keepsAnAdmitForEachOpenCase() {
    table.put("root", "split", "a", "b", "c").closes("lia", "b");
    ProofTree admit = step(new Admit());
    List<Goal> open =
        assertTidied("split; [admit | lia | admit]", step("split", admit, step("lia"), admit));
    assertEquals(List.of("a", "c"), open.stream().map(table::show).toList());
    assertFalse(table.tried.contains("admit"));
  }

  @Test
  void keepsTheScriptIfTheCheckerRefusesOrTimeIsUp() {
    table.put("root", "simpl", "simple").closes("lia", "root", "simple");
    ProofTree script = step("simpl", step("lia"));
    assertTidied("lia", script);
    accepts = false;
    assertTidied("simpl; lia", script);
    accepts = true;
    millisLeft = 0;
    assertTidied("simpl; lia", script);
  }

  private List<Goal> assertTidied(String expected, ProofTree proof) {
    List<Script> accepted = new ArrayList<>(List.of(proof.script()));
    ScriptChecker checker =
        new ScriptChecker() {
          @Override
          public boolean accepts(Script script) {
            return accepts && accepted.add(script);
          }

          @Override
          public boolean hasTime() {
            return millisLeft > 0;
          }
        };
    List<Goal> open =
        new Tidier(table, table, new Deadline(() -> 0, millisLeft), 0)
            .tidy(proof, table.goal("root"), checker);
    assertEquals(expected, Idioms.of(accepted.get(accepted.size() - 1)).text());
    return open;
  }

  private static final class Table implements Prover, GoalReader {
    private final List<String> words = new ArrayList<>();
    private final Map<String, List<String>> subgoals = new HashMap<>();
    private final List<String> tried = new ArrayList<>();

    Table put(String goal, String tactic, String... left) {
      subgoals.put(goal + ": " + tactic, List.of(left));
      return this;
    }

    Table closes(String tactic, String... goals) {
      for (String goal : goals) {
        put(goal, tactic);
      }
      return this;
    }

    Goal goal(String word) {
      if (!words.contains(word)) {
        words.add(word);
      }
      int number = words.indexOf(word);
      return new Goal(number, number, number, number, new int[0], -1);
    }

    @Override
    public List<Outcome> run(List<Goal> goals, List<String> tactics, int millisEach) {
      tried.addAll(tactics);
      List<String> left = subgoals.get(show(goals.get(0)) + ": " + tactics.get(0));
      return List.of(
          left == null
              ? new Outcome.Failure(Outcome.Kind.FAILED, "", 0)
              : new Outcome.Success(left.stream().map(this::goal).toList(), 0));
    }

    @Override
    public Verdict check(Goal goal, String script, int millis) {
      return new Verdict.Refused("Only the checker may be asked.");
    }

    @Override
    public String show(Goal goal) {
      return words.get(goal.handle());
    }

    @Override
    public Sequent sequent(Goal goal) {
      TermBuilder terms = new TermBuilder();
      int node = terms.goal(terms.constant(show(goal)));
      return new Sequent(terms.graph(), node);
    }

    @Override
    public List<String> reprint(Goal goal, List<String> terms) {
      return Collections.nCopies(terms.size(), "");
    }
  }
}
