package proxima.search;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import proxima.search.limits.Limits;
import proxima.search.prediction.PredictorStage;
import proxima.search.prover.Goal;
import proxima.search.walk.Strategy;

class SuggestionsTest {
  private final ToyLogic logic = new ToyLogic();
  private final ToyProver prover = new ToyProver(logic);

  @Test
  void showsOnlyDistinctProgress() {
    logic.cost("fail", 1).rule("rename", "p", "p'").rule("intro x", "p", "q");
    logic.rule("intro y", "p", "q'").rule("split", "p", "q", "r");
    assertEquals(List.of("intro x: 1", "split: 2"), suggest(5));
  }

  @Test
  void putsCheckedClosersFirst() {
    logic.rule("intro", "p", "q").rule("split", "p", "q", "r").rule("cheat", "p");
    logic.rule("auto 5", "p").rule("auto 6", "p").rule("lia", "p");
    assertEquals(List.of("auto 5: 0", "lia: 0", "intro: 1"), suggest(3));
  }

  @Test
  void doesNotWaitForEverySlowTactic() {
    for (int i = 0; i < 100; i++) {
      logic.cost("slow " + i, 1);
    }
    assertEquals(List.of(), suggest(5));
    assertEquals(2 * Limits.DEFAULT.batchSize(), prover.runs.size());
  }

  /** Returns each tactic with the number of goals that it leaves. */
  private List<String> suggest(int most) {
    Suggestions.Speller verbatim =
        new Suggestions.Speller() {
          @Override
          public String tidy(String tactic, Goal goal) {
            return tactic;
          }

          @Override
          public List<String> introduced(Goal before, Goal after) {
            return List.of();
          }
        };
    Strategy strategy = Strategy.plain(PredictorStage.alone(logic));
    return new Suggestions(prover, strategy, prover.goal("p"), Limits.DEFAULT, verbatim)
        .best(most).stream().map(it -> it.tactic() + ": " + it.left().size()).toList();
  }
}
