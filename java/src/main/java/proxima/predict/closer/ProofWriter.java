package proxima.predict.closer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import proxima.predict.firstorder.Term;
import proxima.predict.firstorder.TermWriter;
import proxima.predict.firstorder.TermWriter.UnwritableException;
import proxima.predict.logic.Connective;

/**
 * Writes a {@link Proof} as one tactic. An object stands for a run of steps on one goal, and knows
 * the facts that those steps and the ones before them have given a name.
 */
final class ProofWriter {
  /** The ways to write a proof, from the shortest to the one that asks least of unification. */
  enum Style {
    /** A lemma gets arguments only where Coq would find others, and {@code simpl} computes. */
    BRIEF,
    EXPLICIT,
    /** The equations become hypotheses, and {@code congruence} chains them. */
    CONGRUENCE
  }

  /** What all runs of steps in one script share. */
  record Setting(
      Problem problem,
      TermWriter terms,
      Style style,
      boolean hasSsreflect,
      Supplier<String> names) {}

  private final Setting setting;
  private final List<String> steps = new ArrayList<>();
  private final Map<Term, String> stated = new HashMap<>();
  private final Set<String> opened = new HashSet<>();

  ProofWriter(Setting setting) {
    this.setting = setting;
  }

  /** Returns the tactic that closes the goal. The proof may be one of {@code False} instead. */
  String close(Term goal, Proof proof) throws UnwritableException {
    boolean isAbsurd = proof.statement().is(Connective.FALSE) && !goal.is(Connective.FALSE);
    if (isAbsurd && proof instanceof Proof.Fact) {
      steps.add("exfalso");
    }
    finish(proof);
    return text();
  }

  String text() {
    return String.join("; ", steps);
  }

  void add(String step) {
    steps.add(step);
  }

  String lastStep() {
    return steps.isEmpty() ? "" : steps.get(steps.size() - 1);
  }

  void extendLastStep(String more) {
    steps.set(steps.size() - 1, lastStep() + more);
  }

  ProofWriter branch() {
    ProofWriter inner = new ProofWriter(setting);
    inner.stated.putAll(stated);
    inner.opened.addAll(opened);
    return inner;
  }

  private String apart(Proof proof) throws UnwritableException {
    return branch().close(proof.statement(), proof);
  }

  void finish(Proof proof) throws UnwritableException {
    if (stated.containsKey(proof.statement())) {
      steps.add("assumption");
    } else if (proof instanceof Proof.Fact fact) {
      apply(fact);
    } else if (proof instanceof Proof.Equal equal) {
      rewrite(equal, null, equal.graph());
    } else if (proof instanceof Proof.Known known) {
      rewrite(known, known.fact(), known.graph());
    } else if (proof instanceof Proof.Congruent congruent) {
      byCongruence(congruent.premises());
    } else if (proof instanceof Proof.Decided decided) {
      for (Proof premise : decided.premises()) {
        stateForArithmetic(premise);
      }
      steps.add(decided.procedure());
    } else if (proof instanceof Proof.Introduced introduced) {
      addWithCases(introduced.tactic(), allApart(introduced.parts()));
    } else if (proof instanceof Proof.Witnessed witnessed) {
      for (Term goal = proof.statement(); goal.kind == Term.Kind.EXISTS; goal = goal.right()) {
        steps.add("exists " + term(witnessed.body().valueOf(goal.number)));
      }
      finish(witnessed.body().conditions().get(0));
    } else if (proof instanceof Proof.Split split) {
      String pattern = " as [%1$s | %1$s]".formatted(split.name());
      String step =
          split.disjunction() instanceof Proof.Decided either
              ? "assert " + term(either.statement()) + pattern + " by " + either.procedure()
              : "destruct " + cite(split.disjunction()) + pattern;
      List<String> cases = new ArrayList<>();
      for (Proof own : split.cases()) {
        cases.add(branch().close(split.statement(), own));
      }
      addWithCases(step, cases);
    }
  }

  List<String> allApart(List<Proof> proofs) throws UnwritableException {
    List<String> scripts = new ArrayList<>();
    for (Proof proof : proofs) {
      scripts.add(apart(proof));
    }
    return scripts;
  }

  /** One tactic for all cases also suits where Coq has found an instance of a class by itself. */
  void addWithCases(String tactic, List<String> cases) {
    steps.add(tactic);
    if (cases.size() == 1 || (Set.copyOf(cases).size() == 1 && !cases.get(0).contains("["))) {
      steps.add(cases.get(0));
    } else if (!cases.isEmpty()) {
      steps.add("[" + String.join(" | ", cases) + "]");
    }
  }

  private static boolean isHypothesis(Proof proof) {
    return proof instanceof Proof.Fact fact
        && fact.clause().use == Clause.Use.WHOLE
        && fact.clause().source.binders() == 0
        && fact.clause().source.isLocal();
  }

  private void apply(Proof.Fact fact) throws UnwritableException {
    Clause clause = fact.clause();
    if (isHypothesis(fact)) {
      open(clause.source.name());
      steps.add("assumption");
    } else if (clause.use == Clause.Use.COMPUTATION) {
      steps.add("reflexivity");
    } else if (clause.use == Clause.Use.ARITHMETIC) {
      finish(fact.conditions().get(0));
    } else {
      boolean isInferred =
          setting.style == Style.BRIEF && clause.conclusion.variables == clause.variables;
      int binders = isInferred ? 0 : clause.bindersWithVariables();
      String arrow =
          clause.use == Clause.Use.LEFT_TO_RIGHT
              ? "-> "
              : clause.use == Clause.Use.RIGHT_TO_LEFT ? "<- " : "";
      addWithCases(
          "apply " + arrow + instance(fact, binders), allApart(fact.conditionsAfter(binders)));
    }
  }

  /** Returns the premise with arguments for this many of its binders. */
  String instance(Proof.Fact fact, int binders) throws UnwritableException {
    Clause.Source source = fact.clause().source;
    List<String> arguments = new ArrayList<>();
    Iterator<Proof> conditions = fact.conditions().iterator();
    for (int binder = 0; binder < binders; binder++) {
      boolean isCondition = (source.conditions() >>> binder & 1) != 0;
      arguments.add(isCondition ? state(conditions.next()) : term(fact.valueOf(binder)));
    }
    open(source.name());
    return setting.terms.application(source.name(), arguments);
  }

  String term(Term term) throws UnwritableException {
    for (Term subterm : term.subterms()) {
      open(subterm.head.name());
    }
    return setting.terms.write(term);
  }

  /** Takes an existential apart, if the name is one of its two and it is still whole. */
  private void open(String name) throws UnwritableException {
    Problem.Opening opening = setting.problem.openings.get(name);
    if (opening != null && opened.add(opening.witness())) {
      String subject = cite(opening.fact());
      steps.add(
          "destruct %s as [%s %s]".formatted(subject, opening.witness(), opening.hypothesis()));
    }
  }

  /** Returns a term that proves the statement. Taking it apart leaves a hypothesis in place. */
  private String cite(Proof proof) throws UnwritableException {
    if (proof instanceof Proof.Fact fact && fact.clause().use == Clause.Use.WHOLE) {
      return instance(fact, fact.clause().source.binders());
    }
    String name = state(proof);
    stated.remove(proof.statement());
    return name;
  }

  /** Returns the name of a hypothesis that has the statement, after adding one if need be. */
  String state(Proof proof) throws UnwritableException {
    if (isHypothesis(proof)) {
      return cite(proof);
    }
    String name = stated.get(proof.statement());
    if (name == null) {
      name = setting.names.get();
      if (proof instanceof Proof.Fact fact
          && fact.clause().use == Clause.Use.WHOLE
          && !hasRedex(fact)) {
        steps.add("pose proof " + cite(proof) + " as " + name);
      } else {
        String claim = term(proof.statement());
        steps.add("assert " + claim + " as " + name + " by " + enclosed(apart(proof)));
      }
      stated.put(proof.statement(), name);
    }
    return name;
  }

  /** Unlike {@code apply}, {@code pose proof} leaves a {@code fun} beside its argument. */
  private static boolean hasRedex(Proof.Fact fact) {
    return fact.values().stream().anyMatch(it -> it.kind == Term.Kind.OPAQUE && !it.isHole());
  }

  static String enclosed(String tactic) {
    return tactic.contains(";") ? "(" + tactic + ")" : tactic;
  }

  /** The procedures know polynomials, conjunctions and chains of equations, but no congruence. */
  private void stateForArithmetic(Proof premise) throws UnwritableException {
    Term statement = premise.statement();
    if (premise instanceof Proof.Equal equal) {
      for (EGraph.Edge edge : equal.graph().path(statement.left(), statement.right())) {
        Proof.Fact fact = edge.fact();
        if (fact == null) {
          state(new Proof.Equal(statement.with(Term.HOLE, edge.from(), edge.to()), equal.graph()));
        } else {
          stateForArithmetic(
              fact.clause().use == Clause.Use.ARITHMETIC ? fact.conditions().get(0) : fact);
        }
      }
    } else if (premise instanceof Proof.Fact fact
        && fact.clause().use == Clause.Use.PART
        && fact.conditions().isEmpty()
        && fact.clause().source.binders() == 0
        && fact.clause().source.isLocal()) {
      open(fact.clause().source.name());
    } else if (premise instanceof Proof.Fact fact && hasOnlyArithmeticLeft(fact)) {
      int binders = fact.clause().bindersWithVariables();
      for (Proof condition : fact.conditionsAfter(binders)) {
        stateForArithmetic(condition);
      }
      String step = "pose proof " + instance(fact, binders);
      if (!steps.contains(step)) {
        steps.add(step);
      }
    } else if (premise instanceof Proof.Decided decided) {
      for (Proof earlier : decided.premises()) {
        stateForArithmetic(earlier);
      }
    } else {
      state(premise);
    }
  }

  /** The procedure can then prove the conditions of the instance too, and take its parts. */
  private static boolean hasOnlyArithmeticLeft(Proof.Fact fact) {
    return fact.clause().use != Clause.Use.COMPUTATION
        && !isHypothesis(fact)
        && !hasRedex(fact)
        && fact.conditionsAfter(fact.clause().bindersWithVariables()).stream()
            .allMatch(
                it ->
                    NumberSymbols.compared(it.statement())
                        == NumberSymbols.compared(fact.statement()))
        && NumberSymbols.isComparison(fact.statement());
  }

  private static List<Proof.Fact> equations(Proof proof) {
    Term statement = proof.statement();
    if (proof instanceof Proof.Known known) {
      return known.graph().explain(statement, known.fact().statement());
    }
    return ((Proof.Equal) proof).graph().explain(statement.left(), statement.right());
  }

  private void byCongruence(List<Proof> premises) throws UnwritableException {
    for (Proof premise : premises) {
      if (premise instanceof Proof.Known known) {
        state(known.fact());
      }
      for (Proof.Fact equation : equations(premise)) {
        state(equation);
      }
    }
    steps.add("congruence");
  }

  /** Rewrites the goal into a fact, or without one until its sides are the same. */
  private void rewrite(Proof proof, Proof.@Nullable Fact last, EGraph graph)
      throws UnwritableException {
    List<Proof.Fact> equations = equations(proof);
    Optional<List<RewriteChain.Link>> chain =
        setting.style == Style.CONGRUENCE && !equations.isEmpty()
            ? Optional.empty()
            : RewriteChain.find(
                proof.statement(), last == null ? null : last.statement(), equations, graph);
    if (chain.isEmpty()) {
      byCongruence(List.of(proof));
      return;
    }
    new RewriteSteps(this, setting).write(chain.get(), last);
  }
}
