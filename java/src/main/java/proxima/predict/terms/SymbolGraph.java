package proxima.predict.terms;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.objects.ObjectLinkedOpenHashSet;
import java.util.Arrays;
import proxima.coq.graph.Graph;
import proxima.coq.wire.Wire.Label;
import proxima.predict.logic.Connective;
import proxima.support.PackedArrays;

/**
 * A graph whose names are looked up in a {@link SymbolTable}. It also knows each node's hash and
 * free variables.
 */
public final class SymbolGraph {
  private static final int SIGNATURE_DEPTH = 4;

  private final Graph graph;

  private final SymbolTable symbolTable;
  private final IntArrayList hashes;
  private final LongArrayList freeIndices;
  private Symbol[] symbolsByText = {};

  /** Matching asks for heads more often than for anything else. */
  private Symbol[] heads = {};

  public SymbolGraph(Graph graph, SymbolTable symbolTable) {
    this(graph, symbolTable, new int[0], new long[0]);
    catchUp();
  }

  private SymbolGraph(Graph graph, SymbolTable symbolTable, int[] hashes, long[] freeIndices) {
    this.graph = graph;
    this.symbolTable = symbolTable;
    this.hashes = IntArrayList.wrap(hashes);
    this.freeIndices = LongArrayList.wrap(freeIndices);
  }

  /** Reads what {@link #pack} added from this array on. It looks up no name until it must. */
  public static SymbolGraph unpack(PackedArrays arrays, int first, SymbolTable symbolTable) {
    int own = first + Graph.PACKED_ARRAYS;
    return new SymbolGraph(
        Graph.unpack(arrays, first), symbolTable, arrays.ints(own), arrays.longs(own + 1));
  }

  public void pack(PackedArrays.Builder arrays) {
    graph.pack(arrays);
    arrays.add(hashes.toIntArray());
    arrays.add(freeIndices.toLongArray());
  }

  /** Returns another graph with the same symbol table. */
  public SymbolGraph beside(Graph other) {
    return new SymbolGraph(other, symbolTable);
  }

  /** Takes in the nodes that the graph has gained. */
  public void catchUp() {
    for (int node = hashes.size(); node < graph.size(); node++) {
      Label label = graph.label(node);
      int payload = Graph.hasText(label) ? symbol(node).hash : graph.payload(node);
      int hash = label.ordinal() + 64 * payload;
      long free = label == Label.BOUND && payload <= Long.SIZE ? 1L << (payload - 1) : 0;
      int arity = graph.arity(node);
      int functions = label == Label.FIX || label == Label.COFIX ? arity : 0;
      for (int i = 0; i < arity; i++) {
        int child = graph.child(node, i);
        hash = Integer.rotateLeft(hash * 0x9E3779B1, 13) + hashes.getInt(child);
        free |= freeIndices.getLong(child) >>> (graph.binds(node, i) ? 1 : functions);
      }
      hashes.add(hash);
      freeIndices.add(free);
    }
  }

  /** Returns a hash that is equal for equal terms, in any graph. */
  public int hash(int node) {
    return hashes.getInt(node);
  }

  /**
   * Returns a bit for each de Bruijn index that is free in the term. The lowest bit is for index 1.
   */
  public long freeIndices(int node) {
    return freeIndices.getLong(node);
  }

  /** Returns the symbol of a node that has a name. */
  public Symbol symbol(int node) {
    int text = graph.payload(node);
    if (text >= symbolsByText.length) {
      symbolsByText = Arrays.copyOf(symbolsByText, 2 * text + 1);
    }
    if (symbolsByText[text] == null) {
      // Reading the symbol's definition may come back here, and replace the array.
      Symbol symbol = symbolTable.of(graph.text(node));
      symbolsByText[text] = symbol;
    }
    return symbolsByText[text];
  }

  public Symbol symbol(String name) {
    return symbolTable.of(name);
  }

  public Symbol head(int term) {
    Symbol known = term < heads.length ? heads[term] : null;
    return known != null ? known : findHead(term);
  }

  private Symbol findHead(int term) {
    int head = graph.head(term);
    Label label = graph.label(head);
    Symbol found = Graph.isGlobal(label) || label == Label.VARIABLE ? symbol(head) : Symbol.NONE;
    if (term >= heads.length) {
      heads = Arrays.copyOf(heads, Math.max(graph.size(), 2 * heads.length));
    }
    heads[term] = found;
    return found;
  }

  public int arguments(int term) {
    return graph.label(term) == Label.APPLICATION ? graph.arity(term) - 1 : 0;
  }

  /** Returns an argument of an application, counting from 0 for the last. */
  public int fromEnd(int term, int place) {
    return graph.child(term, graph.arity(term) - 1 - place);
  }

  /**
   * Returns whether a child is what users see of a term, and not a type or an implicit argument.
   */
  public boolean isVisible(int term, int child) {
    return switch (graph.label(term)) {
      case APPLICATION -> child == 0 || !head(term).isDependent(child - 1);
      case LAMBDA, LET_IN -> child > 0;
      case CASES -> child == 1 || child > 2;
      case PRODUCT -> child == 1 || (freeIndices(graph.child(term, 1)) & 1) == 0;
      case PATTERN, PROJECTION -> true;
      case CAST -> child == 0;
      default -> false;
    };
  }

  /** Returns the distinct visible subterms, breadth-first, without the heads of applications. */
  public IntArrayList subterms(int term, int most) {
    IntArrayList found = IntArrayList.of(term);
    IntOpenHashSet seen = new IntOpenHashSet();
    for (int next = 0; next < found.size(); next++) {
      int node = found.getInt(next);
      int first = graph.label(node) == Label.APPLICATION && head(node) != Symbol.NONE ? 1 : 0;
      for (int i = first; i < graph.arity(node) && found.size() < most; i++) {
        if (isVisible(node, i) && seen.add(graph.child(node, i))) {
          found.add(graph.child(node, i));
        }
      }
    }
    return found;
  }

  public Symbol[] symbols(IntList subterms) {
    ObjectLinkedOpenHashSet<Symbol> symbols = new ObjectLinkedOpenHashSet<>();
    for (int i = 0; i < subterms.size(); i++) {
      symbols.add(head(subterms.getInt(i)));
    }
    symbols.remove(Symbol.NONE);
    return symbols.toArray(new Symbol[0]);
  }

  /**
   * Returns a bit set of the term's top symbols. A pattern matches only terms that have all its
   * bits.
   */
  public long signature(int term) {
    return signature(term, SIGNATURE_DEPTH);
  }

  private long signature(int term, int depth) {
    Symbol head = head(term);
    if (head == Symbol.NONE) {
      return graph.label(graph.head(term)) == Label.EVAR ? -1 : 0;
    }
    long bits = 1L << (head.hash + depth);
    for (int i = arguments(term); i > 0 && depth > 0; i--) {
      bits |= head.isDependent(i - 1) ? 0 : signature(graph.child(term, i), depth - 1);
    }
    return bits;
  }

  public Graph graph() {
    return graph;
  }

  /** Returns the connective that {@code split} or {@code destruct} would find by unfolding. */
  public Connective unfoldedConnective(int proposition) {
    Connective plain = Connective.of(graph, proposition);
    return plain == Connective.FORALL || plain == Connective.OR || plain.isPair()
        ? plain
        : head(proposition).hiddenConnective();
  }

  /** Returns the subterm on which the term's computation is stuck, or -1. */
  public int inspected(int term) {
    if (graph.label(term) == Label.CASES) {
      return graph.child(term, 1);
    }
    int argument = head(term).inspectedArgument();
    return argument >= 0 && argument < arguments(term) ? graph.child(term, argument + 1) : -1;
  }
}
