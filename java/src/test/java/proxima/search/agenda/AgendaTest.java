package proxima.search.agenda;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import proxima.coq.tactic.Tactic;
import proxima.search.limits.Limits;
import proxima.search.prediction.Cost;
import proxima.search.prediction.Prediction;
import proxima.search.prediction.PredictorStage;
import proxima.search.prover.Goal;
import proxima.search.prover.Outcome;
import proxima.search.trace.Trace;

class AgendaTest {
  private static final Goal GOAL = new Goal(0, 0, 0, 0, new int[0], -1);
  private static final Limits LIMITS = Limits.DEFAULT;

  private final Agenda agenda = new Agenda(LIMITS, List.of(GOAL), Optional.empty());

  private static Prediction offer(String tactic, double probability) {
    return new Prediction(Tactic.verbatim(tactic), Cost.of(probability), "test");
  }

  private static PredictorStage stage(Prediction... offers) {
    return new PredictorStage(goal -> List.of(offers), 0, 1);
  }

  private static PredictionCache cache(PredictorStage... stages) {
    return new PredictionCache(List.of(stages), LIMITS, Trace.SILENT);
  }

  private double probability(int index) {
    return Cost.probability(agenda.cost(index, 0) - LIMITS.stepCost());
  }

  @Test
  void twoOffersOfOneStageAddUp() {
    cache(stage(offer("a", 0.3), offer("b", 0.2), offer("b", 0.2))).addNextStage(agenda, GOAL);
    assertEquals(List.of("b", "a"), agenda.texts(agenda.batch(99, 8)));
    assertEquals(0.4, probability(1), 1e-6);
  }

  @Test
  void twoSpellingsOfOneStepAreOneTactic() {
    PredictionCache cache =
        cache(stage(offer("rewrite -> H ; auto", 0.1)), stage(offer("rewrite H; auto", 0.2)));
    cache.addNextStage(agenda, GOAL);
    cache.addNextStage(agenda, GOAL);
    assertEquals(1, agenda.batch(99, 8).length);
    assertEquals(0.3, probability(0), 1e-6);
  }

  @Test
  void whatALaterStageGivesAFailedTacticIsPassedOn() {
    PredictionCache cache = cache(stage(offer("a", 0.25)), stage(offer("a", 0.5), offer("b", 0.1)));
    cache.addNextStage(agenda, GOAL);
    agenda.failed(0);
    cache.addNextStage(agenda, GOAL);
    assertEquals(List.of("b"), agenda.texts(agenda.batch(99, 8)));
    assertEquals(0.1 / Math.pow(0.25, LIMITS.renormalisation()), probability(1), 1e-6);
  }

  @Test
  void soIsWhatATacticGetsThatWasUnreadableOnAnotherGoal() {
    PredictionCache cache = cache(stage(offer("a", 0.75), offer("b", 0.1)));
    Agenda other = new Agenda(LIMITS, List.of(GOAL), Optional.empty());
    cache.addNextStage(other, GOAL);
    other.tactic(0).observe(new Outcome.Failure(Outcome.Kind.UNREADABLE, "", 0));
    cache.addNextStage(agenda, GOAL);
    assertEquals(0.1 / Math.pow(0.25, LIMITS.renormalisation()), probability(1), 1e-6);
  }

  @Test
  void answersAreKeptOnlyForGoalsThatMentionAnEvar() {
    assertEquals(2, callsForTwoAgendas(GOAL));
    assertEquals(1, callsForTwoAgendas(new Goal(0, 0, 0, 0, new int[] {1}, -1)));
  }

  private static int callsForTwoAgendas(Goal goal) {
    PredictionCache cache = cache(stage(offer("a", 0.5)));
    cache.addNextStage(new Agenda(LIMITS, List.of(goal), Optional.empty()), goal);
    cache.addNextStage(new Agenda(LIMITS, List.of(goal), Optional.empty()), goal);
    return cache.calls();
  }

  private static Prediction safe(String tactic, double commitment) {
    return new Prediction(Tactic.verbatim(tactic), 0, "test", commitment);
  }

  @Test
  void aSafeStepRunsAloneAndForFreeAndThenMakesTheOthersDearer() {
    cache(stage(offer("a", 1), safe("weak", 1), safe("strong", 2))).addNextStage(agenda, GOAL);
    assertEquals(List.of("strong"), agenda.texts(agenda.batch(99, 8)));
    agenda.succeeded(2, List.of());
    assertEquals(0, agenda.cost(2, 0));
    assertEquals(2 + LIMITS.stepCost(), agenda.cost(0, 0), 1e-6);
    assertEquals(0.5 + LIMITS.stepCost(), agenda.lowestThreshold(), 1e-6);
  }

  @Test
  void aSafeStepThatFailsChangesNothing() {
    cache(stage(offer("a", 0.5), safe("b", 2))).addNextStage(agenda, GOAL);
    agenda.failed(1);
    assertEquals(0.5, probability(0), 1e-6);
  }

  @Property(seed = "1", tries = 200)
  void givesOutEachTacticOnceAtItsThreshold(@ForAll long seed) {
    Random random = new Random(seed);
    Prediction[] offers = new Prediction[1 + random.nextInt(30)];
    Arrays.setAll(offers, i -> offer("t" + random.nextInt(20), random.nextDouble() / 30));
    Agenda fresh = new Agenda(LIMITS, List.of(GOAL), Optional.empty());
    cache(stage(offers)).addNextStage(fresh, GOAL);
    List<String> given = new ArrayList<>();
    while (fresh.lowestThreshold() < Double.POSITIVE_INFINITY) {
      assertEquals(0, fresh.batch(fresh.lowestThreshold() - 1e-9, 1).length);
      int next = fresh.batch(fresh.lowestThreshold(), 1)[0];
      given.add(fresh.tactic(next).text());
      fresh.failed(next);
    }
    assertEquals(
        Stream.of(offers).map(it -> it.tactic().text()).distinct().sorted().toList(),
        given.stream().sorted().toList());
  }
}
