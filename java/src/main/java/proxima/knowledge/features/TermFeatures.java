package proxima.knowledge.features;

import static proxima.coq.graph.Hashing.mix;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import proxima.coq.graph.GlobalName;
import proxima.coq.graph.Graph;
import proxima.coq.graph.Hashing;
import proxima.coq.graph.Sequent;
import proxima.coq.graph.Subgraph;
import proxima.coq.wire.Wire.Label;

/**
 * The features of one term in a goal. They are built from symbols: a global is its label, so that
 * {@code M.op} in a functor is like {@code Sum.op}, and a variable is the head of its type.
 */
final class TermFeatures {
  private enum Kind {
    SYMBOL,
    QUALIFIED,
    NAME,
    PAIR,
    PLACED_PAIR,
    TRIPLE,
    TWINS,
    VARIABLE,
    ARROW,
    BINDERS,
    PREMISE,
    PATH,
    END,
    USE
  }

  /** Implicit arguments come first, so the last ones say most. */
  private static final int LAST_ARGUMENTS = 3;

  private static final int DEEPEST_PATH = 2;
  private static final int LONGEST_SPINE = 5;

  private final Sequent goal;
  private final Graph graph;
  private final Subgraph term;
  private final long[] symbols;

  TermFeatures(Sequent goal, int node, int mostVertices) {
    this.goal = goal;
    graph = goal.graph();
    term = new Subgraph(graph, node, mostVertices);
    boolean[] used = new boolean[term.size()];
    for (int vertex = 0; vertex < term.size(); vertex++) {
      if (term.binder(vertex) != Subgraph.NONE) {
        used[term.binder(vertex)] = true;
      }
    }
    symbols = new long[term.size()];
    for (int vertex = 0; vertex < term.size(); vertex++) {
      symbols[vertex] = symbol(vertex, used[vertex]);
    }
  }

  private long symbol(int vertex, boolean isUsed) {
    int node = graph.head(term.node(vertex));
    int head = node == term.node(vertex) ? vertex : term.child(vertex, 0);
    return switch (graph.label(node)) {
      case VARIABLE -> {
        int hypothesis = goal.find(graph.text(node));
        yield hypothesis < 0 || goal.isSectionVariable(hypothesis)
            ? Hashing.of(graph.text(node))
            : variable(goal.type(hypothesis));
      }
      case BOUND -> {
        int binder = head == Subgraph.NONE ? Subgraph.NONE : term.binder(head);
        yield binder == Subgraph.NONE || graph.label(term.node(binder)) == Label.PATTERN
            ? feature(Kind.VARIABLE, 0)
            : variable(graph.child(term.node(binder), 0));
      }
      case PRODUCT -> isUsed ? plainSymbol(node) : feature(Kind.ARROW, 0);
      case CASES -> mix(plainSymbol(node), plainSymbol(graph.head(graph.child(node, 0))));
      default -> plainSymbol(node);
    };
  }

  private long variable(int type) {
    return feature(Kind.VARIABLE, plainSymbol(graph.head(type)));
  }

  private long plainSymbol(int node) {
    Label label = graph.label(node);
    if (Graph.isGlobal(label)) {
      return Hashing.of(GlobalName.label(graph.text(node)));
    }
    return (label == Label.BOUND ? Label.VARIABLE : label).ordinal();
  }

  private static long feature(Kind kind, long content) {
    return mix(kind.ordinal(), content);
  }

  private int arity(int vertex) {
    return graph.arity(term.node(vertex));
  }

  private int firstArgument(int vertex) {
    return graph.label(term.node(vertex)) == Label.APPLICATION ? 1 : 0;
  }

  /** Returns symbols and their pairs, and if {@code detailed} also names, positions and triples. */
  long[] content(boolean detailed) {
    LongArrayList found = new LongArrayList(4 * term.size());
    for (int vertex = 0; vertex < term.size(); vertex++) {
      int node = term.node(vertex);
      Label label = graph.label(node);
      if (label != Label.APPLICATION) {
        found.add(feature(Kind.SYMBOL, symbols[vertex]));
      }
      if (detailed && Graph.isGlobal(label)) {
        found.add(feature(Kind.QUALIFIED, Hashing.of(GlobalName.inLibrary(graph.text(node)))));
      } else if (detailed && label == Label.VARIABLE) {
        found.add(name(graph.text(node)));
      }
      addEdges(vertex, detailed, found);
    }
    return found.toLongArray();
  }

  private void addEdges(int vertex, boolean detailed, LongArrayList found) {
    int arity = arity(vertex);
    for (int i = Math.max(firstArgument(vertex), arity - LAST_ARGUMENTS); i < arity; i++) {
      int child = term.child(vertex, i);
      if (child == Subgraph.NONE) {
        continue;
      }
      long pair = mix(symbols[vertex], symbols[child]);
      found.add(feature(Kind.PAIR, pair));
      if (detailed) {
        found.add(feature(Kind.PLACED_PAIR, mix(pair, arity - i)));
        for (int j = Math.max(firstArgument(child), arity(child) - 2); j < arity(child); j++) {
          if (term.child(child, j) != Subgraph.NONE) {
            found.add(feature(Kind.TRIPLE, mix(pair, symbols[term.child(child, j)])));
          }
        }
      }
    }
  }

  /** Returns the quantifiers and premises in front, and the top of what stands behind them. */
  long[] form() {
    LongArrayList found = new LongArrayList();
    long spine = 0;
    int binders = 0;
    int vertex = 0;
    while (vertex != Subgraph.NONE && graph.label(term.node(vertex)) == Label.PRODUCT) {
      int premise = term.child(vertex, 0);
      if (binders++ < LONGEST_SPINE && premise != Subgraph.NONE) {
        spine = mix(spine, symbols[vertex]);
        found.add(feature(Kind.BINDERS, spine));
        found.add(feature(Kind.PREMISE, mix(binders, symbols[premise])));
      }
      vertex = term.child(vertex, 1);
    }
    found.add(feature(Kind.END, binders));
    if (vertex != Subgraph.NONE) {
      addPaths(vertex, Math.min(binders, 1), binders == 0 ? DEEPEST_PATH : 1, found);
    }
    return found.toLongArray();
  }

  private void addPaths(int vertex, long above, int depth, LongArrayList found) {
    long path = mix(above, symbols[vertex]);
    found.add(feature(Kind.PATH, path));
    int arity = arity(vertex);
    if (depth == 0 || arity == 0) {
      return;
    }
    int node = term.node(vertex);
    if (arity > 2 && graph.child(node, arity - 1) == graph.child(node, arity - 2)) {
      found.add(feature(Kind.TWINS, path));
    }
    for (int i = Math.max(firstArgument(vertex), arity - 2); i < arity; i++) {
      if (term.child(vertex, i) != Subgraph.NONE) {
        addPaths(term.child(vertex, i), mix(path, arity - i), depth - 1, found);
      }
    }
  }

  boolean contains(int node) {
    for (int vertex = 0; vertex < term.size(); vertex++) {
      if (term.node(vertex) == node) {
        return true;
      }
    }
    return false;
  }

  /** Adds a feature for each symbol and place under which a hypothesis occurs in this term. */
  void addUses(String hypothesis, FeatureSet found) {
    for (int vertex = 0; vertex < term.size(); vertex++) {
      int node = term.node(vertex);
      for (int i = 0; i < graph.arity(node); i++) {
        int child = graph.child(node, i);
        if (graph.label(child) == Label.VARIABLE && graph.text(child).equals(hypothesis)) {
          found.add(feature(Kind.USE, 0));
          found.add(feature(Kind.USE, mix(symbols[vertex], graph.arity(node) - i)));
        }
      }
    }
  }

  static long name(String name) {
    return feature(Kind.NAME, Hashing.of(name));
  }
}
