package proxima.predict.closer;

import java.util.List;
import proxima.predict.firstorder.Term;

/**
 * Why a statement holds. An equality is explained by the {@link EGraph} only when it is written.
 */
sealed interface Proof {
  Term statement();

  /** An instance of a clause, with the value of each variable and a proof of each condition. */
  record Fact(Term statement, Clause clause, List<Term> values, List<Proof> conditions)
      implements Proof {
    static Fact ofArithmetic(Proof decided) {
      Clause clause =
          new Clause(
              new Clause.Source("", 0, 0, 0),
              Clause.Use.ARITHMETIC,
              List.of(),
              decided.statement());
      return new Fact(decided.statement(), clause, List.of(), List.of(decided));
    }

    Term valueOf(int variable) {
      return variable < values.size() ? values.get(variable) : Term.HOLE;
    }

    /** Returns the conditions that are left once this many binders have their arguments. */
    List<Proof> conditionsAfter(int binders) {
      return conditions.subList(
          Long.bitCount(clause.source.conditions() & ((1L << binders) - 1)), conditions.size());
    }
  }

  /** The statement is an equation whose sides are in one class. */
  record Equal(Term statement, EGraph graph) implements Proof {}

  /** The statement is in one class with a fact's. */
  record Known(Term statement, Fact fact, EGraph graph) implements Proof {}

  /** Coq's {@code congruence} concludes the statement from these, by the laws of constructors. */
  record Congruent(Term statement, List<Proof> premises) implements Proof {}

  /** This decision procedure concludes the statement from these. */
  record Decided(Term statement, String procedure, List<Proof> premises) implements Proof {}

  /** This tactic, such as {@code split}, leaves the statements of these proofs. */
  record Introduced(Term statement, String tactic, List<Proof> parts) implements Proof {}

  /** The statement is an existential, whose body is the condition of this instance. */
  record Witnessed(Term statement, Fact body) implements Proof {}

  /** Each of the two cases has its side of the disjunction as a hypothesis of this name. */
  record Split(Term statement, Proof disjunction, String name, List<Proof> cases)
      implements Proof {}
}
