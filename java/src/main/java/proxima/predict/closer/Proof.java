package proxima.predict.closer;

import java.util.List;
import proxima.predict.firstorder.Term;

/** Why a statement holds. An equality is explained by the {@link EGraph} only when it is written. */
sealed interface Proof {
  Term statement();

  /** An instance of a clause, with the value of each variable and a proof of each condition. */
  record Fact(Term statement, Clause clause, List<Term> values, List<Proof> conditions)
      implements Proof {}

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

  /** The statement is an existential, and this is a proof of its body. */
  record Witnessed(Term statement, List<Term> witnesses, Proof body) implements Proof {}

  /** Each of the two cases has its side of the disjunction as a hypothesis of this name. */
  record Split(Term statement, Proof disjunction, String name, List<Proof> cases)
      implements Proof {}
}
