package proxima.predict.rank;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import proxima.coq.tactic.Tactic;
import proxima.search.prediction.Prediction;
import proxima.search.prediction.SearchNoise;

class RankerTest {
  private static final Candidate SPLIT = Candidate.byRule(Tactic.of("split"), "test", Signal.SPLIT);
  private static final Candidate LEARNT = Candidate.byProbability(Tactic.of("auto"), "test", 0.5);

  @Test
  void addsUpTheEvidenceAndSortsByCost() {
    List<Prediction> ranked =
        new Ranker(SearchNoise.NONE, "test").rank(List.of(SPLIT.with(Signal.AGE, 2), LEARNT));
    assertEquals("auto", ranked.get(0).tactic().text());
    assertEquals(Math.log(2), ranked.get(0).cost(), 1e-9);
    assertEquals(0.7 + 2 * 0.15, ranked.get(1).cost(), 1e-9);
  }

  @Test
  void eachRestartScalesACostAnewByAtMostTwo() {
    Set<Double> costs = new HashSet<>();
    for (int round = 2; round < 50; round++) {
      double cost = new Ranker(new SearchNoise(round), "test").rank(List.of(SPLIT)).get(0).cost();
      assertTrue(costs.add(cost) && 0.35 <= cost && cost <= 1.4);
    }
  }
}
