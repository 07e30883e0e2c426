package proxima.search;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import proxima.search.limits.Deadline;
import proxima.search.limits.Limits;
import proxima.search.prediction.PredictorStage;
import proxima.search.prover.Prover;
import proxima.search.result.SearchResult;
import proxima.search.result.SearchResult.Proved;
import proxima.search.trace.Trace;
import proxima.search.walk.Strategy;

class ShortFormsTest {
  private final ToyLogic logic =
      new ToyLogic().rule("induction a", "p", "q").rule("induction b", "q", "r").rule("auto", "r");
  private final ToyProver prover = new ToyProver(logic);

  @Test
  void aLemmaTakesThePlaceOfNestedInductions() {
    logic.rule("apply above", "p").cost("apply above", 8);
    assertEquals(
        "induction a; induction b; auto",
        requireNonNull(search(prover, "p", new Deadline(prover, 1_000))).script());
    assertEquals("apply above", preferred("p"));
  }

  @Test
  void nestedInductionsStayIfThereIsNoOtherProof() {
    assertEquals("induction a; induction b; auto", preferred("p"));
  }

  @Test
  void oneInductionStartsNoSecondSearch() {
    logic.rule("above", "q").cost("above", 8);
    assertEquals("induction b; auto", preferred("q"));
  }

  private String preferred(String goal) {
    SearchResult result =
        ShortForms.prefer(
            requireNonNull(search(prover, goal, new Deadline(prover, 2_000))),
            prover,
            new Deadline(prover, 5_000),
            (other, until) -> search(other, goal, until));
    return assertInstanceOf(Proved.class, result).script();
  }

  private @Nullable Proved search(Prover used, String goal, Deadline deadline) {
    Search search =
        new Search(used, Strategy.plain(PredictorStage.alone(logic)), Limits.DEFAULT, Trace.SILENT);
    return search.prove(prover.goal(goal), deadline) instanceof Proved proved ? proved : null;
  }
}
