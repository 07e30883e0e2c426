package proxima.predict.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import proxima.coq.tactic.Argument;
import proxima.coq.tactic.Tactic;
import proxima.predict.Generator;
import proxima.predict.rank.Candidate;
import proxima.search.prover.Goal;

class LaterConstructorsTest {
  @Test
  void numbersTheConstructorThatStartsACompoundStep() {
    List<String> tactics =
        variants(Tactic.of("econstructor; apply $", new Argument.Hypothesis("H")));
    assertEquals(
        List.of("econstructor; apply H", "econstructor 2; apply H"), tactics.subList(0, 2));
  }

  @Test
  void leavesAConstructorThatHasItsNumber() {
    assertEquals(List.of("constructor 2; auto"), variants(Tactic.of("constructor 2; auto")));
  }

  private static List<String> variants(Tactic tactic) {
    Generator one = goal -> List.of(Candidate.byProbability(tactic, "test", 1));
    return new LaterConstructors(one)
        .propose(new Goal(0, 0, 0, 0, new int[0], -1)).stream()
            .map(it -> it.tactic().text())
            .toList();
  }
}
