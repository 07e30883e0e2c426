package proxima.neural.graph2tac;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.bytedeco.pytorch.Tensor;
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

  /** The CPU, the CPU working as a GPU would, and the first GPU if this machine has one. */
  public static List<ComputeDevice> processors() {
    try {
      List<ComputeDevice> all =
          new ArrayList<>(List.of(ComputeDevice.cpu(), ComputeDevice.rehearsal()));
      Stream.of(ComputeDevice.named("auto")).filter(it -> !it.isCpu()).forEach(all::add);
      return all;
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
    FileHabits habits = new FileHabits(TACTICS.size());
    habits.addTactic(1, 2);
    // The second of these is out of scope, and must stay so.
    habits.addCitation(0, 1);
    habits.addCitation(1, FileHabits.MOST_PROOFS);
    boolean[] usable = {true, true, true, false, true};
    int[] proximity = {3, 0, 7, 9, 5};
    return TensorScopes.get(
        () -> {
          Tensor definitions = table(DEFINITIONS).on(network.device());
          List<BeamQuery> queries = new ArrayList<>();
          for (int goal : goals) {
            GraphBatch batch = new GraphBatch();
            batch.addGoal(graph, goal, rows(graph));
            queries.add(new BeamQuery(batch, definitions, proximity, habits, usable));
          }
          return new BeamPredictor(network, beam).beams(queries);
        });
  }

  /** The pooled embeddings, and then the marked ones. */
  static float[] read(Graph2TacNetwork network, GraphBatch batch) {
    return TensorScopes.get(
        () -> {
          Graph2TacNetwork.Encoding encoding =
              network.read(batch, table(DEFINITIONS).on(network.device()));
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
