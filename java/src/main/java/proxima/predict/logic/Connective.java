package proxima.predict.logic;

import java.util.Set;
import proxima.coq.graph.GlobalName;
import proxima.coq.graph.Graph;
import proxima.coq.release.Release;
import proxima.coq.wire.Wire.Label;

/** What stands at the top of a proposition. This is the only place that knows their names. */
public enum Connective {
  /** A quantifier or an implication. */
  FORALL,
  AND,
  /** A pair of data, which is taken apart and built as a conjunction is. */
  PRODUCT,
  IFF,
  /** A disjunction, in {@code Prop} or as a {@code sumbool} or {@code sumor}. */
  OR,
  /** A disjoint union of types, as opposed to a disjunction. */
  SUM,
  /** An existential, in {@code Prop} or as a {@code sig}. */
  EXISTS,
  NOT,
  FALSE,
  EQUALS,
  /** The coercion from a boolean to a proposition. */
  IS_TRUE,
  REFLECT,
  /** An inductive proposition of the user's with one constructor. Only its definition tells. */
  RECORD,
  OTHER;

  /** The last two arguments of these can replace each other, at least in their library's setoid. */
  private static final Set<String> EQUIVALENCES = Set.of("eq", "iff", "Qeq", "equiv", "st_eq");

  public static Connective of(Graph graph, int proposition) {
    int head = graph.head(proposition);
    if (graph.label(head) == Label.PRODUCT) {
      return FORALL;
    }
    Connective named = Graph.isGlobal(graph.label(head)) ? named(graph.text(head)) : OTHER;
    // Callers read the arguments, so a connective that lacks them does not count.
    return head != proposition || named == FALSE ? named : OTHER;
  }

  /** Returns the connective that a global name stands for. */
  public static Connective named(String global) {
    return switch (Release.withinStandard(global)) {
      case "Init.Logic:and" -> AND;
      case "Init.Datatypes:prod" -> PRODUCT;
      case "Init.Logic:iff" -> IFF;
      case "Init.Logic:or", "Init.Specif:sumbool", "Init.Specif:sumor" -> OR;
      case "Init.Datatypes:sum" -> SUM;
      case "Init.Logic:ex", "Init.Logic:ex2", "Init.Specif:sig" -> EXISTS;
      case "Init.Logic:not" -> NOT;
      case "Init.Logic:False" -> FALSE;
      case "Init.Logic:eq" -> EQUALS;
      case "Init.Datatypes:is_true" -> IS_TRUE;
      case "Bool.Bool:reflect", "Init.Datatypes:reflect" -> REFLECT;
      default -> OTHER;
    };
  }

  /**
   * Returns whether a global belongs to the logic that {@code tauto} and {@code firstorder} know.
   */
  static boolean isLogical(String global) {
    return Release.withinStandard(global).startsWith("Init.Logic:");
  }

  /** Returns whether a lemma that ends in this relation is likely to serve for rewriting. */
  public static boolean isEquivalence(String global) {
    return EQUIVALENCES.contains(GlobalName.label(global));
  }

  /** Returns whether {@code destruct} turns such a hypothesis into its parts without branching. */
  public boolean isPair() {
    return this == AND || this == EXISTS;
  }
}
