package proxima.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import proxima.script.Script;
import proxima.search.limits.Deadline;
import proxima.search.limits.Limits;
import proxima.search.prediction.Predictor;
import proxima.search.prediction.PredictorStage;
import proxima.search.prediction.SplitJudge;
import proxima.search.result.SearchResult;
import proxima.search.trace.Trace;
import proxima.search.walk.Strategy;

/** What {@code combined} adds to the paper's search. */
class StrategyTest {
  private final ToyLogic logic = new ToyLogic();
  private final ToyProver prover = new ToyProver(logic);

  private Strategy refined(Predictor predictor) {
    return new Strategy(
        PredictorStage.alone(predictor), true, true, SplitJudge.ANY, Optional.empty());
  }

  private SearchResult search(Strategy strategy, String goal) {
    return new Search(prover, strategy, Limits.DEFAULT, Trace.SILENT)
        .prove(prover.goal(goal), new Deadline(prover, prover.getAsLong() + 10_000));
  }

  private String script(Strategy strategy, String goal) {
    return assertInstanceOf(SearchResult.Proved.class, search(strategy, goal)).script();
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

  private SearchResult withDetour(String script) {
    Detour detour =
        new Detour() {
          private long due = 100;

          @Override
          public long dueMillis() {
            return due;
          }

          @Override
          public Optional<Script> find(Pause pause) {
            due = NEVER;
            return Optional.of(new Script.Step(script));
          }
        };
    return new Search(prover, refined(logic), Limits.DEFAULT, Trace.SILENT)
        .prove(
            prover.goal("p"), new Deadline(prover, prover.getAsLong() + 10_000), List.of(detour));
  }

  @Test
  void anUrgentDetourEndsTheTurnOfAnother() {
    logic.rule("other", "p", "q");
    List<String> events = new ArrayList<>();
    Detour slow =
        new Detour() {
          @Override
          public long dueMillis() {
            return events.contains("urgent") ? NEVER : 0;
          }

          @Override
          public Optional<Script> find(Pause pause) {
            events.add("passed: " + pause.deadline().hasPassed());
            events.add("passed: " + pause.deadline().hasPassed());
            return Optional.empty();
          }
        };
    Detour urgent =
        new Detour() {
          @Override
          public long dueMillis() {
            return events.contains("urgent") ? NEVER : 9000;
          }

          @Override
          public boolean isUrgent() {
            return !events.isEmpty();
          }

          @Override
          public Optional<Script> find(Pause pause) {
            events.add("urgent");
            return Optional.empty();
          }
        };
    new Search(prover, refined(logic), Limits.DEFAULT, Trace.SILENT)
        .prove(
            prover.goal("p"),
            new Deadline(prover, prover.getAsLong() + 10_000),
            List.of(slow, urgent));
    assertEquals(List.of("passed: false", "passed: true", "urgent"), events);
  }

  @Test
  void aDetoursScriptCountsOnlyIfTheProverAcceptsIt() {
    logic.rule("hidden", "p").cost("hidden", Double.POSITIVE_INFINITY).rule("other", "q");
    assertInstanceOf(SearchResult.GaveUp.class, withDetour("other"));
    assertEquals(
        "hidden", assertInstanceOf(SearchResult.Proved.class, withDetour("hidden")).script());
  }

  @Test
  void aFullProverEndsTheRound() {
    logic.rule("a", "p", "q").rule("a", "q", "r").rule("a", "r");
    prover.capacity = 2;
    SearchResult.GaveUp result =
        assertInstanceOf(SearchResult.GaveUp.class, search(refined(logic), "p"));
    assertEquals(SearchResult.Cause.OUT_OF_MEMORY, result.cause());
  }
}
