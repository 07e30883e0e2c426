package proxima.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import proxima.search.limits.Deadline;
import proxima.search.limits.Limits;
import proxima.search.prediction.PredictorStage;
import proxima.search.prediction.SplitJudge;
import proxima.search.prover.Goal;
import proxima.search.prover.Outcome;
import proxima.search.prover.Prover;
import proxima.search.prover.TestResult;
import proxima.search.prover.TestResult.Finding;
import proxima.search.prover.Verdict;
import proxima.search.result.PartialProof;
import proxima.search.result.SearchResult;
import proxima.search.trace.Trace;
import proxima.search.walk.Strategy;

/** What a search does about false goals, open cases and doubtful proofs. */
class FailedSearchTest {
  private static final int LIMIT = 10_000;

  private final ToyLogic logic = new ToyLogic();
  private final ToyProver toy = new ToyProver(logic);
  private final TestingProver prover = new TestingProver();

  /**
   * Tests a goal by its name: {@code false…} is refuted, {@code odd…} suspected, {@code opaque…}
   * untestable, and {@code deep…} refuted by a test of 100 ms. A test that passes takes all its
   * time. A tactic with {@code classic} in it is doubtful.
   */
  private final class TestingProver implements Prover, LongSupplier {
    final List<String> tested = new ArrayList<>();
    final List<String> avoided = new ArrayList<>();
    long testMillis;

    @Override
    public long getAsLong() {
      return toy.getAsLong() + testMillis;
    }

    @Override
    public List<Outcome> run(List<Goal> goals, List<String> tactics, int millisEach) {
      return toy.run(
          goals,
          tactics.stream()
              .map(it -> avoided.stream().anyMatch(it::contains) ? "fail" : it)
              .toList(),
          millisEach);
    }

    @Override
    public Verdict check(Goal goal, String script, int millis) {
      return toy.check(goal, script, millis);
    }

    @Override
    public Verdict checkPartial(Goal goal, String script, int millis) {
      return ToyLtac.checkPartial(logic, toy.state(goal), script);
    }

    @Override
    public String show(Goal goal) {
      return toy.show(goal);
    }

    @Override
    public TestResult test(Goal goal, int millis) {
      String name = show(goal);
      tested.add(name);
      if (name.startsWith("opaque")) {
        return TestResult.UNTESTABLE;
      } else if (name.startsWith("false") || (name.startsWith("deep") && millis >= 100)) {
        return new TestResult(Finding.REFUTED, List.of("n = 0"), List.of(), List.of());
      }
      testMillis += millis;
      return name.startsWith("odd")
          ? new TestResult(Finding.SUSPECTED, List.of("n = 1"), List.of("H"), List.of())
          : new TestResult(Finding.PASSED, List.of(), List.of(), List.of());
    }

    @Override
    public List<String> doubts(String script) {
      return script.contains("classic") ? List.of("classic") : List.of();
    }

    @Override
    public void avoid(List<String> globals) {
      avoided.addAll(globals);
    }
  }

  private SearchResult search(String goal, boolean isCombined) {
    Strategy strategy =
        new Strategy(
            PredictorStage.alone(logic), isCombined, isCombined, SplitJudge.ANY, Optional.empty());
    return new Search(prover, strategy, Limits.DEFAULT, Trace.SILENT)
        .prove(toy.goal(goal), new Deadline(prover, LIMIT));
  }

  private SearchResult.GaveUp gaveUp(String goal) {
    return assertInstanceOf(SearchResult.GaveUp.class, search(goal, true));
  }

  private String proof(String goal) {
    return assertInstanceOf(SearchResult.Proved.class, search(goal, true)).script();
  }

  private Optional<String> partial(String goal) {
    return gaveUp(goal).partial().map(it -> it.script().tactic());
  }

  /** Puts 90 goals in a row under this one. On each of them 200 tactics fail. */
  private void addLongDeadEnd(String goal, String prefix) {
    for (int i = 0; i < 90; i++) {
      logic.rule("on", i == 0 ? goal : prefix + (i - 1), prefix + i);
    }
    for (int i = 0; i < 200; i++) {
      logic.cost("miss " + i, 1);
    }
  }

  @Test
  void aFalseGoalFailsBeforeAnyTacticRuns() {
    logic.rule("a", "false");
    var refuted = assertInstanceOf(SearchResult.Refuted.class, search("false", false));
    assertEquals(List.of("n = 0"), refuted.test().values());
    assertEquals(List.of(), toy.runs);
  }

  @Test
  void aLongerTestBesideTheSearchRefutesWithinASecond() {
    addLongDeadEnd("deep", "g");
    assertInstanceOf(SearchResult.Refuted.class, search("deep", true));
    assertTrue(prover.getAsLong() < 1_000, "at " + prover.getAsLong());
  }

  @Test
  void anEasyGoalIsTestedOnceAndBriefly() {
    logic.rule("a", "p");
    assertEquals("a", proof("p"));
    assertEquals(5, prover.testMillis);
  }

  @Test
  void aSuspicionStopsNoSearchAndIsKeptForAFailure() {
    logic.rule("a", "odd1");
    assertEquals("a", proof("odd1"));
    assertEquals(List.of("H"), gaveUp("odd2").test().undecided());
  }

  @Test
  void testsTakeATwentiethOfTheTimeAtMost() {
    addLongDeadEnd("p", "g");
    assertEquals(SearchResult.Cause.OUT_OF_TIME, gaveUp("p").cause());
    assertTrue(prover.tested.contains("g10"), prover.tested.toString());
    assertTrue(prover.testMillis <= LIMIT / 20, "took " + prover.testMillis);
  }

  @Test
  void aFalseSubgoalIsDropped() {
    logic.rule("guess", "p", "false");
    addLongDeadEnd("false", "g");
    SearchResult.GaveUp result = gaveUp("p");
    assertEquals(SearchResult.Cause.OUT_OF_TACTICS, result.cause());
    assertEquals(List.of("p"), result.stuck().stream().map(toy::show).toList());
  }

  @Test
  void thePapersSearchKeepsAFalseSubgoal() {
    logic.rule("guess", "p", "false");
    addLongDeadEnd("false", "g");
    var result = assertInstanceOf(SearchResult.GaveUp.class, search("p", false));
    assertEquals(SearchResult.Cause.OUT_OF_TIME, result.cause());
  }

  @Test
  void theSubgoalsOfAnUntestableGoalAreNotTested() {
    addLongDeadEnd("opaque", "g");
    gaveUp("opaque");
    assertFalse(
        prover.tested.contains("g0") || prover.tested.contains("g10"), prover.tested.toString());
  }

  @Test
  void aPartialProofClosesTheCasesBehindAnOpenOneToo() {
    logic.rule("intros", "p", "q").rule("induction t", "q", "a", "hard", "b");
    logic.rule("x", "a").rule("y", "b", "c").rule("z", "c");
    PartialProof partial = gaveUp("p").partial().orElseThrow();
    assertEquals("intros; induction t; [x | admit | y; z]", partial.script().tactic());
    assertEquals(List.of("hard"), partial.open().stream().map(toy::show).toList());
  }

  @Test
  void aSideConditionOfAGuessIsNoCase() {
    logic.rule("apply l", "p", "a", "hard").rule("x", "a");
    assertEquals(Optional.empty(), partial("p"));
  }

  @Test
  void aPartialProofSplitsOnceAndPrefersInduction() {
    logic.rule("destruct n", "p", "a", "bare").rule("induction n", "p", "a", "step");
    logic.rule("destruct n", "step", "a", "further").rule("x", "a");
    assertEquals(Optional.of("induction n; [x | admit]"), partial("p"));
  }

  @Test
  void aPartialProofLeavesNoFalseGoal() {
    logic
        .rule("induction n", "p", "a", "false")
        .rule("destruct n", "p", "a", "hard")
        .rule("x", "a");
    assertEquals(Optional.of("destruct n; [x | admit]"), partial("p"));
  }

  @Test
  void aDearerProofThatAssumesNothingWins() {
    logic.rule("apply classic", "p").rule("a", "p", "q").cost("a", 5).rule("b", "q");
    assertEquals("a; b", proof("p"));
  }

  @Test
  void theDoubtfulProofComesBackAfterAShareOfTheTime() {
    logic.rule("apply classic", "p");
    addLongDeadEnd("p", "g");
    assertEquals("apply classic", proof("p"));
    assertTrue(
        prover.getAsLong() >= 1_500 && prover.getAsLong() < 2_000, "at " + prover.getAsLong());
  }

  static IntStream seeds() {
    return IntStream.range(0, 200);
  }

  /** The logic has cycles and shared goals, and nothing closes its first goal at once. */
  @ParameterizedTest
  @MethodSource("seeds")
  void whatIsShownReplaysAndLeavesOnlyGoalsThatAreNotFalse(int seed) {
    Random random = new Random(seed);
    List<String> goals = List.of("p", "q", "r", "s", "t", "u", "false");
    for (String tactic : List.of("split", "induction x", "destruct y", "apply l", "simpl")) {
      for (String goal : goals.subList(0, 6)) {
        if (random.nextBoolean()) {
          logic.rule(
              tactic,
              goal,
              random
                  .ints(1 + random.nextInt(3), 0, goals.size())
                  .mapToObj(goals::get)
                  .toArray(String[]::new));
        }
      }
    }
    logic.rule("auto", "u");
    SearchResult result = search("p", true);
    if (result instanceof SearchResult.Proved proved) {
      assertTrue(toy.accepted.contains(proved.script()));
    } else if (result instanceof SearchResult.GaveUp failure && failure.partial().isPresent()) {
      PartialProof partial = failure.partial().orElseThrow();
      assertTrue(prover.checkPartial(toy.goal("p"), partial.script().tactic(), 1).isAccepted());
      assertTrue(
          partial.script().tactic().contains("auto") && partial.script().tactic().contains("admit"),
          partial.script().tactic());
      assertFalse(partial.open().stream().map(toy::show).anyMatch(Set.of("false", "u")::contains));
    } else {
      assertFalse(
          assertInstanceOf(SearchResult.GaveUp.class, result).stuck().stream()
              .map(toy::show)
              .anyMatch("false"::equals));
    }
  }
}
