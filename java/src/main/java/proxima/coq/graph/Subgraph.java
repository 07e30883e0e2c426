package proxima.coq.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import proxima.coq.wire.Wire.Label;

/**
 * The forward closure of a term, goal or cluster, pruned breadth-first (paper: "Graph-based
 * Interaction with Coq"). Its root is vertex 0. A variable has an edge to its binder or hypothesis,
 * and a name that the cluster defines has one to its definition. Closed terms are shared
 * everywhere, and open ones under the same binders.
 */
public final class Subgraph {
  /** This stands for a vertex that was pruned, or that lies outside the root. */
  public static final int NONE = -1;

  private final Nodes graph;
  private final int limit;
  private final IntArrayList nodes = new IntArrayList();
  private final IntArrayList scopes = new IntArrayList();
  private final IntArrayList binders = new IntArrayList();
  private final IntArrayList firstChild = new IntArrayList();
  private final IntArrayList children = new IntArrayList();
  private final Long2IntOpenHashMap vertices = new Long2IntOpenHashMap();
  private final Long2IntOpenHashMap declared = new Long2IntOpenHashMap(0);

  // A scope is a linked list of binding vertices, from the innermost.
  private final IntArrayList scopeBinders = new IntArrayList();
  private final IntArrayList outerScopes = new IntArrayList();

  public Subgraph(Nodes graph, int root, int limit) {
    this.graph = graph;
    this.limit = limit;
    vertices.defaultReturnValue(NONE);
    declared.defaultReturnValue(NONE);
    vertex(root, NONE);
    for (int vertex = 0; vertex < size(); vertex++) {
      expand(vertex);
    }
  }

  private int vertex(int node, int scope) {
    boolean shared = graph.isClosed(node);
    long key = ((long) node << 32) | (shared ? 0 : scope + 1);
    int known = vertices.get(key);
    if (known != NONE || size() == limit) {
      return known;
    }
    vertices.put(key, size());
    return add(node, shared ? NONE : scope);
  }

  private int add(int node, int scope) {
    if (size() == limit) {
      return NONE;
    }
    Label label = graph.label(node);
    if (label == Label.HYPOTHESIS || label == Label.SECTION_VARIABLE || Graph.isDefinition(label)) {
      declared.put(name(node, Graph.isDefinition(label)), size());
    }
    nodes.add(node);
    scopes.add(scope);
    return size() - 1;
  }

  private long name(int node, boolean isGlobal) {
    return 2L * graph.payload(node) + (isGlobal ? 1 : 0);
  }

  private void expand(int vertex) {
    int node = node(vertex);
    int scope = scopes.getInt(vertex);
    Label label = graph.label(node);
    binders.add(binderOf(node, scope));
    firstChild.add(children.size());
    if (label == Label.FIX || label == Label.COFIX) {
      expandBlock(node, scope);
      return;
    }
    for (int i = 0; i < graph.arity(node); i++) {
      int inner = scope;
      if (graph.binds(node, i)) {
        inner = bind(vertex, scope);
      } else if (label == Label.RECURSIVE && i == 0) {
        inner = outsideBlock(scope);
      }
      children.add(vertex(graph.child(node, i), inner));
    }
  }

  /** Each function of a block is the binder of its own name, in the bodies of all. */
  private void expandBlock(int block, int scope) {
    int first = size();
    int inner = scope;
    for (int i = 0; i < graph.arity(block); i++) {
      int function = add(graph.child(block, i), NONE);
      children.add(function);
      inner = bind(function, inner);
    }
    // The extra link lets a function's type step back out of the block.
    int marked = bind(~(scope + 2), inner);
    for (int function = first; function < size(); function++) {
      scopes.set(function, marked);
    }
  }

  private int outsideBlock(int scope) {
    return scope != NONE && isMark(scope) ? ~scopeBinders.getInt(scope) - 2 : scope;
  }

  private boolean isMark(int scope) {
    return scopeBinders.getInt(scope) < NONE;
  }

  private int bind(int binder, int outer) {
    scopeBinders.add(binder);
    outerScopes.add(outer);
    return scopeBinders.size() - 1;
  }

  private int binderOf(int node, int innermost) {
    Label label = graph.label(node);
    if (label != Label.BOUND) {
      boolean named = label == Label.VARIABLE || Graph.isGlobal(label);
      return named && !declared.isEmpty()
          ? declared.get(name(node, label != Label.VARIABLE))
          : NONE;
    }
    int index = graph.payload(node);
    for (int scope = innermost; scope != NONE; scope = outerScopes.getInt(scope)) {
      if (!isMark(scope) && --index == 0) {
        return scopeBinders.getInt(scope);
      }
    }
    return NONE;
  }

  public int size() {
    return nodes.size();
  }

  /** Returns the node of the whole graph that a vertex stands for. */
  public int node(int vertex) {
    return nodes.getInt(vertex);
  }

  public int child(int vertex, int position) {
    return children.getInt(firstChild.getInt(vertex) + position);
  }

  /** Returns where a variable or a name of this cluster points. */
  public int binder(int vertex) {
    return binders.getInt(vertex);
  }

  public int edgeCount() {
    int count = 0;
    for (int i = 0; i < children.size(); i++) {
      count += children.getInt(i) == NONE ? 0 : 1;
    }
    for (int vertex = 0; vertex < size(); vertex++) {
      count += binder(vertex) == NONE ? 0 : 1;
    }
    return count;
  }
}
