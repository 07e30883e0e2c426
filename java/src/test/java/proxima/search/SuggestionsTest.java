package proxima.search;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import proxima.search.limits.Limits;
import proxima.search.prediction.PredictorStage;
import proxima.search.walk.Strategy;

class SuggestionsTest {
  private final ToyLogic logic = new ToyLogic();
  private final ToyProver prover = new ToyProver(logic);

  @Test
  void showsOnlyDistinctProgress() {
    logic.cost("fail", 1).rule("rename", "p", "p'").rule("intro x", "p", "q");
    logic.rule("intro y", "p", "q'").rule("split", "p", "q", "r");
    assertEquals(
        List.of(new Suggestion("intro x", false), new Suggestion("split", false)), suggest(5));
  }

  @Test
  void putsCheckedClosersFirst() {
    logic.rule("intro", "p", "q").rule("split", "p", "q", "r").rule("cheat", "p");
    logic.rule("auto 5", "p").rule("auto 6", "p").rule("lia", "p");
    assertEquals(
        List.of(
            new Suggestion("auto 5", true),
            new Suggestion("lia", true),
            new Suggestion("intro", false)),
        suggest(3));
  }

  @Test
  void doesNotWaitForEverySlowTactic() {
    for (int i = 0; i < 100; i++) {
      logic.cost("slow " + i, 1);
    }
    assertEquals(List.of(), suggest(5));
    assertEquals(2 * Limits.DEFAULT.batchSize(), prover.runs.size());
  }

  private List<Suggestion> suggest(int most) {
    return Suggestions.of(
        prover,
        Strategy.plain(PredictorStage.alone(logic)),
        prover.goal("p"),
        Limits.DEFAULT,
        most,
        step -> step);
  }
}
