package proxima.predict.rank;

import proxima.search.prediction.Cost;

/**
 * The cost table: each kind of evidence that a candidate can carry, and what one unit of it adds to
 * the candidate's {@link Cost}. The numbers are set by judgement, and only {@link Ranker} reads
 * them.
 */
public enum Signal {
  // These say how far a candidate is from its rule's usual case. Their amounts vary.

  /** The amount is the negative logarithm of the probability that a learnt generator gives. */
  SURPRISAL(1),
  /** The amount is how many newer hypotheses there are. */
  AGE(0.15),
  /** The amount is how many definitions or subterms of the same kind come earlier in the goal. */
  POSITION(0.3),
  /** The amount is the root of the number of constructors that are skipped. */
  LATER_CONSTRUCTOR(1.5),
  /** Where the goal has existential variables, the first constructor is more often wrong. */
  LATER_CONSTRUCTOR_WITH_EVARS(0.3),
  /** Few proofs take a section's variable apart. */
  SECTION_VARIABLE(1.5),
  /** The variable's type is a definition, which may or may not hide an inductive type. */
  DEFINED_TYPE(1),

  // The user has named the lemma with "using", or the step with "with cache".
  HINT_APPLY(0.1),
  HINT_REWRITE(0.3),
  HINT_EAPPLY(0.8),
  HINT_REWRITE_BACKWARD(1.2),
  HINT_UNFOLD(1.2),
  HINT_DESTRUCT(2.5),
  HINT_POSE(3),
  HINT_APPLY_IN(1.2),
  HINT_REWRITE_IN(2),
  HINT_EAUTO(0.5),
  CACHED_STEP(0.3),

  // StructuralRules offers these for the conclusion. "Blind" ones hope for a hidden connective.
  SIMPL(3),
  SIMPL_EVERYWHERE(3.5),
  INTROS(0.7),
  INTRO(2.5),
  INTRO_NEGATED(1.2),
  INTRO_BLIND(3.5),
  INDUCTION_ON_PREMISE(4),
  EASSUMPTION(0.2),
  SPLIT(0.7),
  LEFT_OR_RIGHT(1.5),
  EEXISTS(1.5),
  EXISTS_VARIABLE(2),
  REFLEXIVITY(0.7),
  REFLEXIVITY_OF_IDENTICAL_SIDES(0),
  F_EQUAL(2),
  EXTENSIONALITY(1.5),
  DECIDE_EQUALITY(1.5),
  DECIDE_BY_CONSTRUCTORS(0.8),
  UNIQUE_PROOFS(0.5),
  REPEAT_CONSTRUCTOR(3),
  REPEAT_CONSTRUCTOR_ON_VALUES(0.5),
  CONSTRUCTOR(2),
  CONSTRUCTOR_BLIND(3.5),
  ECONSTRUCTOR(3),
  ECONSTRUCTOR_BLIND(4),

  // StructuralRules offers these for a hypothesis.
  EXACT_HYPOTHESIS(0),
  CASES_ON_VARIABLE(3.5),
  DESTRUCT_PAIR(0.9),
  DESTRUCT_DISJUNCTION(1.6),
  DESTRUCT_FACT(3.8),
  EDESTRUCT_IMPLICATION(3.5),
  APPLY_BLIND(3.5),
  SUBST(1.8),
  INVERT_EQUATION(1.5),
  INVERT_FACT_OF_CONSTRUCTOR(2.5),
  INVERT_FACT(4.5),
  INDUCTION_ON_FACT(4),

  // UnfoldingRules offers these. "Own" definitions are those of the goal's package.
  UNFOLD_OWN(2.6),
  UNFOLD_FOREIGN(4),
  UNFOLD_EVERYWHERE(2.2),
  UNFOLD_IN_HYPOTHESES(3.6),

  // DecisionProcedures offers these. "From hypotheses" means that only those are in the theory.
  LINEAR_ARITHMETIC(0.6),
  LINEAR_CONTRADICTION(0.8),
  LINEAR_FROM_HYPOTHESES(3.5),
  NIA(3),
  NRA(2.8),
  RING_OR_FIELD(1),
  AUTO_WITH_INTEGERS(2),
  /** The tactic does little that {@code lia} does not, and that is loaded. */
  BESIDE_LIA(1.5),
  AUTO_WITH_REALS(1.8),
  AUTO_WITH_ALL(4.5),
  AUTO(1),
  EAUTO(3),
  EASY(3.3),
  DONE(2.2),
  DISCRIMINATE(1.5),
  CONTRADICTION(1.5),
  CONGRUENCE(1.5),
  CONGRUENCE_FROM_HYPOTHESES(2.8),
  TAUTO(2),
  TAUTO_FROM_HYPOTHESES(3),
  INTUITION(4),
  SIMPLIFY_AND_DECIDE(3.4),
  FIRSTORDER(4.5),
  SAUTO(3.5),

  // These steps are safe. The second number is what the goal's other tactics cost more once one has
  // worked.
  INTRODUCE_ALL(0, 0.7),
  SPLIT_CONJUNCTION(0, 0.7),
  TAKE_APART(0, 2),
  COMPUTE(0, 0.8),
  MODUS_PONENS(0, 1.8),
  REFLECT_TEST(0, 1),
  INVERT_IMPOSSIBLE(0, 3),
  REFUTE_CYCLE(0, 0.1),
  FOUND_BY_CLOSER(0, 0.1),

  // The package predict.normalise offers these too, though they may lose something.
  UNFOLD_PROPOSITIONS(1.3),
  UNFOLD_TESTS(1.2),
  /**
   * A definition with many lemmas is meant to be used through them. The amount is its abundance.
   */
  MANY_LEMMAS(0.8),
  FROM_ANOTHER_FILE(0.5),
  SPLIT_DISJUNCTION(1),
  ONLY_CONSTRUCTOR(0.7),
  INVERT_KNOWN_CASES(0.5),
  /** The amount is the logarithm of the number of cases that an inversion leaves. */
  MORE_CASES(0.8),
  RESTATE_FACT(0.9),
  RESTATE_CONCLUSION(1.8),
  RESTATE_UNDER_BINDERS(2.5),

  // WitnessRules and the rules for cases offer these.
  EXISTS_SOLUTION(0.7),
  EXISTS_SOLUTION_IN_ONE_CASE(2),
  EXISTS_SUBTERM(2.3),
  EXISTS_SMALL_NUMBER(2.6),
  EXISTS_COMBINATION(2.6),
  SPLIT_ON_SPECIFICATION(0.5),
  SPLIT_ON_TEST(0.55),
  SPLIT_BESIDE_SPECIFICATION(1.8),
  SPLIT_ON_RESULT(2.6),
  SPLIT_ON_FEW_VALUES(2.5),
  SPLIT_ON_SHAPE(1.8),
  SPLIT_WITH_EQUATION(0.8),
  TEST_IN_HYPOTHESIS(0.5),
  /** A definition hides the match, as in {@code negb (f x)} or {@code proj1_sig (f x)}. */
  TEST_OF_A_FUNCTION(2.2),

  // The package predict.induction offers these.
  RANKED_INDUCTION(1.3),
  GENERAL_INDUCTION(2.8),
  INDUCTION_INTO_CONTAINER(1.3),
  INDUCTION_BY_TWO(2.2),
  CLAIM_OF_STUCK_CASE(2),
  CLAIM_WITH_CONTINUATION(1.2),
  /** The amount is how far the recursions on the variable fall short of one in the conclusion. */
  WEAK_RECURSION(2),
  NESTED_INDUCTION(1.5),
  INDUCTION_ON_RECURSIVE_PREDICATE(1.8),
  OWN_INDUCTION_PRINCIPLE(2.8),
  FUNCTIONAL_INDUCTION(1.3),
  STRONG_INDUCTION(4.5),
  STRONG_INDUCTION_AS_RECURSION(1.8),
  GENERALISE_START(3),
  /** Several calls have a start that is no variable, so the goal may compare them from any. */
  SHARED_START(-1.6),
  GENERALISE_ACCUMULATOR(2),
  COINDUCTION(3),

  // ForwardReasoning and Comparisons offer these.
  DECIDE_WITH_INSTANCES(1.8),
  DECIDE_WITH_LEMMAS(2.8),
  DECIDE_WITH_SQUARE(3.5),
  MANY_FACTS(0.8),
  ADD_CONSEQUENCE(1.5),
  ADD_INSTANCE(3),
  DESTRUCT_INSTANCE(1.6),
  INSTANCE_OF_LEMMA(1.4),
  /** The amount is how many of the instance's conditions no hypothesis meets. */
  OPEN_CONDITION(0.5),
  SPLIT_ON_OWN_LEMMA(2.3),
  SPLIT_ON_LIBRARY_LEMMA(3.7),

  // RelevantLemmas offers these.
  APPLY_RELEVANT(2),
  REWRITE_RELEVANT(1.9),
  /** The amount is the logarithm of a place in a ranking. */
  RANK(0.5),

  // PremiseGenerator offers these beside its plain uses of a premise.
  EAUTO_USING_PREMISES(3),
  /**
   * The lemma is local to its file, or that file is not imported. A reader prefers a public one.
   */
  NOT_IMPORTED(0.4),
  /** The step applies a premise in another way, in case the usual one fails. */
  SECOND_WAY_TO_APPLY(0.4),
  REWRITE_BY_CONDITIONS(0.8),

  // PredicateSchemes offers these, for premises that conclude a predicate of the user's choice.
  SCHEME_OF_HYPOTHESIS(1.8),
  SCHEME_ON_SUBTERM(2.4),
  SCHEME_ON_FACT(2.6),
  SCHEME_ON_VARIABLE(4.2),

  // BooleanViews offers these.
  PROVE_REFLECTION(0.9),
  PROVE_BOTH_DIRECTIONS(2.2),
  PROVE_FALSE_BY_NEGATION(2),
  REWRITE_BY_NEGATION(1.2),

  /** The step claims the condition of a hypothesis, so as to get its conclusion. */
  ASSERT_CONDITION(3.2),

  /** The step puts a variable in place of a term that a recursion is stuck on. */
  GENERALISE_TERM(3.4),

  DESTRUCT_RELEVANT(3),

  /** The equation is not on numbers, but the user may have declared a ring for it. */
  RING_BLIND(4);

  final double unitCost;

  /** This is positive for a safe step. See {@code Prediction}. */
  final double commitment;

  Signal(double unitCost) {
    this(unitCost, 0);
  }

  Signal(double unitCost, double commitment) {
    this.unitCost = unitCost;
    this.commitment = commitment;
  }
}
