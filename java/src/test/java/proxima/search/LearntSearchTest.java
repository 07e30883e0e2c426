package proxima.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import proxima.neural.ranker.RankerModel;
import proxima.neural.ranker.RankerTraining;
import proxima.neural.ranker.SearchRecord;
import proxima.neural.ranker.SearchRecord.Fate;
import proxima.neural.ranker.SearchRecord.Result;
import proxima.neural.ranker.SearchRecord.Run;
import proxima.neural.ranker.SearchRecord.Visit;
import proxima.search.limits.Deadline;
import proxima.search.limits.Limits;
import proxima.search.prediction.Guide;
import proxima.search.prediction.Predictor;
import proxima.search.prediction.PredictorStage;
import proxima.search.prediction.SearchNoise;
import proxima.search.prediction.SplitJudge;
import proxima.search.result.SearchResult;
import proxima.search.trace.Trace;
import proxima.search.walk.Strategy;

/** Records searches in a toy logic, fits a ranker to them, and searches with that. */
class LearntSearchTest {
  private static final int USELESS_TACTICS = 12;

  /**
   * The predictions are misleading: the step that works is the dearest, and "lure" leads to a dead
   * end.
   */
  private final ToyLogic logic =
      new ToyLogic()
          .rule("right", "a", "b")
          .cost("right", 4)
          .rule("lure", "a", "easy", "dead")
          .rule("lure", "b", "easy", "dead")
          .rule("right", "b", "c")
          .rule("close", "c")
          .cost("close", 3)
          .rule("close", "easy")
          .rule("lure", "dead", "dead1")
          .rule("lure", "dead1", "dead2");

  private final List<List<Visit>> log = new ArrayList<>();
  private ToyProver prover = new ToyProver(logic);

  LearntSearchTest() {
    IntStream.range(0, USELESS_TACTICS)
        .forEach(it -> logic.rule("useless" + it, "other").cost("useless" + it, 0.5));
  }

  private SearchResult search(String goal, Predictor predictor, Optional<RankerModel> model) {
    prover = new ToyProver(logic);
    Guide guide =
        new Guide(new ToyDescriber(prover), model, SearchNoise.NONE, Optional.of(log::add));
    Strategy strategy =
        new Strategy(
            PredictorStage.alone(predictor), false, false, SplitJudge.ANY, Optional.of(guide));
    return new Search(prover, strategy, Limits.DEFAULT, Trace.SILENT)
        .prove(prover.goal(goal), new Deadline(prover, 100_000));
  }

  private SearchResult search(String goal, Optional<RankerModel> model) {
    return search(goal, ToyDescriber.withEvidence(logic, "toy"), model);
  }

  private Optional<RankerModel> learnt() {
    search("a", Optional.empty());
    RankerTraining training = new RankerTraining();
    for (int i = 0; i < 200; i++) {
      training.add(new SearchRecord(0, log.get(0)));
    }
    return Optional.of(training.fit(Optional.empty()));
  }

  @Test
  void theRecordHasEachRunAndTellsTheProofFromTheRest() {
    SearchResult result = search("a", Optional.empty());
    List<Visit> goals = log.get(0);
    assertEquals(
        result.statistics().tactics(), goals.stream().mapToInt(it -> it.runs().size()).sum());
    assertEquals(3, goals.stream().filter(it -> it.fate() == Fate.IN_PROOF).count());
    assertEquals(1, goals.stream().filter(it -> it.fate() == Fate.SOLVED).count());
    assertEquals(
        List.of(Result.PROGRESSED, Result.LED_TO_PROOF),
        goals.get(0).runs().stream().map(Run::result).filter(it -> it != Result.FAILED).toList());
  }

  @Test
  void aRankerLearnsFromItsSearchesToRunFewerTactics() {
    int before = search("a", Optional.empty()).statistics().tactics();
    SearchResult after = search("a", learnt());
    assertEquals(
        "right; right; close", assertInstanceOf(SearchResult.Proved.class, after).script());
    assertTrue(before > 50 && after.statistics().tactics() <= 6, before + " then " + prover.runs);
  }

  @Test
  void aRuleThatTheRankerHasNeverSeenKeepsItsCost() {
    Optional<RankerModel> model = learnt();
    search("other", ToyDescriber.withEvidence(logic, "toy"), model);
    assertTrue(prover.runs.contains("right @ other"), prover.runs::toString);
    search("other", ToyDescriber.withEvidence(logic, "a hint"), model);
    assertFalse(prover.runs.contains("right @ other"), prover.runs::toString);
  }
}
