package proxima.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import proxima.search.limits.Deadline;
import proxima.search.limits.Limits;
import proxima.search.prediction.Predictor;
import proxima.search.prediction.PredictorStage;
import proxima.search.prover.Goal;
import proxima.search.prover.Outcome;
import proxima.search.prover.Prover;
import proxima.search.prover.Verdict;
import proxima.search.result.SearchResult;
import proxima.search.result.SearchResult.Cause;
import proxima.search.result.SearchResult.GaveUp;
import proxima.search.result.SearchResult.Proved;
import proxima.search.trace.TextTrace;
import proxima.search.trace.Trace;
import proxima.search.walk.Strategy;

class SearchTest {
  private final ToyLogic logic = new ToyLogic();
  private final ToyProver prover = new ToyProver(logic);
  private Limits limits = Limits.DEFAULT;
  private Trace trace = Trace.SILENT;
  private long deadline = 1_000_000;

  @Test
  void printsTheProofAsOneExpression() {
    logic.rule("intros", "p", "q").rule("induction t", "q", "base", "step");
    logic.rule("reflexivity", "base").rule("simpl", "step", "easy").rule("auto", "easy");
    assertEquals("intros; induction t; [reflexivity | simpl; auto]", proved("p").script());
  }

  @Test
  void findsTheCheapestProofFirst() {
    logic.rule("dear", "p").cost("dear", 6).rule("a", "p", "q").rule("b", "q");
    assertEquals("a; b", proved("p").script());
    assertFalse(prover.runs.contains("dear @ p"));
  }

  @Test
  void aProofTakesStepsFromSeveralStages() {
    logic.rule("a", "p", "q").rule("b", "q", "r").rule("c", "r");
    List<String> asked = new ArrayList<>();
    List<PredictorStage> stages =
        List.of(stage("a c", 0, asked), stage("b", 2, asked), stage("a", 50, asked));
    SearchResult result =
        new Search(prover, Strategy.plain(stages), limits, trace)
            .prove(prover.goal("p"), new Deadline(prover, 99));
    assertEquals("a; b; c", assertInstanceOf(Proved.class, result).script());
    assertEquals(List.of("a c @ p", "a c @ q", "b @ p", "b @ q", "a c @ r"), asked);
  }

  @Test
  void aTacticThatTwoStagesOfferRunsOnceAndSooner() {
    logic.rule("a", "p").cost("a", 3).rule("b", "p").cost("b", 3.3).rule("c", "q");
    List<String> asked = new ArrayList<>();
    List<PredictorStage> stages = List.of(stage("a b c", 0, asked), stage("b c", 0, asked));
    new Search(prover, Strategy.plain(stages), limits, trace)
        .prove(prover.goal("p"), new Deadline(prover, 99));
    assertEquals(List.of("c @ p", "b @ p"), prover.runs);
  }

  private PredictorStage stage(String tactics, double price, List<String> asked) {
    Predictor some =
        goal -> {
          asked.add(tactics + " @ " + prover.show(goal));
          return logic.predict(goal).stream()
              .filter(it -> tactics.contains(it.tactic().text()))
              .toList();
        };
    return new PredictorStage(some, price, 0);
  }

  @Test
  void leavesASolvedSubgoalAloneWhileItsSiblingFails() {
    logic.rule("split", "p", "easy", "hard").rule("auto", "easy");
    logic.rule("detour", "easy", "other").cost("detour", 4);
    assertEquals(List.of("hard"), stuck(gaveUp("p", Cause.OUT_OF_TACTICS)));
    assertFalse(prover.runs.contains("detour @ easy"));
  }

  @Test
  void isOtherwiseStuckAtTheEndOfTheLikeliestPath() {
    logic.rule("a", "p", "q").rule("a", "q", "r").rule("b", "p", "s").cost("b", 2);
    assertEquals(List.of("r"), stuck(gaveUp("p", Cause.OUT_OF_TACTICS)));
  }

  @Test
  void takesBackAWrongInstantiation() {
    logic.rule("eexists", "p", "small:X", "even:X").rule("parity", "even:2");
    logic.rule("one", "small:1").rule("two", "small:2").cost("two", 3);
    assertEquals("eexists; [two | parity]", proved("p").script());
    assertTrue(prover.runs.contains("parity @ even:1"));
  }

  @Test
  void skipsAGoalThatUnificationSolved() {
    logic.rule("refine", "p", "q:X", "free", "witness:X").rule("a", "q:1").rule("b", "free");
    assertEquals("refine; [a | b | idtac]", proved("p").script());
  }

  @Test
  void usesAnEdgeThatWasALoopOnAnotherPath() {
    logic.rule("first", "p", "a", "false").rule("second", "p", "b").cost("second", 5);
    logic.rule("go", "a", "b").rule("back", "b", "a'").rule("close", "a").cost("close", 4);
    assertEquals("second; back; close", proved("p").script());
  }

  @Test
  void bansOnlyTheStepThatSpoilsAProof() {
    logic.rule("split", "p", "q", "r").rule("a", "q").rule("intro", "r", "s");
    logic.rule("cheat", "s").rule("b", "s").cost("b", 4);
    Proved proved = proved("p");
    assertEquals("split; [a | intro; b]", proved.script());
    assertEquals(1, proved.statistics().refusals());
  }

  @Test
  void fallsBackOnAStepThatABannedOneHadHidden() {
    logic.rule("cheat", "p", "q").rule("change", "p", "q'").rule("auto", "q");
    assertEquals("change; auto", proved("p").script());
  }

  @Test
  void printsLiterallyWhereAnIdiomIsRefused() {
    logic.rule("move=> x", "p", "q").rule("done", "q");
    assertEquals("move=> x; done", proved("p").script());
  }

  @Test
  void givesASlowReplayMostOfTheTimeThatIsLeft() {
    logic.rule("heavy", "p");
    deadline = 10_000;
    assertEquals("heavy", proved("p").script());
  }

  @Test
  void aReplayThatRunsOutOfTimeIsNoRefusalAndLeavesTimeForAnotherProof() {
    logic.rule("heavy", "p").rule("light", "p").cost("light", 4);
    deadline = 6_000;
    Proved proved = proved("p");
    assertEquals("light", proved.script());
    assertEquals(0, proved.statistics().refusals());
    assertEquals(1, proved.statistics().unfinishedChecks());
  }

  @Test
  void theLimitOnGoalsCountsTheStatesThatTheGraphDrops() throws ReflectiveOperationException {
    for (int i = 0; i < 100; i++) {
      logic.rule("same" + i, "p", "q");
    }
    setLimit("maxGoals", 20);
    assertEquals(2, gaveUp("p", Cause.OUT_OF_MEMORY).statistics().goals());
    assertTrue(prover.runs.size() <= 20 + limits.batchSize());
  }

  @Test
  void theLimitOnOffersEndsASearchThatHasFewGoals() throws ReflectiveOperationException {
    for (int i = 0; i < 50; i++) {
      logic.rule("next", "p" + i, "p" + (i + 1)).cost("idle" + i, 9);
    }
    gaveUp("p0", Cause.OUT_OF_TACTICS);
    setLimit("maxOffers", 200);
    assertEquals(4, gaveUp("p0", Cause.OUT_OF_MEMORY).statistics().goals());
  }

  @Test
  void sendsAnUnreadableTacticOnce() {
    logic.cost("garbled", 0.5).rule("a", "p", "q").rule("a", "q", "r");
    gaveUp("p", Cause.OUT_OF_TACTICS);
    assertEquals(1, runsOf("garbled"));
  }

  @Test
  void passesTheProbabilityOfFailedTacticsOn() {
    logic.cost("likely", 0.1).rule("rare", "p").cost("rare", 3);
    List<Double> bounds = new ArrayList<>();
    trace =
        new Trace() {
          @Override
          public void deepened(double bound) {
            bounds.add(bound);
          }
        };
    proved("p");
    assertTrue(bounds.get(bounds.size() - 1) < 2.5, bounds::toString);
  }

  @Test
  void putsOffATemplateThatWastesTime() {
    for (int i = 0; i < 20; i++) {
      logic.cost("slow " + i, 3);
    }
    logic.rule("auto", "p").cost("auto", 4);
    proved("p");
    assertEquals(limits.batchSize(), runsOf("slow"));
  }

  @Test
  void givesATacticMoreTimeInALongerSearch() {
    logic.rule("slow", "p");
    deadline = 10_000;
    assertEquals(1, gaveUp("p", Cause.OUT_OF_TACTICS).statistics().timeouts());
    deadline = 200_000;
    assertEquals("slow", proved("p").script());
  }

  @Test
  void endsByTheDeadline() {
    for (int i = 0; i < 20; i++) {
      logic.cost("slow" + i, 3);
    }
    deadline = 500;
    assertEquals(500, gaveUp("p", Cause.OUT_OF_TIME).statistics().millis());
  }

  @Test
  void walksFiftyThousandGoalsAndStopsAtTheCap() throws ReflectiveOperationException {
    logic.cost("left", 0.5).cost("right", 1);
    Prover endless = new EndlessProver();
    setLimit("maxGoals", 50_000);
    SearchResult result =
        new Search(endless, Strategy.plain(PredictorStage.alone(logic)), limits, trace)
            .prove(EndlessProver.goal(0), new Deadline(() -> 0, deadline));
    assertEquals(Cause.OUT_OF_MEMORY, assertInstanceOf(GaveUp.class, result).cause());
    assertTrue(result.statistics().goals() <= 50_000 + limits.batchSize());
    assertTrue(result.statistics().iterations() < 50);
  }

  @Test
  void goesNoDeeperThanTheLimit() {
    for (int i = 0; i < 2 * limits.maxDepth(); i++) {
      logic.rule("next", "p" + i, "p" + (i + 1));
    }
    assertEquals(limits.maxDepth(), gaveUp("p0", Cause.OUT_OF_TACTICS).statistics().depth());
  }

  @Test
  void buildsNoExponentialScript() {
    for (int i = 0; i < 60; i++) {
      logic.rule("split", "p" + i, "p" + (i + 1), "p" + (i + 1));
    }
    logic.rule("auto", "p60");
    gaveUp("p0", Cause.OUT_OF_TACTICS);
  }

  @Test
  void tracesEachGoalOnce() {
    logic.rule("split", "p", "q", "q").rule("auto", "q");
    List<String> messages = new ArrayList<>();
    trace = new TextTrace(prover, messages::add);
    proved("p");
    assertEquals(
        List.of("Goal 1:\n  p", "Goal 2:\n  q"),
        messages.stream().filter(message -> message.startsWith("Goal")).toList());
    assertTrue(messages.contains("On goal 1, split (cost 1.00, toy) leaves goals 2, 2 [1.00 ms]"));
    assertTrue(messages.contains("Replaying on goal 1:\n  split; auto\nAccepted."));
  }

  /** Every tactic leads to a goal that was never seen before. */
  private static final class EndlessProver implements Prover {
    private int goals;

    static Goal goal(int number) {
      return new Goal(number, number, number, number, new int[0], -1);
    }

    @Override
    public List<Outcome> run(List<Goal> cluster, List<String> tactics, int millisEach) {
      return tactics.stream()
          .<Outcome>map(tactic -> new Outcome.Success(List.of(goal(++goals)), 0))
          .toList();
    }

    @Override
    public Verdict check(Goal goal, String script, int millis) {
      throw new AssertionError("Nothing can be proved");
    }

    @Override
    public String show(Goal goal) {
      return "goal " + goal.node();
    }
  }

  private SearchResult search(String goal) {
    return new Search(prover, Strategy.plain(PredictorStage.alone(logic)), limits, trace)
        .prove(prover.goal(goal), new Deadline(prover, deadline));
  }

  private Proved proved(String goal) {
    return assertInstanceOf(Proved.class, search(goal));
  }

  private GaveUp gaveUp(String goal, Cause cause) {
    GaveUp result = assertInstanceOf(GaveUp.class, search(goal));
    assertEquals(cause, result.cause());
    return result;
  }

  private List<String> stuck(GaveUp result) {
    return result.stuck().stream().map(prover::show).toList();
  }

  private long runsOf(String template) {
    return prover.runs.stream().filter(run -> run.startsWith(template)).count();
  }

  private void setLimit(String name, Object value) throws ReflectiveOperationException {
    List<Object> values = new ArrayList<>();
    for (RecordComponent limit : Limits.class.getRecordComponents()) {
      values.add(limit.getName().equals(name) ? value : limit.getAccessor().invoke(limits));
    }
    limits = (Limits) Limits.class.getConstructors()[0].newInstance(values.toArray());
  }
}
