package proxima.predict.logic;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import proxima.coq.graph.GlobalName;
import proxima.coq.graph.Graph;
import proxima.coq.release.Release;
import proxima.coq.wire.Wire.Label;

/** Finds the {@link Topic}s of statements. */
public final class Theories {
  private static final int DEEPEST = 6;

  /** A type or a relation belongs to the theory of the standard library's file that defines it. */
  private static final Map<String, Topic> BY_LIBRARY =
      Map.of(
          "Init.Peano",
          Topic.INTEGERS,
          "Numbers.BinNums",
          Topic.INTEGERS,
          "ZArith.BinInt",
          Topic.INTEGERS,
          "NArith.BinNat",
          Topic.INTEGERS,
          "PArith.BinPos",
          Topic.INTEGERS,
          "Reals.Rdefinitions",
          Topic.REALS,
          "QArith.QArith_base",
          Topic.RATIONALS);

  private static final Set<String> ORDERS =
      Set.of("le", "lt", "ge", "gt", "Rle", "Rlt", "Rge", "Rgt");

  private static final Set<String> DECIDED =
      Set.of("max", "min", "abs", "pred", "of_nat", "to_nat", "of_N", "to_N", "abs_nat");

  private final Graph graph;
  private final Int2ObjectOpenHashMap<Set<Topic>> known = new Int2ObjectOpenHashMap<>();

  public Theories(Graph graph) {
    this.graph = graph;
  }

  public Set<Topic> topics(int statement) {
    Set<Topic> topics = known.get(statement);
    if (topics == null) {
      topics = EnumSet.noneOf(Topic.class);
      addOfFormula(statement, DEEPEST, topics);
      known.put(statement, topics);
    }
    return topics;
  }

  private void addOfFormula(int formula, int depth, Set<Topic> topics) {
    int conclusion = graph.conclusion(formula);
    if (conclusion != formula) {
      topics.add(Topic.QUANTIFIERS);
    }
    String head = nameOf(graph.head(conclusion));
    Connective connective = Connective.named(head);
    int arguments = graph.label(conclusion) == Label.APPLICATION ? graph.arity(conclusion) - 1 : 0;
    if (connective == Connective.EQUALS && arguments == 3) {
      topics.add(Topic.EQUATION);
      addTheoryOf(nameOf(graph.child(conclusion, 1)), topics);
    } else if (Connective.isLogical(head)) {
      topics.add(
          connective == Connective.NOT || connective == Connective.FALSE
              ? Topic.FALSEHOOD
              : Topic.LOGIC);
      for (int i = 1; i <= arguments && depth > 0; i++) {
        addOfFormula(graph.child(conclusion, i), depth - 1, topics);
      }
      return;
    } else if (arguments == 2) {
      addTheoryOf(head, topics);
      if (head.endsWith(":Qeq")) {
        topics.add(Topic.EQUATION);
      }
    }
    addOperations(conclusion, DEEPEST, topics);
  }

  private static void addTheoryOf(String global, Set<Topic> topics) {
    boolean isNat = Release.withinStandard(global).equals("Init.Datatypes:nat");
    Topic theory = isNat ? Topic.INTEGERS : BY_LIBRARY.get(Release.standardLibraryOf(global));
    if (theory != null) {
      topics.add(theory);
    }
  }

  private void addOperations(int term, int depth, Set<Topic> topics) {
    if (graph.label(term) != Label.APPLICATION || depth == 0) {
      return;
    }
    String operation = nameOf(graph.head(term));
    if (operation.endsWith(":Z.div") || operation.endsWith(":Z.modulo")) {
      topics.add(Topic.DIVISION);
    }
    switch (GlobalName.label(operation)) {
      case "mul", "pow", "Rmult", "Rsqr", "Qmult" -> topics.add(Topic.PRODUCTS);
      case "Rdiv", "Rinv", "Qdiv", "Qinv" ->
          Collections.addAll(topics, Topic.PRODUCTS, Topic.FRACTIONS);

      default -> {}
    }
    for (int i = Math.max(1, graph.arity(term) - 2); i < graph.arity(term); i++) {
      addOperations(graph.child(term, i), depth - 1, topics);
    }
  }

  private String nameOf(int node) {
    return Graph.isGlobal(graph.label(node)) ? graph.text(node) : "";
  }

  /** Returns whether a proposition is made of equations and orders between numbers. */
  public static boolean relatesNumbers(Graph graph, int proposition) {
    int head = graph.head(proposition);
    if (Connective.of(graph, proposition) == Connective.NOT) {
      return relatesNumbers(graph, graph.child(proposition, 1));
    } else if (Connective.of(graph, proposition) == Connective.AND
        && graph.arity(proposition) == 3) {
      return relatesNumbers(graph, graph.child(proposition, 1))
          && relatesNumbers(graph, graph.child(proposition, 2));
    } else if (Connective.of(graph, proposition) == Connective.EQUALS) {
      return NumberType.of(graph, graph.child(proposition, 1)).isPresent();
    }
    return graph.arity(proposition) == 3
        && Graph.isGlobal(graph.label(head))
        && ORDERS.contains(GlobalName.label(graph.text(head)))
        && Release.isStandard(graph.text(head));
  }

  /** Returns whether a global is one of the standard library's operations on numbers. */
  public static boolean isOnNumbers(String global) {
    String library = Release.standardLibraryOf(global);
    return BY_LIBRARY.containsKey(library)
        || library.equals("Init.Nat")
        || library.equals("Arith.PeanoNat")
        || library.endsWith("Def");
  }

  /**
   * Returns whether a global is {@code Z}, {@code N}, {@code positive} or one of their operations.
   */
  public static boolean isOnBinaryNumbers(String global) {
    return Release.standardLibraryOf(global).contains(".Bin");
  }

  /** Returns whether {@code lia} or {@code lra} needs no lemma about this function. */
  public static boolean isKnownToArithmetic(String global) {
    return Polynomial.isArithmetic(global)
        || (isOnNumbers(global) && DECIDED.contains(GlobalName.label(global)));
  }
}
