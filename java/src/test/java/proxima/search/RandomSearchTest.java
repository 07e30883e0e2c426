package proxima.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.statistics.StatisticsReport;
import proxima.neural.ranker.RankerModel;
import proxima.search.limits.Deadline;
import proxima.search.limits.Limits;
import proxima.search.prediction.Guide;
import proxima.search.prediction.PredictorStage;
import proxima.search.prediction.SearchNoise;
import proxima.search.prediction.SplitJudge;
import proxima.search.prover.Goal;
import proxima.search.prover.Outcome;
import proxima.search.result.SearchResult;
import proxima.search.result.SearchStatistics;
import proxima.search.trace.Trace;
import proxima.search.walk.Strategy;

/** Compares the search with brute force, on logics that a seed generates. */
@PropertyDefaults(tries = 400)
@StatisticsReport(onFailureOnly = true)
class RandomSearchTest {
  private static final int PREDICATES = 6;
  private static final long FOREVER = 1_000_000;

  @Property(seed = "1")
  void agreesWithBruteForceDespiteCycles(@ForAll long seed) {
    assertEquals(0, agreesWithBruteForce(cyclicLogic(seed, "t"), "p0").refusals());
  }

  @Property(seed = "2")
  void agreesWithBruteForceDespiteRefusals(@ForAll long seed) {
    agreesWithBruteForce(cyclicLogic(seed, "cheat"), "p0");
  }

  @Property(seed = "3")
  void agreesWithBruteForceDespiteSharedVariables(@ForAll long seed) {
    assertEquals(0, agreesWithBruteForce(logicWithVariables(seed), "p0:a").refusals());
  }

  /** Prices change the order of a search, and never what it can prove. */
  @Property(seed = "8", tries = 200)
  void agreesWithBruteForceUnderAnyRankerAndInAnyWorker(@ForAll long seed) throws IOException {
    ToyLogic logic = seed % 2 == 0 ? cyclicLogic(seed, "cheat") : logicWithVariables(seed);
    String goal = seed % 2 == 0 ? "p0" : "p0:a";
    ToyProver prover = new ToyProver(logic);
    SearchNoise noise = new SearchNoise(1 + Math.floorMod(seed / 2, 3));
    Guide guide =
        new Guide(
            new ToyDescriber(prover), Optional.of(RankerModel.shipped()), noise, Optional.empty());
    Strategy strategy =
        new Strategy(
            PredictorStage.alone(ToyDescriber.withEvidence(logic, "a variant")),
            false,
            false,
            SplitJudge.ANY,
            Optional.of(guide));
    SearchResult result =
        new Search(prover, strategy, Limits.DEFAULT, Trace.SILENT)
            .prove(prover.goal(goal), new Deadline(prover, FOREVER));
    assertEquals(logic.provable(goal, PREDICATES), result instanceof SearchResult.Proved);
    requireBothKinds(result instanceof SearchResult.Proved);
  }

  @Property(seed = "4")
  void runsNoTacticTwiceOnAGoal(@ForAll long seed) {
    List<String> runs = runs(cyclicLogic(seed, "cheat"));
    assertEquals(runs.size(), new HashSet<>(runs).size());
  }

  @Property(seed = "5")
  void isDeterministic(@ForAll long seed) {
    assertEquals(runs(cyclicLogic(seed, "cheat")), runs(cyclicLogic(seed, "cheat")));
  }

  @Property(seed = "6")
  void neverReturnsToAClosedGoal(@ForAll long seed) {
    Set<Integer> closed = new HashSet<>();
    Trace trace =
        new Trace() {
          @Override
          public void ran(Goal goal, String tactic, Outcome outcome) {
            assertFalse(closed.contains(goal.node()));
            if (outcome instanceof Outcome.Success success && success.goals().isEmpty()) {
              closed.add(goal.node());
            }
          }
        };
    ToyLogic logic = cyclicLogic(seed, "t");
    ToyProver prover = new ToyProver(logic);
    new Search(prover, Strategy.plain(PredictorStage.alone(logic)), Limits.DEFAULT, trace)
        .prove(prover.goal("p0"), new Deadline(prover, FOREVER));
  }

  @Property(seed = "7")
  void endsByAnyDeadline(@ForAll long seed, @ForAll @LongRange(max = 400) long deadline) {
    ToyLogic logic = cyclicLogic(seed, "cheat").cost("slow", 3);
    ToyProver prover = new ToyProver(logic);
    search(logic, prover, "p0", deadline);
    assertTrue(prover.getAsLong() <= deadline);
  }

  private static SearchStatistics agreesWithBruteForce(ToyLogic logic, String goal) {
    ToyProver prover = new ToyProver(logic);
    SearchResult result = search(logic, prover, goal, FOREVER);
    assertEquals(logic.provable(goal, PREDICATES), result instanceof SearchResult.Proved);
    if (result instanceof SearchResult.Proved proved) {
      assertTrue(prover.accepted.contains(proved.script()));
    } else if (result instanceof SearchResult.GaveUp gaveUp) {
      assertEquals(SearchResult.Cause.OUT_OF_TACTICS, gaveUp.cause());
      assertFalse(gaveUp.stuck().isEmpty());
    }
    requireBothKinds(result instanceof SearchResult.Proved);
    return result.statistics();
  }

  /** Agreement would say little if nearly all the logics were of one kind. */
  private static void requireBothKinds(boolean proved) {
    net.jqwik.api.statistics.Statistics.collect(proved);
    net.jqwik.api.statistics.Statistics.coverage(
        coverage -> {
          coverage.check(true).percentage(share -> share > 15);
          coverage.check(false).percentage(share -> share > 15);
        });
  }

  private static List<String> runs(ToyLogic logic) {
    ToyProver prover = new ToyProver(logic);
    search(logic, prover, "p0", FOREVER);
    return prover.runs;
  }

  private static SearchResult search(ToyLogic logic, ToyProver prover, String goal, long deadline) {
    return new Search(
            prover, Strategy.plain(PredictorStage.alone(logic)), Limits.DEFAULT, Trace.SILENT)
        .prove(prover.goal(goal), new Deadline(prover, deadline));
  }

  /** Any goal may lead to any other, perhaps renamed. Every fourth tactic gets the given name. */
  private static ToyLogic cyclicLogic(long seed, String fourth) {
    Random random = new Random(seed);
    ToyLogic logic = new ToyLogic();
    for (int i = 0; i < 16; i++) {
      List<String> premises = new ArrayList<>();
      for (int n = random.nextInt(7) == 0 ? 0 : 1 + random.nextInt(3); n > 0; n--) {
        premises.add("p" + random.nextInt(PREDICATES) + "'".repeat(random.nextInt(2)));
      }
      String tactic = (i % 4 == 0 ? fourth : "t") + random.nextInt(8);
      logic.rule(tactic, "p" + random.nextInt(PREDICATES), premises.toArray(String[]::new));
      logic.cost(tactic, 5 * random.nextDouble());
    }
    return logic;
  }

  /** Goals lead only to later ones, or else brute force would not end. */
  private static ToyLogic logicWithVariables(long seed) {
    Random random = new Random(seed);
    ToyLogic logic = new ToyLogic();
    for (int i = 0; i < 18; i++) {
      int level = i % PREDICATES;
      int later = PREDICATES - 1 - level;
      List<String> premises = new ArrayList<>();
      for (int n = later < 2 + random.nextInt(2) ? 0 : 1 + random.nextInt(3); n > 0; n--) {
        premises.add("p" + (level + 1 + random.nextInt(later)) + ":" + pick(random, "XYYYZb"));
      }
      String tactic = "t" + random.nextInt(8);
      String conclusion =
          "p" + level + ":" + pick(random, premises.isEmpty() ? "abcdefghij" : "XXb");
      logic.rule(tactic, conclusion, premises.toArray(String[]::new));
      logic.cost(tactic, 5 * random.nextDouble());
    }
    return logic;
  }

  private static char pick(Random random, String letters) {
    return letters.charAt(random.nextInt(letters.length()));
  }
}
