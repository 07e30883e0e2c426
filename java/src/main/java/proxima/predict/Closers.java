package proxima.predict;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import proxima.graph.GlobalName;
import proxima.graph.Graph;
import proxima.graph.Sequent;
import proxima.release.Release;
import proxima.search.Goal;
import proxima.search.Prediction;
import proxima.search.Predictor;
import proxima.wire.Wire.Label;

/** Decision procedures and small searches, where they are loaded and the goal is of their kind. */
public final class Closers implements Predictor {
  // What a statement is about, as bits.
  private static final int INTEGERS = 1;
  private static final int REALS = 1 << 1;
  private static final int RATIONALS = 1 << 2;
  private static final int EQUATION = 1 << 3;
  private static final int PRODUCTS = 1 << 4;
  private static final int FRACTIONS = 1 << 5;
  private static final int LOGIC = 1 << 6;
  private static final int FALSEHOOD = 1 << 7;
  private static final int QUANTIFIERS = 1 << 8;
  private static final int ORDERED = REALS | RATIONALS;

  private static final int DEEPEST = 6;

  /** By the library that defines a type or its order. */
  private static final Map<String, Integer> THEORIES =
      Map.of(
          "Init.Peano", INTEGERS,
          "Numbers.BinNums", INTEGERS,
          "ZArith.BinInt", INTEGERS,
          "NArith.BinNat", INTEGERS,
          "PArith.BinPos", INTEGERS,
          "Reals.Rdefinitions", REALS,
          "QArith.QArith_base", RATIONALS);

  /**
   * It is offered if the conclusion has one of {@code theory} and all of {@code form}, and the
   * hypotheses one of {@code context}. An empty set asks for nothing.
   */
  private record Closer(String tactic, int theory, int form, int context, double cost) {
    boolean fits(int conclusion, int hypotheses) {
      return (theory == 0 || (conclusion & theory) != 0)
          && (conclusion & form) == form
          && (context == 0 || (hypotheses & context) != 0);
    }
  }

  private static final List<Closer> ALL =
      List.of(
          new Closer("lia", INTEGERS, 0, 0, 0.6),
          new Closer("lia", 0, FALSEHOOD, INTEGERS, 0.8),
          new Closer("lia", 0, 0, INTEGERS, 3.5),
          new Closer("nia", INTEGERS, PRODUCTS, 0, 3),
          new Closer("lra", ORDERED, 0, 0, 0.6),
          new Closer("lra", 0, FALSEHOOD, ORDERED, 0.8),
          new Closer("lra", 0, 0, ORDERED, 3.5),
          new Closer("nra", ORDERED, PRODUCTS, 0, 2.8),
          new Closer("ring", INTEGERS | ORDERED, EQUATION, 0, 1),
          new Closer("field", ORDERED, EQUATION | FRACTIONS, 0, 1),
          new Closer("auto with zarith", INTEGERS, 0, 0, 2),
          new Closer("auto with arith", INTEGERS, 0, 0, 2),
          new Closer("auto with real", REALS, 0, 0, 1.8),
          new Closer("easy", 0, 0, 0, 2.7),
          new Closer("done", 0, 0, 0, 2.2),
          new Closer("auto", 0, 0, 0, 1),
          new Closer("discriminate", 0, 0, EQUATION, 1.5),
          new Closer("contradiction", 0, 0, FALSEHOOD, 1.5),
          new Closer("congruence", 0, EQUATION, EQUATION, 1.5),
          new Closer("congruence", 0, 0, EQUATION, 2.8),
          new Closer("eauto", 0, 0, 0, 3),
          new Closer("tauto", 0, LOGIC, 0, 2),
          new Closer("tauto", 0, 0, LOGIC, 3),
          new Closer("solve [intuition auto with *]", 0, 0, LOGIC, 4),
          new Closer("solve [firstorder]", 0, 0, LOGIC | QUANTIFIERS, 4),
          new Closer("solve [firstorder]", 0, LOGIC, 0, 4),
          new Closer("auto with *", 0, 0, 0, 4.5),
          new Closer("sauto", 0, 0, 0, 3.5));

  private final Graph graph;
  private final List<Closer> loaded = new ArrayList<>();
  private final Int2IntOpenHashMap topics = new Int2IntOpenHashMap();

  /** {@code readable} keeps those of some tactics that exist at the goal. */
  public Closers(Graph graph, UnaryOperator<List<String>> readable) {
    this.graph = graph;
    List<String> existing = readable.apply(ALL.stream().map(Closer::tactic).toList());
    ALL.stream().filter(closer -> existing.contains(closer.tactic)).forEach(loaded::add);
  }

  @Override
  public List<Prediction> predict(Goal node) {
    Sequent goal = new Sequent(graph, node.node());
    int conclusion = topics(goal.conclusion());
    int hypotheses = 0;
    for (int i = 0; i < goal.size(); i++) {
      hypotheses |= topics(goal.type(i));
    }
    List<Prediction> predictions = new ArrayList<>();
    String last = "";
    for (Closer closer : loaded) {
      if (!closer.tactic.equals(last) && closer.fits(conclusion, hypotheses)) {
        predictions.add(new Prediction(closer.tactic, closer.tactic, closer.cost, "closers"));
        last = closer.tactic;
      }
    }
    predictions.sort(Prediction.CHEAPEST_FIRST);
    return predictions;
  }

  private int topics(int statement) {
    if (!topics.containsKey(statement)) {
      topics.put(statement, ofFormula(statement, DEEPEST));
    }
    return topics.get(statement);
  }

  private int ofFormula(int formula, int depth) {
    int says = graph.conclusion(formula);
    int found = says == formula ? 0 : QUANTIFIERS;
    String head = nameOf(graph.head(says));
    String name = Release.withinStandard(head);
    int arity = graph.label(says) == Label.APPLICATION ? graph.arity(says) : 0;
    if (name.equals("Init.Logic:False")) {
      return found | FALSEHOOD;
    } else if (name.equals("Init.Logic:eq") && arity == 4) {
      String type = nameOf(graph.child(says, 1));
      boolean isNat = Release.withinStandard(type).equals("Init.Datatypes:nat");
      found |= EQUATION | (isNat ? INTEGERS : theoryOf(type));
    } else if (name.startsWith("Init.Logic:")) {
      found |= name.endsWith(":not") ? FALSEHOOD : LOGIC;
      for (int i = 1; i < arity && depth > 0; i++) {
        found |= ofFormula(graph.child(says, i), depth - 1);
      }
      return found;
    } else if (arity == 3) {
      found |= theoryOf(head) | (head.endsWith(":Qeq") ? EQUATION : 0);
    }
    return found | operations(says, DEEPEST);
  }

  private int operations(int term, int depth) {
    if (graph.label(term) != Label.APPLICATION || depth == 0) {
      return 0;
    }
    int found =
        switch (GlobalName.label(nameOf(graph.head(term)))) {
          case "mul", "pow", "Rmult", "Rsqr", "Qmult" -> PRODUCTS;
          case "Rdiv", "Rinv", "Qdiv", "Qinv" -> PRODUCTS | FRACTIONS;
          default -> 0;
        };
    for (int i = Math.max(1, graph.arity(term) - 2); i < graph.arity(term); i++) {
      found |= operations(graph.child(term, i), depth - 1);
    }
    return found;
  }

  private String nameOf(int node) {
    return Graph.isGlobal(graph.label(node)) ? graph.text(node) : "";
  }

  private static int theoryOf(String name) {
    return THEORIES.getOrDefault(Release.standardLibraryOf(name), 0);
  }
}
