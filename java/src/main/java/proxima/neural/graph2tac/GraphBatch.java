package proxima.neural.graph2tac;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntUnaryOperator;
import org.bytedeco.pytorch.Tensor;
import proxima.coq.graph.GlobalName;
import proxima.coq.graph.Graph;
import proxima.coq.graph.Nodes;
import proxima.coq.graph.Subgraph;
import proxima.coq.wire.Wire.Label;
import proxima.neural.torch.ComputeDevice;

/**
 * Goals or clusters, pruned and laid side by side as one graph. Wherever {@code rows} is asked for,
 * it gives a global node's row among the definition embeddings, or -1 if it has none.
 */
public final class GraphBatch {
  static final int NAME_BYTES = 48;
  static final int REGIONS = 3;
  private static final int CONCLUSION = 0;
  private static final int SECOND = 1; // the newest hypothesis, or a definition's value
  private static final int REST = 2;
  private static final int MASKED = EdgeLabels.NODE_LABELS;

  /** The rows that a goal refers to, and how many of its oldest hypotheses survived pruning. */
  public record Mentions(IntArrayList inConclusion, IntArrayList inContext, int hypotheses) {
    /** Marks the proximity of each definition that the goal mentions and that is in scope. */
    public void mark(int[] proximity) {
      mark(proximity, inContext, Proximity.IN_CONTEXT);
      mark(proximity, inConclusion, Proximity.IN_CONCLUSION);
    }

    private static void mark(int[] proximity, IntArrayList rows, int value) {
      for (int i = 0; i < rows.size(); i++) {
        if (proximity[rows.getInt(i)] != Proximity.OUT_OF_SCOPE) {
          proximity[rows.getInt(i)] = value;
        }
      }
    }
  }

  // These have an entry for each vertex.
  final IntArrayList labels = new IntArrayList();
  final IntArrayList regions = new IntArrayList();
  final IntArrayList graphs = new IntArrayList();
  // These have one for each vertex that refers to a definition.
  final IntArrayList referrers = new IntArrayList();
  final IntArrayList referents = new IntArrayList();
  // These have one for each edge.
  final IntArrayList sources = new IntArrayList();
  final IntArrayList targets = new IntArrayList();
  final IntArrayList edgeLabels = new IntArrayList();
  // These give each goal or definition its graph, the top of its conclusion, and its name.
  final IntArrayList subjects = new IntArrayList();
  final IntArrayList conclusions = new IntArrayList();
  final IntArrayList names = new IntArrayList();
  // These vertices are hypotheses, or the roots of definitions.
  final IntArrayList marked = new IntArrayList();

  private int count;

  public int vertices() {
    return labels.size();
  }

  /** Returns the tensors that {@code read} takes, by its names for them and in its order. */
  public Map<String, Tensor> on(ComputeDevice device) {
    Map<String, Tensor> tensors = new LinkedHashMap<>();
    BiConsumer<String, IntArrayList> add =
        (name, values) -> tensors.put(name, device.indices(values.elements(), values.size()));
    add.accept("labels", labels);
    add.accept("regions", regions);
    add.accept("graphs", graphs);
    add.accept("referrers", referrers);
    add.accept("referents", referents);
    add.accept("sources", sources);
    add.accept("targets", targets);
    add.accept("edge_labels", edgeLabels);
    add.accept("subjects", subjects);
    add.accept("conclusions", conclusions);
    add.accept("marked", marked);
    return tensors;
  }

  /** Returns a row of bytes for each definition. */
  public Tensor namesOn(ComputeDevice device) {
    return device.indices(names.elements(), subjects.size(), NAME_BYTES);
  }

  /** Adds the graphs of another batch, whose definitions' embeddings start at {@code firstRow}. */
  public void addAll(GraphBatch other, int firstRow) {
    int first = vertices();
    append(labels, other.labels, 0);
    append(regions, other.regions, 0);
    append(graphs, other.graphs, count);
    append(referrers, other.referrers, first);
    append(referents, other.referents, firstRow);
    append(sources, other.sources, first);
    append(targets, other.targets, first);
    append(edgeLabels, other.edgeLabels, 0);
    append(subjects, other.subjects, count);
    append(conclusions, other.conclusions, first);
    append(names, other.names, 0);
    append(marked, other.marked, first);
    count += other.count;
  }

  private static void append(IntArrayList list, IntArrayList more, int shift) {
    int first = list.size();
    list.addElements(first, more.elements(), 0, more.size());
    int[] values = list.elements();
    for (int at = first, end = list.size(); at < end; at++) {
      values[at] += shift;
    }
  }

  public Mentions addGoal(Nodes nodes, int goal, IntUnaryOperator rows) {
    int firstReference = referrers.size();
    Part part = new Part(nodes, goal, rows);
    int hypotheses = Math.min(nodes.arity(goal), part.pruned.size() - 1) - 1;
    for (int i = 1; i <= hypotheses; i++) {
      marked.add(part.first + Math.max(0, part.child(0, i)));
    }
    part.addSubject(part.child(0, 0));
    if (hypotheses > 0) {
      part.paint(part.child(0, hypotheses), SECOND);
    }
    Mentions mentions = new Mentions(new IntArrayList(), new IntArrayList(), hypotheses);
    for (int i = firstReference; i < referrers.size(); i++) {
      boolean isConcluded = regions.getInt(referrers.getInt(i)) == CONCLUSION;
      (isConcluded ? mentions.inConclusion() : mentions.inContext()).add(referents.getInt(i));
    }
    return mentions;
  }

  public void addCluster(Nodes nodes, int cluster, IntUnaryOperator rows, List<String> members) {
    Part part = new Part(nodes, cluster, rows);
    for (int i = 0; i < nodes.arity(cluster); i++) {
      // Members of a huge cluster may be pruned themselves.
      int root = Math.max(0, part.child(0, i));
      marked.add(part.first + root);
      part.addSubject(part.conclusionOf(root));
      addName(members.get(i));
    }
    for (int i = 0; i < nodes.arity(cluster); i++) {
      int root = part.child(0, i);
      if (root != Subgraph.NONE && nodes.arity(part.pruned.node(root)) > 1) {
        part.paint(part.child(root, 1), SECOND);
      }
    }
  }

  /** Keeps the end of a long name, which says the most. */
  private void addName(String name) {
    byte[] bytes = GlobalName.written(name).getBytes(StandardCharsets.UTF_8);
    for (int at = bytes.length - NAME_BYTES; at < bytes.length; at++) {
      names.add(at < 0 ? 0 : Byte.toUnsignedInt(bytes[at]));
    }
  }

  /** One graph of the batch. Its methods number vertices from its own root. */
  private final class Part {
    private final Nodes nodes;
    private final Subgraph pruned;
    private final int first = vertices();
    private final int number = count++;

    Part(Nodes nodes, int root, IntUnaryOperator rows) {
      this.nodes = nodes;
      pruned = new Subgraph(nodes, root, Graph2TacShape.MOST_VERTICES);
      for (int vertex = 0; vertex < pruned.size(); vertex++) {
        addVertex(vertex, rows);
      }
    }

    private void addVertex(int vertex, IntUnaryOperator rows) {
      int node = pruned.node(vertex);
      Label label = nodes.label(node);
      labels.add(Graph.isDefinition(label) ? MASKED : label.ordinal());
      regions.add(REST);
      graphs.add(number);
      for (int i = 0, arity = nodes.arity(node); i < arity; i++) {
        addEdge(vertex, child(vertex, i), EdgeLabels.toChild(label, i, arity));
      }
      addEdge(vertex, pruned.binder(vertex), EdgeLabels.toBinder(label));
      boolean isReference = Graph.isGlobal(label) && pruned.binder(vertex) == Subgraph.NONE;
      int row = isReference ? rows.applyAsInt(node) : -1;
      if (row >= 0) {
        referrers.add(first + vertex);
        referents.add(row);
      }
    }

    private void addEdge(int source, int target, int label) {
      if (target != Subgraph.NONE) {
        sources.add(first + source);
        targets.add(first + target);
        edgeLabels.add(label);
      }
    }

    int child(int vertex, int position) {
      return pruned.child(vertex, position);
    }

    void addSubject(int conclusion) {
      subjects.add(number);
      conclusions.add(first + conclusion);
      paint(conclusion, CONCLUSION);
    }

    /** Returns what a definition's type says under its quantifiers, as far as it was not pruned. */
    int conclusionOf(int root) {
      int vertex = root;
      for (int next = child(root, 0); next != Subgraph.NONE; ) {
        vertex = next;
        int node = pruned.node(vertex);
        boolean binds = nodes.label(node) == Label.PRODUCT || nodes.label(node) == Label.LET_IN;
        next = binds ? child(vertex, nodes.arity(node) - 1) : Subgraph.NONE;
      }
      return vertex;
    }

    void paint(int top, int region) {
      IntArrayList pending = IntArrayList.of(top);
      while (!pending.isEmpty()) {
        int vertex = pending.popInt();
        if (vertex != Subgraph.NONE && regions.getInt(first + vertex) == REST) {
          regions.set(first + vertex, region);
          for (int i = 0; i < nodes.arity(pruned.node(vertex)); i++) {
            pending.push(child(vertex, i));
          }
        }
      }
    }
  }
}
