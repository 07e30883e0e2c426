package proxima.coq.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import proxima.coq.wire.MalformedMessageException;
import proxima.coq.wire.Wire;
import proxima.coq.wire.Wire.Label;
import proxima.support.PackedArrays;

/**
 * The nodes of one search or one proof. Equal terms are one node, and a node's children come before
 * it. A variable is stored as an index or a name, which lets a term be shared between binders;
 * {@link Subgraph} turns it into an edge.
 */
public final class Graph implements Nodes {
  private static final Label[] LABELS = Label.values();

  /** This is how many arrays {@link #pack} adds. */
  public static final int PACKED_ARRAYS = 4;

  private final IntArrayList rows;
  private final IntArrayList starts;
  private final IntArrayList reach;
  private final List<String> texts;

  // These are the lists' own arrays. Predictors do little but read them, and the engine's JVM
  // inlines little.
  private int[] rowArray;
  private int[] startArray;

  public Graph() {
    this(new int[0], new int[0], new int[0], new ArrayList<>());
  }

  private Graph(int[] rows, int[] starts, int[] reach, List<String> texts) {
    this.rows = IntArrayList.wrap(rows);
    this.starts = IntArrayList.wrap(starts);
    this.reach = IntArrayList.wrap(reach);
    this.texts = texts;
    rowArray = rows;
    startArray = starts;
  }

  /** Reads what {@link #pack} added from this array on. Nothing can be appended to the result. */
  public static Graph unpack(PackedArrays arrays, int first) {
    return new Graph(
        arrays.ints(first),
        arrays.ints(first + 1),
        arrays.ints(first + 2),
        arrays.texts(first + 3));
  }

  public void pack(PackedArrays.Builder arrays) {
    arrays.add(rows.toIntArray());
    arrays.add(starts.toIntArray());
    arrays.add(reach.toIntArray());
    arrays.add(texts);
  }

  public static Graph of(Wire.Graph nodes) {
    Graph graph = new Graph();
    graph.append(nodes);
    return graph;
  }

  public void append(Wire.Graph more) {
    texts.addAll(more.texts());
    int at = rows.size();
    rows.addElements(at, more.nodes());
    rowArray = rows.elements();
    while (at < rows.size()) {
      int arity = rows.getInt(at) >>> 8;
      if ((rows.getInt(at) & 0xFF) >= LABELS.length || arity > rows.size() - at - 2) {
        throw new MalformedMessageException("node " + size() + " has a bad label or arity");
      }
      starts.add(at);
      startArray = starts.elements();
      reach.add(checkedReach(size() - 1));
      at += 2 + arity;
    }
  }

  private int checkedReach(int node) {
    Label label = label(node);
    if (arity(node) < fewestChildren(label)
        || (hasText(label) && (payload(node) < 0 || payload(node) >= texts.size()))) {
      throw new MalformedMessageException("node " + node + " lacks a child or its text");
    }
    int farthest = label == Label.BOUND ? payload(node) : 0;
    for (int i = 0; i < arity(node); i++) {
      int child = child(node, i);
      if (child < 0 || child >= node) {
        throw new MalformedMessageException("node " + node + " comes before its child " + child);
      }
      if (!fits(label, i, label(child))) {
        throw new MalformedMessageException("node " + node + " has a child of the wrong kind");
      }
      farthest = Math.max(farthest, reachFrom(node, i));
    }
    return farthest;
  }

  private static boolean fits(Label parent, int position, Label child) {
    return switch (parent) {
      case GOAL -> position == 0 || child == Label.HYPOTHESIS || child == Label.SECTION_VARIABLE;
      case FIX, COFIX -> child == Label.RECURSIVE;
      case CLUSTER -> isDefinition(child);
      default -> true;
    };
  }

  private int reachFrom(int node, int position) {
    int child = child(node, position);
    if (label(child) == Label.RECURSIVE) {
      return Math.max(reach.getInt(child(child, 0)), reach.getInt(child(child, 1)) - arity(node));
    }
    return reach.getInt(child) - (binds(node, position) ? 1 : 0);
  }

  private static int fewestChildren(Label label) {
    return switch (label) {
      case LET_IN, CASES -> 3;
      case CAST, PRODUCT, LAMBDA, APPLICATION, RECURSIVE, ARRAY -> 2;
      case PROJECTION, PATTERN, FIX, COFIX, GOAL, HYPOTHESIS, SECTION_VARIABLE, CLUSTER -> 1;
      default -> isDefinition(label) ? 1 : 0;
    };
  }

  public static boolean hasText(Label label) {
    return switch (label) {
      case VARIABLE, INTEGER, REAL, HYPOTHESIS, SECTION_VARIABLE -> true;
      default -> isGlobal(label) || isDefinition(label);
    };
  }

  /** Returns whether a node with this label refers to a definition by its name. */
  public static boolean isGlobal(Label label) {
    return switch (label) {
      case CONSTANT, INDUCTIVE, CONSTRUCTOR, PROJECTION -> true;
      default -> false;
    };
  }

  public static boolean isDefinition(Label label) {
    return switch (label) {
      case DEFINE_CONSTANT, DEFINE_OPAQUE, DEFINE_AXIOM, DEFINE_INDUCTIVE, DEFINE_CONSTRUCTOR ->
          true;
      default -> false;
    };
  }

  @Override
  public boolean isClosed(int node) {
    return reach.getInt(node) <= 0;
  }

  public int size() {
    return starts.size();
  }

  @Override
  public Label label(int node) {
    return LABELS[rowArray[startArray[node]] & 0xFF];
  }

  @Override
  public int payload(int node) {
    return rowArray[startArray[node] + 1];
  }

  public String text(int node) {
    return texts.get(payload(node));
  }

  @Override
  public int arity(int node) {
    return rowArray[startArray[node]] >>> 8;
  }

  @Override
  public int child(int node, int position) {
    return rowArray[startArray[node] + 2 + position];
  }

  /** Returns the function of an application, or else the term itself. */
  public int head(int node) {
    return label(node) == Label.APPLICATION ? child(node, 0) : node;
  }

  /** Returns what a statement says under its quantifiers, premises and local definitions. */
  public int conclusion(int statement) {
    int node = statement;
    while (label(node) == Label.PRODUCT || label(node) == Label.LET_IN) {
      node = child(node, arity(node) - 1);
    }
    return node;
  }

  /** Returns the arguments of an application, in a new list. */
  public IntArrayList arguments(int call) {
    return IntArrayList.toList(IntStream.range(1, arity(call)).map(i -> child(call, i)));
  }

  /** Returns whether a term is {@code Set} or {@code Type}. */
  public boolean isSortOfData(int term) {
    return label(term) == Label.SET || label(term) == Label.TYPE;
  }

  /** Returns whether a term is a constructor, with or without arguments. */
  public boolean isConstructed(int term) {
    return label(head(term)) == Label.CONSTRUCTOR;
  }
}
