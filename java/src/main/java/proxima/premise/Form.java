package proxima.premise;

import proxima.release.Release;
import proxima.wire.Wire.Label;

/** The connective at the top of a proposition, once its definitions are unfolded. */
enum Form {
  OTHER,
  FORALL,
  AND,
  OR,
  EXISTS,

  /** An inductive proposition of the user's with one constructor. */
  RECORD;

  static Form of(Terms terms, int proposition) {
    if (terms.graph.label(proposition) == Label.PRODUCT) {
      return FORALL;
    }
    Symbol head = terms.head(proposition);
    return switch (Release.isInPrelude(head.name) ? head.label : "") {
      case "and" -> AND;
      case "or", "sumbool" -> OR;
      case "ex", "ex2", "sig" -> EXISTS;
      default -> head.form;
    };
  }
}
