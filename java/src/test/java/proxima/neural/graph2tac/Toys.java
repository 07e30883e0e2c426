package proxima.neural.graph2tac;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import proxima.coq.graph.Graph;
import proxima.coq.graph.TermBuilder;
import proxima.coq.step.BaseTactic;
import proxima.coq.wire.Wire.Label;
import proxima.neural.graph2tac.Graph2TacShape.Variant;
import proxima.neural.torch.ComputeDevice;
import proxima.neural.torch.TensorScopes;

/** Small random networks, tables and goals. */
public final class Toys {
  public static final int WIDTH = 8;
  static final int DEFINITIONS = 5;
  static final List<BaseTactic> TACTICS =
      List.of(
          new BaseTactic("auto", 0, 0),
          new BaseTactic("apply \0A", 1, 0),
          new BaseTactic("rewrite \0A in \0B as \0C", 2, 1),
          new BaseTactic("simpl; \"λ\"\n= #!", 0, 0),
          new BaseTactic("exact (\0A \0B \0C)", 3, 0));

  private Toys() {}

  /** The CPU, and every GPU that this machine has. */
  static List<ComputeDevice> processors() {
    try {
      ComputeDevice best = ComputeDevice.named("auto");
      return best.isCpu() ? List.of(best) : List.of(ComputeDevice.cpu(), best);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Graph2TacNetwork network(ComputeDevice device) {
    return Graph2TacNetwork.random(
        new Graph2TacShape(Variant.NAMED, WIDTH, 3, true, true, true), TACTICS, device, 7);
  }

  /** It was trained on the definitions with these hashes. */
  public static Graph2TacModel model(long... hashes) {
    TreeMap<Long, Integer> rows = new TreeMap<>();
    Arrays.stream(hashes).forEach(hash -> rows.put(hash, rows.size()));
    Graph2TacShape shape = new Graph2TacShape(Variant.ANON, WIDTH, 3, true, true, false);
    return new Graph2TacModel(
        Graph2TacNetwork.random(shape, TACTICS, processors().get(0), 7),
        TrainedTable.of(rows, table(hashes.length)));
  }

  static Embeddings table(int size) {
    Embeddings table = new Embeddings(WIDTH);
    Random seeds = new Random(1);
    while (table.size() < size) {
      table.addRandom(seeds.nextLong());
    }
    return table;
  }

  static IntUnaryOperator rows(Graph graph) {
    return node -> Math.floorMod(graph.text(node).hashCode(), DEFINITIONS + 1) - 1;
  }

  static int goal(TermBuilder terms, Random random) {
    List<String> names = new ArrayList<>();
    int[] hypotheses = new int[random.nextInt(4)];
    for (int i = 0; i < hypotheses.length; i++) {
      hypotheses[i] = terms.hypothesis("h" + i, terms.random(random, 2, 0, names));
      names.add("h" + i);
    }
    return terms.goal(terms.random(random, 3, 0, names), hypotheses);
  }

  static int cluster(TermBuilder terms, Random random) {
    int[] members = new int[1 + random.nextInt(3)];
    for (int i = 0; i < members.length; i++) {
      int type = terms.random(random, 2, 0, List.of());
      int value = terms.random(random, 2, 0, List.of());
      members[i] = terms.named(Label.DEFINE_CONSTANT, "Lib:c" + i, type, value);
    }
    return terms.node(Label.CLUSTER, 0, members);
  }

  static List<List<BeamEntry>> beams(
      Graph2TacNetwork network, Graph graph, List<Integer> goals, BeamLimits beam) {
    GraphBatch batch = new GraphBatch();
    List<Graph2TacNetwork.GoalInput> inputs = new ArrayList<>();
    FileHabits habits = new FileHabits(TACTICS.size());
    habits.addTactic(1, 2);
    // The second of these is out of scope, and must stay so.
    habits.addCitation(0, 1);
    habits.addCitation(1, FileHabits.MOST_PROOFS);
    for (int goal : goals) {
      int hypotheses = batch.addGoal(graph, goal, rows(graph)).hypotheses();
      inputs.add(new Graph2TacNetwork.GoalInput(hypotheses, new int[] {3, 0, 7, 9, 5}, habits));
    }
    boolean[] usable = {true, true, true, false, true};
    return TensorScopes.get(
        () ->
            network.predict(batch, inputs, table(DEFINITIONS).on(network.device()), usable, beam));
  }

  /** The pooled embeddings, and then the marked ones. */
  static float[] read(Graph2TacNetwork network, GraphBatch batch) {
    return TensorScopes.get(
        () -> {
          Graph2TacNetwork.Encoding encoding =
              network.read(batch, table(DEFINITIONS).on(network.device()), network.noDropout());
          return join(
              ComputeDevice.toFloats(encoding.pooled()), ComputeDevice.toFloats(encoding.marked()));
        });
  }

  static float[] join(float[] first, float[] second) {
    float[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }

  static float[] scores(List<BeamEntry> beam) {
    float[] scores = new float[beam.size()];
    for (int i = 0; i < scores.length; i++) {
      scores[i] = beam.get(i).logProbability();
    }
    return scores;
  }
}
