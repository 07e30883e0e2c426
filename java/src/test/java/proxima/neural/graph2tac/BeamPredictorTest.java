package proxima.neural.graph2tac;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.bytedeco.pytorch.Scalar;
import org.bytedeco.pytorch.global.torch;
import proxima.coq.graph.TermBuilder;
import proxima.neural.torch.ComputeDevice;
import proxima.neural.torch.TensorScopes;

class BeamPredictorTest {
  private static final float CLOSE = 2e-3f;

  /** Each has a scope, habits and readable tactics of its own, as a server's clients do. */
  private static List<BeamQuery> clients(long seed, int count, ComputeDevice device) {
    Random random = new Random(seed);
    List<BeamQuery> queries = new ArrayList<>();
    while (queries.size() < count) {
      TermBuilder terms = new TermBuilder();
      int goal = Toys.goal(terms, random);
      int rows = random.nextInt(60);
      GraphBatch batch = new GraphBatch();
      batch.addGoal(terms.graph(), goal, node -> random.nextInt(rows + 1) - 1);
      Embeddings table = new Embeddings(Toys.WIDTH);
      random.longs(rows).forEach(table::addRandom);
      FileHabits habits = new FileHabits(Toys.TACTICS.size());
      habits.addTactic(random.nextInt(Toys.TACTICS.size()), 1 + random.nextInt(9));
      if (rows > 0) {
        habits.addCitation(random.nextInt(rows), 1);
      }
      boolean[] usable = new boolean[Toys.TACTICS.size()];
      for (int i = 0; i < usable.length; i++) {
        usable[i] = random.nextInt(5) > 0;
      }
      int[] proximity = random.ints(rows, 0, Proximity.VALUES).toArray();
      queries.add(new BeamQuery(batch, table.on(device), proximity, habits, usable));
    }
    return queries;
  }

  private static List<List<BeamEntry>> beams(
      Graph2TacNetwork network, long seed, int count, BeamLimits limits) {
    return TensorScopes.get(
        () -> new BeamPredictor(network, limits).beams(clients(seed, count, network.device())));
  }

  @Property(seed = "1", tries = 25)
  void aBatchOfClientsGetsWhatEachWouldGetAloneOnTheCpu(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 40) int count,
      @ForAll @IntRange(min = 3, max = 7) int slots,
      @ForAll @IntRange(min = 1, max = 30) int width)
      throws Exception {
    BeamLimits limits = new BeamLimits(width, slots, 6);
    try (Graph2TacNetwork alone = Toys.network(ComputeDevice.cpu())) {
      // The parts that read habits start at zero, where mixing the clients up would pass.
      torch.manual_seed(seed);
      TensorScopes.run(
          () ->
              alone
                  .script()
                  .parameters()
                  .values()
                  .forEach(it -> it.add_(torch.randn_like(it), new Scalar(0.1))));
      List<List<BeamEntry>> expected = beams(alone, seed, count, limits);
      for (ComputeDevice device : Toys.processors().subList(1, Toys.processors().size())) {
        try (Graph2TacNetwork batching = alone.copyOn(device)) {
          List<List<BeamEntry>> actual = beams(batching, seed, count, limits);
          for (int i = 0; i < count; i++) {
            assertSameBeam(expected.get(i), actual.get(i));
          }
        }
      }
    }
  }

  /** Tactics that tie may come in either order, and either may be cut off at the end. */
  private static void assertSameBeam(List<BeamEntry> expected, List<BeamEntry> actual) {
    float[] scores = Toys.scores(expected);
    assertArrayEquals(scores, Toys.scores(actual), CLOSE);
    for (BeamEntry entry : expected) {
      long ties =
          expected.stream()
              .filter(it -> Math.abs(it.logProbability() - entry.logProbability()) < CLOSE)
              .count();
      assertTrue(
          ties > 1
              || entry.logProbability() < scores[scores.length - 1] + CLOSE
              || actual.stream()
                  .anyMatch(
                      it ->
                          it.tactic() == entry.tactic()
                              && Arrays.equals(it.arguments(), entry.arguments())));
    }
  }
}
