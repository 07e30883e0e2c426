package proxima.neural.graph2tac;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.List;
import proxima.coq.graph.Graph;
import proxima.coq.step.BaseTactic;
import proxima.coq.wire.Wire;
import proxima.coq.wire.Wire.Label;
import proxima.neural.graph2tac.Graph2TacShape.Variant;
import proxima.neural.torch.ComputeDevice;
import proxima.neural.torch.Libtorch;
import proxima.neural.torch.TensorScopes;

/** Runs one seeded network, from a definition to a beam, on a device and on the CPU. */
public final class DeviceCheck {
  /** A GPU sums in another order, and may multiply in fewer bits. */
  public static final double TOLERANCE = 1e-2;

  private static final Graph2TacShape SHAPE =
      new Graph2TacShape(Variant.NAMED, 32, 3, true, true, true);
  private static final List<BaseTactic> TACTICS =
      List.of(new BaseTactic("none", 0, 0), new BaseTactic("two", 2, 0));

  private DeviceCheck() {}

  /** Returns the largest difference between a log probability on the device and on the CPU. */
  public static double differenceFromCpu(ComputeDevice device) throws IOException {
    try {
      List<BeamEntry> expected = beamOn(ComputeDevice.cpu());
      List<BeamEntry> actual = beamOn(device);
      double difference = expected.size() == actual.size() ? 0 : Double.POSITIVE_INFINITY;
      for (int i = 0; i < Math.min(expected.size(), actual.size()); i++) {
        double gap = Math.abs(expected.get(i).logProbability() - actual.get(i).logProbability());
        difference = Math.max(difference, gap);
      }
      return difference;
    } catch (RuntimeException e) {
      throw new IOException(
          "the network fails on " + device + " (" + Libtorch.reason(e) + "); choose another device",
          e);
    }
  }

  /** Predicts for the goal {@code H : a |- a}, after {@code Axiom a : Prop}. */
  private static List<BeamEntry> beamOn(ComputeDevice device) {
    IntArrayList rows = new IntArrayList();
    add(rows, Label.PROP, 0);
    add(rows, Label.DEFINE_AXIOM, 0, 0);
    add(rows, Label.CLUSTER, 0, 1);
    add(rows, Label.CONSTANT, 0);
    add(rows, Label.HYPOTHESIS, 1, 3);
    add(rows, Label.GOAL, 0, 3, 4);
    Graph graph = Graph.of(new Wire.Graph(rows.toIntArray(), List.of("a", "H")));
    Embeddings table = new Embeddings(SHAPE.width());
    table.addRandom(0);
    try (Graph2TacNetwork network = Graph2TacNetwork.random(SHAPE, TACTICS, device, 0)) {
      Embedder embedder = new Embedder(network, table, graph, node -> 0);
      embedder.add(2, 0, List.of("a"));
      embedder.run();
      GraphBatch goal = new GraphBatch();
      goal.addGoal(graph, 5, node -> 0);
      int[] proximity = {Proximity.SAME_FILE};
      FileHabits habits = new FileHabits(TACTICS.size());
      boolean[] usable = {true, true};
      BeamPredictor predictor = new BeamPredictor(network, BeamLimits.DEFAULT);
      return TensorScopes.get(
          () -> predictor.beam(new BeamQuery(goal, table.on(device), proximity, habits, usable)));
    }
  }

  private static void add(IntArrayList rows, Label label, int text, int... children) {
    rows.add(label.ordinal() | (children.length << 8));
    rows.add(text);
    rows.addElements(rows.size(), children);
  }
}
