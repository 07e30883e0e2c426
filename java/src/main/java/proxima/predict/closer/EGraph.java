package proxima.predict.closer;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntIntPair;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import proxima.coq.graph.Hashing;
import proxima.predict.firstorder.Term;

/**
 * Terms in classes of equals, closed under congruence and under the laws of constructors. Each term
 * is a node, and each merge is an edge of a forest, so the path between two nodes says why they are
 * equal (Nieuwenhuis and Oliveras, 2005). Congruence is restored in batches, by {@link #rebuild}.
 */
final class EGraph {
  /**
   * Why two terms were merged: by a fact, or else because the two {@code wholes} are equal and have
   * them as arguments of one constructor, or else because their own arguments are equal.
   */
  record Edge(Term from, Term to, Proof.@Nullable Fact fact, List<Term> wholes) {}

  /** A term. The last three fields speak of its class, and count only at the root. */
  private static final class Node {
    final Term term;
    final int[] children;
    final int generation;

    /** An older node has the same head and equal arguments, and stands for this one. */
    boolean isDuplicate;

    int next = -1;
    @Nullable Edge edge;
    int parent;
    int constructed = -1;
    Proof.@Nullable Fact fact;

    Node(Term term, int[] children, int generation, int parent) {
      this.term = term;
      this.children = children;
      this.generation = generation;
      this.parent = parent;
    }

    Node copy() {
      Node copy = new Node(term, children, generation, parent);
      copy.isDuplicate = isDuplicate;
      copy.next = next;
      copy.edge = edge;
      copy.constructed = constructed;
      copy.fact = fact;
      return copy;
    }
  }

  private final boolean knowsConstructors;
  private final Work work;
  private final List<Node> nodes = new ArrayList<>();
  private final Object2IntOpenHashMap<Term> numbers = new Object2IntOpenHashMap<>();
  private final Long2IntOpenHashMap signatures = new Long2IntOpenHashMap();
  private List<Term> clash = List.of();
  private boolean isStale;

  /** The laws of constructors hold for equality, and not for a setoid's relation. */
  EGraph(boolean knowsConstructors, Work work) {
    this.knowsConstructors = knowsConstructors;
    this.work = work;
    numbers.defaultReturnValue(-1);
    signatures.defaultReturnValue(-1);
  }

  EGraph copy() {
    EGraph copy = new EGraph(knowsConstructors, work);
    nodes.forEach(node -> copy.nodes.add(node.copy()));
    copy.numbers.putAll(numbers);
    copy.signatures.putAll(signatures);
    copy.clash = clash;
    copy.isStale = isStale;
    work.spend(2 * nodes.size());
    return copy;
  }

  int size() {
    return nodes.size();
  }

  Term term(int node) {
    return nodes.get(node).term;
  }

  int child(int node, int place) {
    return nodes.get(node).children[place];
  }

  /** Returns how many instances in a row it took to make the term. */
  int generation(int node) {
    return nodes.get(node).generation;
  }

  boolean isDuplicate(int node) {
    return nodes.get(node).isDuplicate;
  }

  /** Returns the node of this very term, or -1. */
  int nodeOf(Term term) {
    return numbers.getInt(term);
  }

  int root(int node) {
    Node own = nodes.get(node);
    if (own.parent != node) {
      own.parent = root(own.parent);
    }
    return own.parent;
  }

  /** Returns two equal terms with different constructors, or none. */
  List<Term> clash() {
    return clash;
  }

  /** Returns a term of the node's class that starts with a constructor. */
  @Nullable Term constructed(int node) {
    int found = nodes.get(root(node)).constructed;
    return found < 0 ? null : term(found);
  }

  Proof.@Nullable Fact fact(int node) {
    return nodes.get(root(node)).fact;
  }

  void setFact(int node, Proof.Fact fact) {
    nodes.get(root(node)).fact = fact;
  }

  int add(Term term, int generation) {
    int known = numbers.getInt(term);
    if (known >= 0) {
      return known;
    }
    work.spend(4);
    int[] children = new int[term.kind == Term.Kind.EXISTS ? 0 : term.arity()];
    for (int i = 0; i < children.length; i++) {
      children[i] = add(term.argument(i), generation);
    }
    int number = nodes.size();
    Node node = new Node(term, children, generation, number);
    node.constructed = knowsConstructors && term.kind == Term.Kind.CONSTRUCTED ? number : -1;
    nodes.add(node);
    numbers.put(term, number);
    boolean wasStale = isStale;
    enter(number);
    // No node has the new one as an argument, so its merge changes no signature.
    isStale = wasStale;
    return number;
  }

  /** Returns how many nodes that are no duplicates {@link #add} would make. */
  int novelty(Term term) {
    int found = lookUp(term);
    return Math.max(0, -found);
  }

  /** Returns whether two terms, which need not be nodes, are in one class. */
  boolean areEqual(Term one, Term other) {
    int first = lookUp(one);
    int second = lookUp(other);
    return first >= 0 && second >= 0 && root(first) == root(second);
  }

  /** Returns whether a statement, which need not be a node, would add nothing. */
  boolean isKnown(Term statement) {
    if (statement.kind == Term.Kind.EQUATION) {
      return areEqual(statement.left(), statement.right());
    }
    int node = lookUp(statement);
    return node >= 0 && fact(node) != null;
  }

  /**
   * Returns a node of the term's class if it has one, and else the negated count of its new parts.
   */
  private int lookUp(Term term) {
    work.spend(1);
    int known = numbers.getInt(term);
    if (known >= 0 || term.kind == Term.Kind.EXISTS || term.isValue) {
      return known;
    }
    int[] children = new int[term.arity()];
    int missing = 0;
    for (int i = 0; i < children.length; i++) {
      children[i] = lookUp(term.argument(i));
      missing += Math.min(0, children[i]);
    }
    return missing < 0 ? missing - 1 : signatures.get(signature(term, children));
  }

  private long signature(Term term, int[] children) {
    long hash = children.length == 0 ? term.head.key() + term.hashCode() : term.head.key();
    for (int child : children) {
      hash = Hashing.mix(hash, root(child), children.length);
    }
    return hash;
  }

  private void enter(int number) {
    Node node = nodes.get(number);
    int older = signatures.putIfAbsent(signature(node.term, node.children), number);
    if (older >= 0 && older != number) {
      node.isDuplicate = true;
      merge(number, older, null, List.of());
    }
  }

  void merge(int from, int to, Proof.Fact fact) {
    merge(from, to, fact, List.of());
  }

  private void merge(int from, int to, Proof.@Nullable Fact fact, List<Term> wholes) {
    int younger = Math.max(root(from), root(to));
    int older = Math.min(root(from), root(to));
    if (younger == older) {
      return;
    }
    link(from, to, new Edge(term(from), term(to), fact, wholes));
    Node gone = nodes.get(younger);
    Node kept = nodes.get(older);
    gone.parent = older;
    isStale = true;
    kept.fact = kept.fact == null ? gone.fact : kept.fact;
    if (kept.constructed < 0) {
      kept.constructed = gone.constructed;
    } else if (gone.constructed >= 0) {
      unify(nodes.get(gone.constructed), nodes.get(kept.constructed));
    }
  }

  private void unify(Node one, Node other) {
    List<Term> wholes = List.of(one.term, other.term);
    if (one.term.hasHeadOf(other.term)) {
      for (int i = 0; i < one.children.length; i++) {
        merge(one.children[i], other.children[i], null, wholes);
      }
    } else if (clash.isEmpty()) {
      clash = wholes;
    }
  }

  /** Adds an edge, after turning round those from its start to the root of that tree. */
  private void link(int from, int to, Edge edge) {
    Edge carried = edge;
    for (int at = from, previous = to; at >= 0; ) {
      Node node = nodes.get(at);
      int next = node.next;
      Edge own = node.edge;
      node.next = previous;
      node.edge = carried;
      carried = own;
      previous = at;
      at = next;
    }
  }

  /** Merges the terms whose arguments have become equal. */
  void rebuild() {
    while (isStale) {
      isStale = false;
      signatures.clear();
      work.spend(nodes.size());
      for (int node = 0; node < nodes.size(); node++) {
        if (!isDuplicate(node)) {
          enter(node);
        }
      }
    }
  }

  /** Returns the pairs of arguments that alone keep two of the wanted terms apart. */
  List<IntIntPair> loneDifferences(int most, Predicate<Term> isWanted) {
    List<Node> wanted =
        nodes.stream().filter(it -> it.children.length > 0 && isWanted.test(it.term)).toList();
    List<IntIntPair> pairs = new ArrayList<>();
    for (int i = 0; i < wanted.size() && pairs.size() < most; i++) {
      Node one = wanted.get(i);
      work.spend(1 + i / 4);
      for (Node other : wanted.subList(0, i)) {
        if (one.term.hasHeadOf(other.term)) {
          int[] places =
              IntStream.range(0, one.children.length)
                  .filter(it -> root(one.children[it]) != root(other.children[it]))
                  .toArray();
          if (places.length == 1) {
            pairs.add(IntIntPair.of(one.children[places[0]], other.children[places[0]]));
          }
        }
      }
    }
    return pairs;
  }

  /** Returns the edges between two terms of one class. They may point either way. */
  List<Edge> path(Term one, Term other) {
    IntArrayList up = ancestors(nodeOf(one));
    IntArrayList down = ancestors(nodeOf(other));
    while (!up.isEmpty() && !down.isEmpty() && up.topInt() == down.topInt()) {
      up.popInt();
      down.popInt();
    }
    up.addAll(down);
    return up.intStream().mapToObj(it -> requireNonNull(nodes.get(it).edge)).toList();
  }

  private IntArrayList ancestors(int node) {
    IntArrayList all = new IntArrayList();
    for (int at = node; at >= 0; at = nodes.get(at).next) {
      all.add(at);
    }
    return all;
  }

  /** Returns the equations that make two terms of one class equal. */
  List<Proof.Fact> explain(Term one, Term other) {
    List<Proof.Fact> facts = new ArrayList<>();
    explain(one, other, Collections.newSetFromMap(new IdentityHashMap<>()), facts);
    return facts;
  }

  private void explain(Term one, Term other, Set<Edge> seen, List<Proof.Fact> into) {
    for (Edge edge : path(one, other)) {
      if (!seen.add(edge)) {
        continue;
      }
      if (edge.fact != null) {
        into.add(edge.fact);
      } else if (!edge.wholes.isEmpty()) {
        explain(edge.wholes.get(0), edge.wholes.get(1), seen, into);
      } else {
        for (int i = 0; i < nodes.get(nodeOf(edge.from)).children.length; i++) {
          explain(edge.from.argument(i), edge.to.argument(i), seen, into);
        }
      }
    }
  }
}
