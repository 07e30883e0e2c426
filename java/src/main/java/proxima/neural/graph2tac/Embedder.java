package proxima.neural.graph2tac;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import proxima.coq.graph.Nodes;
import proxima.neural.torch.ComputeDevice;
import proxima.neural.torch.TensorScopes;

/**
 * Runs the definition task on clusters in dependency order (paper: "Adding New Definitions to the
 * Current State"). Clusters that do not rest on each other go into one batch.
 */
public final class Embedder {
  /** Larger batches fall out of the processor's cache. */
  private static final int BATCH_VERTICES = 2048;

  private static final int GPU_BATCH_VERTICES = 1 << 16;

  private record Task(int cluster, int firstRow, List<String> members) {}

  private final Graph2TacNetwork network;
  private final Embeddings table;
  private final Nodes nodes;
  private final IntUnaryOperator rows;

  /** This is for each row that waits, how many batches must run before it is known. */
  private final Int2IntOpenHashMap depths = new Int2IntOpenHashMap();

  private final List<List<Task>> levels = new ArrayList<>();

  /** {@code rows} gives a global node's row in the table, or -1. */
  public Embedder(Graph2TacNetwork network, Embeddings table, Nodes nodes, IntUnaryOperator rows) {
    this.network = network;
    this.table = table;
    this.nodes = nodes;
    this.rows = rows;
  }

  /**
   * Queues a cluster, whose members' rows follow each other. The clusters that it uses must be
   * queued first.
   */
  public void add(int cluster, int firstRow, List<String> members) {
    GraphBatch alone = new GraphBatch();
    alone.addCluster(nodes, cluster, rows, members);
    int level = 0;
    for (int i = 0; i < alone.referents.size(); i++) {
      level = Math.max(level, depths.get(alone.referents.getInt(i)));
    }
    for (int i = 0; i < members.size(); i++) {
      depths.put(firstRow + i, level + 1);
    }
    if (level == levels.size()) {
      levels.add(new ArrayList<>());
    }
    levels.get(level).add(new Task(cluster, firstRow, members));
  }

  /** Computes the embeddings of all that is queued, and overwrites their rows. */
  public void run() {
    for (List<Task> level : levels) {
      for (int done = 0; done < level.size(); ) {
        done += runBatch(level.subList(done, level.size()));
      }
    }
    levels.clear();
    depths.clear();
  }

  /** Runs as many of the tasks as fit one batch, and returns their number. */
  private int runBatch(List<Task> tasks) {
    GraphBatch batch = new GraphBatch();
    Renumbering used = new Renumbering();
    int taken = 0;
    int most = network.device().wantsLargeBatches() ? GPU_BATCH_VERTICES : BATCH_VERTICES;
    while (taken < tasks.size() && batch.vertices() < most) {
      Task task = tasks.get(taken++);
      batch.addCluster(
          nodes, task.cluster(), node -> used.placeOf(rows.applyAsInt(node)), task.members());
    }
    float[] values =
        TensorScopes.get(
            () ->
                ComputeDevice.toFloats(
                    network.define(batch, table.select(used.rows()).on(network.device()))));
    Embeddings computed = new Embeddings(table.width(), values);
    int next = 0;
    for (Task task : tasks.subList(0, taken)) {
      for (int i = 0; i < task.members().size(); i++) {
        table.set(task.firstRow() + i, computed, next++);
      }
    }
    return taken;
  }
}
