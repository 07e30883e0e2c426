package proxima.predict.logic;

/** What a statement is about, as far as that decides which decision procedure can prove it. */
public enum Topic {
  /** The statement relates natural numbers or integers. */
  INTEGERS,
  /** The statement relates real numbers. */
  REALS,
  RATIONALS,
  EQUATION,
  /** A product or a power occurs in it, so it may not be linear. */
  PRODUCTS,
  FRACTIONS,
  /** It has a quotient or a remainder in {@code Z}. */
  DIVISION,
  /** It has a connective other than negation. */
  LOGIC,
  /** It is a negation or {@code False}, or has one under its connectives. */
  FALSEHOOD,
  QUANTIFIERS
}
