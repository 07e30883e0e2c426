package proxima.predict.terms;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import proxima.coq.graph.Graph;
import proxima.coq.wire.Wire;
import proxima.coq.wire.Wire.Label;
import proxima.predict.logic.Connective;

/**
 * Spells out a statement that ends in a named law, such as {@code commutative addn} or {@code incl
 * l m}. Coq's {@code apply} and {@code rewrite} see through those.
 */
public final class LawUnfolder {
  private static final int MOST_VISITS = 600;

  /** What a definition stands for, under its parameters. */
  record Law(SymbolGraph terms, int parameters, int body) {}

  /**
   * A list of bound variables from the innermost. Each is a binder of the result at some level, or
   * stands for an argument.
   */
  private record Context(int level, @Nullable Term argument, @Nullable Context outer) {}

  private record Term(SymbolGraph terms, int node, @Nullable Context context) {
    Term child(int position, @Nullable Context within) {
      return new Term(terms, terms.graph().child(node, position), within);
    }
  }

  private final Graph result = new Graph();
  private final List<String> texts = new ArrayList<>();
  private int visits;
  private boolean hasFailed;

  private LawUnfolder() {}

  /** Returns the law that a definition with this value states, if any. A negation is none. */
  static @Nullable Law law(SymbolGraph terms, int value) {
    Graph graph = terms.graph();
    int body = value;
    int parameters = 0;
    for (; graph.label(body) == Label.LAMBDA; parameters++) {
      body = graph.child(body, 1);
    }
    boolean isLaw =
        graph.label(body) == Label.PRODUCT
            ? terms.head(graph.conclusion(body)).connective() != Connective.FALSE
            : lawOf(terms, body) != null;
    return isLaw ? new Law(terms, parameters, body) : null;
  }

  private static @Nullable Law lawOf(SymbolGraph terms, int term) {
    Law law = terms.head(term).law;
    return law != null && law.parameters == terms.arguments(term) ? law : null;
  }

  /**
   * Returns the statement as the last node of a graph of its own, if it ends in a law and is small.
   */
  public static Optional<Graph> of(SymbolGraph terms, int statement) {
    if (lawOf(terms, terms.graph().conclusion(statement)) == null) {
      return Optional.empty();
    }
    LawUnfolder unfolding = new LawUnfolder();
    unfolding.copy(new Term(terms, statement, null), 0, true);
    return unfolding.hasFailed ? Optional.empty() : Optional.of(unfolding.result);
  }

  private int copy(Term term, int depth, boolean concludes) {
    Graph graph = term.terms.graph();
    Label label = graph.label(term.node);
    if (++visits > MOST_VISITS || label == Label.FIX || label == Label.COFIX) {
      return fail();
    }
    if (label == Label.BOUND) {
      return variable(graph.payload(term.node), term.context, depth);
    }
    Law law = concludes ? lawOf(term.terms, term.node) : null;
    if (law != null) {
      Context arguments = null;
      for (int i = 1; i <= law.parameters; i++) {
        arguments = new Context(0, term.child(i, term.context), arguments);
      }
      return copy(new Term(law.terms, law.body, arguments), depth, true);
    }
    IntArrayList children = new IntArrayList();
    for (int i = 0; i < graph.arity(term.node); i++) {
      Context inner = new Context(depth, null, term.context);
      children.add(
          graph.binds(term.node, i)
              ? copy(term.child(i, inner), depth + 1, concludes && label != Label.LAMBDA)
              : copy(term.child(i, term.context), depth, false));
    }
    int payload = Graph.hasText(label) ? text(graph.text(term.node)) : graph.payload(term.node);
    return add(label, payload, children);
  }

  private int variable(int index, @Nullable Context context, int depth) {
    Context found = context;
    for (int i = 1; i < index && found != null; i++) {
      found = found.outer;
    }
    if (found == null) {
      return fail();
    }
    return found.argument != null
        ? copy(found.argument, depth, false)
        : add(Label.BOUND, depth - found.level, new IntArrayList());
  }

  private int text(String text) {
    if (!texts.contains(text)) {
      texts.add(text);
      result.append(new Wire.Graph(new int[0], List.of(text)));
    }
    return texts.indexOf(text);
  }

  private int add(Label label, int payload, IntArrayList children) {
    if (hasFailed) {
      return -1;
    }
    // As in Coq, the function of an application is no application.
    if (label == Label.APPLICATION && result.label(children.getInt(0)) == Label.APPLICATION) {
      int function = children.removeInt(0);
      for (int i = 0; i < result.arity(function); i++) {
        children.add(i, result.child(function, i));
      }
    }
    children.addElements(0, new int[] {label.ordinal() + 256 * children.size(), payload});
    result.append(new Wire.Graph(children.toIntArray(), List.of()));
    return result.size() - 1;
  }

  private int fail() {
    hasFailed = true;
    return -1;
  }
}
