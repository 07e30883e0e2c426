package proxima.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import proxima.coq.tactic.Tactic;
import proxima.search.limits.Deadline;
import proxima.search.limits.Limits;
import proxima.search.prediction.Predictor;
import proxima.search.prediction.PredictorStage;
import proxima.search.prediction.StepObserver;
import proxima.search.result.SearchResult;
import proxima.search.trace.Trace;
import proxima.search.walk.SolvedGoals;
import proxima.search.walk.Strategy;

/** What {@code combined} adds to the paper's search. */
class StrategyTest {
  private final ToyLogic logic = new ToyLogic();
  private final SolvedGoals solved = new SolvedGoals();
  private final ToyProver prover = new ToyProver(logic);

  private Strategy refined(Predictor predictor, StepObserver... observers) {
    return new Strategy(
        PredictorStage.alone(predictor),
        List.of(observers),
        true,
        Optional.of(solved),
        Optional.of(goal -> prover.show(goal).length()),
        Optional.empty());
  }

  private SearchResult search(Strategy strategy, String goal) {
    return new Search(prover, strategy, Limits.DEFAULT, Trace.SILENT)
        .prove(prover.goal(goal), new Deadline(prover, prover.getAsLong() + 10_000));
  }

  private String script(Strategy strategy, String goal) {
    return assertInstanceOf(SearchResult.Proved.class, search(strategy, goal)).script();
  }

  /** Proposes nothing for one goal. */
  private Predictor blindOn(String goal) {
    return it -> prover.show(it).equals(goal) ? List.of() : logic.predict(it);
  }

  @Test
  void aTacticThatRanOutOfTimeGetsMoreAfterTheOthers() {
    logic.rule("slow", "p").rule("other", "q").cost("other", 3);
    assertInstanceOf(
        SearchResult.GaveUp.class, search(Strategy.plain(PredictorStage.alone(logic)), "p"));
    prover.runs.clear();
    assertEquals("slow", script(refined(logic), "p"));
    assertEquals(List.of("slow @ p", "other @ p", "slow @ p", "slow @ p"), prover.runs);
  }

  @Test
  void aCaseGetsTheStepsThatSolvedTheOneBeforeIt() {
    logic
        .rule("split", "p", "q", "r")
        .rule("a", "q", "s")
        .rule("a", "r", "t")
        .rule("b", "s")
        .rule("b", "t");
    assertEquals(
        "split; a; b",
        script(refined(it -> "rt".contains(prover.show(it)) ? List.of() : logic.predict(it)), "p"));
  }

  @Test
  void goalsThatDifferOnlyInNamesAreSearchedOnce() {
    logic.rule("a", "p", "q").rule("b", "p", "r").rule("c", "r", "q'");
    assertInstanceOf(SearchResult.GaveUp.class, search(refined(logic), "p"));
    assertTrue(prover.runs.contains("a @ q"));
    assertFalse(prover.runs.contains("a @ q'"));
  }

  @Test
  void suchAGoalStillGetsItsOwnProof() {
    logic.rule("a", "p", "q", "false").rule("b", "p", "q'").cost("b", 4).rule("c", "q");
    assertEquals("b; c", script(refined(blindOn("q'")), "p"));
  }

  @Test
  void aLaterRoundKnowsWhatSolvedAGoal() {
    logic.rule("a", "p", "q", "false").rule("b", "r", "q").rule("c", "q");
    assertInstanceOf(SearchResult.GaveUp.class, search(refined(logic), "p"));
    assertEquals("b; c", script(refined(blindOn("q")), "r"));
  }

  @Test
  void aFullProverEndsTheRound() {
    logic.rule("a", "p", "q").rule("a", "q", "r").rule("a", "r");
    prover.capacity = 2;
    SearchResult.GaveUp result =
        assertInstanceOf(SearchResult.GaveUp.class, search(refined(logic), "p"));
    assertEquals(SearchResult.Cause.OUT_OF_MEMORY, result.cause());
  }

  @Test
  void aStepThatShrinksTheGoalIsFollowedFirst() {
    logic
        .rule("a", "goal", "a_much_larger_goal")
        .rule("b", "goal", "q")
        .cost("b", 1.3)
        .rule("c", "a_much_larger_goal")
        .rule("c", "q");
    assertEquals("a; c", script(Strategy.plain(PredictorStage.alone(logic)), "goal"));
    assertEquals("b; c", script(refined(logic), "goal"));
  }

  @Test
  void anObserverCanAnswerAStepWithAVariant() {
    logic.rule("a", "p", "false").rule("variant", "p");
    Predictor onlyA = goal -> logic.predict(goal).subList(0, 1);
    assertEquals(
        "variant",
        script(refined(onlyA, (goal, tactic, left) -> List.of(Tactic.verbatim("variant"))), "p"));
  }
}
