package proxima.predict.closer;

import java.util.ArrayList;
import proxima.predict.logic.Connective;
import proxima.coq.graph.GlobalName;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import java.util.Optional;
import java.util.Set;
import proxima.predict.terms.Symbol;
import proxima.predict.firstorder.Term;
import proxima.predict.firstorder.TermWriter;

import proxima.predict.firstorder.TermWriter.UnwritableException;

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
  record Setting(Problem problem, TermWriter terms, Style style, boolean hasSsreflect) {}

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
    return String.join("; ", steps);
  }

  private ProofWriter branch() {
    ProofWriter inner = new ProofWriter(setting);
    inner.stated.putAll(stated);
    inner.opened.addAll(opened);
    return inner;
  }

  private String apart(Proof proof) throws UnwritableException {
    return branch().close(proof.statement(), proof);
  }

  private void finish(Proof proof) throws UnwritableException {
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
        steps.add("exists " + term(witnessed.witnesses().get(goal.number)));
      }
      finish(witnessed.body());
    } else if (proof instanceof Proof.Split split) {
      String subject = cite(split.disjunction());
      List<String> cases = new ArrayList<>();
      for (Proof own : split.cases()) {
        cases.add(branch().close(split.statement(), own));
      }
      addWithCases("destruct %s as [%s | %s]".formatted(subject, split.name(), split.name()), cases);
    }
  }

  private List<String> allApart(List<Proof> proofs) throws UnwritableException {
    List<String> scripts = new ArrayList<>();
    for (Proof proof : proofs) {
      scripts.add(apart(proof));
    }
    return scripts;
  }

  /** One tactic for all cases also suits where Coq has found an instance of a class by itself. */
  private void addWithCases(String tactic, List<String> cases) {
    steps.add(tactic);
    if (cases.size() == 1 || (areAlike(cases) && !cases.get(0).contains("["))) {
      steps.add(cases.get(0));
    } else if (!cases.isEmpty()) {
      steps.add("[" + String.join(" | ", cases) + "]");
    }
  }

  private static boolean areAlike(List<String> scripts) {
    return Set.copyOf(scripts).size() == 1;
  }

  private static boolean isHypothesis(Proof proof) {
    return proof instanceof Proof.Fact fact
        && fact.clause().use == Clause.Use.WHOLE
        && fact.clause().source.binders() == 0
        && !GlobalName.isGlobal(fact.clause().source.name());
  }

  private void apply(Proof.Fact fact) throws UnwritableException {
    Clause clause = fact.clause();
    if (isHypothesis(fact)) {
      open(clause.source.name());
      steps.add("assumption");
    } else if (clause.use == Clause.Use.COMPUTATION || clause.use == Clause.Use.RING) {
      steps.add(clause.use == Clause.Use.RING ? clause.source.name() : "reflexivity");
    } else {
      boolean isInferred = setting.style == Style.BRIEF && clause.conclusion.variables == clause.variables;
      int binders = isInferred ? 0 : bindersWithVariables(clause);
      String arrow = clause.use == Clause.Use.LEFT_TO_RIGHT ? "-> " : clause.use == Clause.Use.RIGHT_TO_LEFT ? "<- " : "";
      addWithCases("apply " + arrow + instance(fact, binders), allApart(conditionsAfter(fact, binders)));
    }
  }

  private static int bindersWithVariables(Clause clause) {
    return Long.SIZE - Long.numberOfLeadingZeros(clause.variables);
  }

  private static List<Proof> conditionsAfter(Proof.Fact fact, int binders) {
    int given = Long.bitCount(fact.clause().source.conditions() & ((1L << binders) - 1));
    return fact.conditions().subList(given, fact.conditions().size());
  }

  /** Returns the premise with arguments for this many of its binders. */
  private String instance(Proof.Fact fact, int binders) throws UnwritableException {
    Clause.Source source = fact.clause().source;
    List<String> arguments = new ArrayList<>();
    Iterator<Proof> conditions = fact.conditions().iterator();
    for (int binder = 0; binder < binders; binder++) {
      boolean isCondition = (source.conditions() >>> binder & 1) != 0;
      arguments.add(
          isCondition
              ? state(conditions.next())
              : term(binder < fact.values().size() ? fact.values().get(binder) : Term.HOLE));
    }
    open(source.name());
    return setting.terms.application(source.name(), arguments);
  }

  private String term(Term term) throws UnwritableException {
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
      steps.add("destruct %s as [%s %s]".formatted(subject, opening.witness(), opening.hypothesis()));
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
  private String state(Proof proof) throws UnwritableException {
    if (isHypothesis(proof)) {
      return cite(proof);
    }
    String name = stated.get(proof.statement());
    if (name == null) {
      name = setting.problem.newName("H");
      if (proof instanceof Proof.Fact fact && fact.clause().use == Clause.Use.WHOLE) {
        steps.add("pose proof " + cite(proof) + " as " + name);
      } else {
        String claim = term(proof.statement());
        steps.add("assert " + claim + " as " + name + " by " + enclosed(apart(proof)));
      }
      stated.put(proof.statement(), name);
    }
    return name;
  }

  private static String enclosed(String tactic) {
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
        } else if (fact.clause().use != Clause.Use.RING) {
          stateForArithmetic(fact);
        }
      }
    } else if (premise instanceof Proof.Fact fact
        && fact.clause().use == Clause.Use.PART
        && fact.conditions().isEmpty()
        && fact.clause().source.binders() == 0
        && !GlobalName.isGlobal(fact.clause().source.name())) {
      open(fact.clause().source.name());
    } else {
      state(premise);
    }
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
  private void rewrite(Proof proof, Proof.@Nullable Fact last, EGraph graph) throws UnwritableException {
    List<Proof.Fact> equations = equations(proof);
    Optional<List<RewriteChain.Link>> chain =
        setting.style == Style.CONGRUENCE && !equations.isEmpty()
            ? Optional.empty()
            : RewriteChain.find(proof.statement(), last == null ? null : last.statement(), equations, graph);
    if (chain.isEmpty()) {
      byCongruence(List.of(proof));
      return;
    }
    List<RewriteChain.Link> links = chain.get();
    // The last tactic computes by itself.
    int end = links.size();
    while (end > 0
        && links.get(end - 1).fact().clause().use == Clause.Use.COMPUTATION
        && (last == null || setting.style == Style.BRIEF)) {
      end--;
    }
    follow(links.subList(0, end), last);
  }

  private void follow(List<RewriteChain.Link> links, Proof.@Nullable Fact last) throws UnwritableException {
    for (int i = 0; i < links.size(); i++) {
      RewriteChain.Link link = links.get(i);
      Proof.Fact fact = link.fact();
      if (fact.clause().use == Clause.Use.COMPUTATION) {
        compute(link);
      } else if (fact.clause().use == Clause.Use.RING) {
        steps.add("replace %s with %s by %s".formatted(term(link.from()), term(link.to()), fact.clause().source.name()));
      } else if (fact.clause().use != Clause.Use.WHOLE) {
        addRewrite(link, state(fact));
      } else {
        int binders = setting.style == Style.BRIEF && link.isFirstMatch() ? 0 : bindersWithVariables(fact.clause());
        String equation = instance(fact, binders);
        List<String> conditions = allApart(conditionsAfter(fact, binders));
        String step = "rewrite " + (link.isBackward() ? "<- " : setting.hasSsreflect ? "-> " : "") + equation;
        if (conditions.isEmpty()) {
          addRewrite(link, equation);
        } else if (areAlike(conditions)) {
          steps.add(step + " by " + enclosed(conditions.get(0)));
        } else {
          ProofWriter rest = branch();
          rest.follow(links.subList(i + 1, links.size()), last);
          conditions.add(0, String.join("; ", rest.steps));
          addWithCases(step, conditions);
          return;
        }
      }
    }
    if (last == null) {
      steps.add("reflexivity");
    } else {
      finish(last);
    }
  }

  private void compute(RewriteChain.Link link) throws UnwritableException {
    Symbol function = link.from().head;
    String step =
        setting.style != Style.BRIEF || link.isBackward()
            ? "change " + term(link.from()) + " with " + term(link.to())
            : function.inspectedArgument() >= 0 && !function.wrapsRecursion()
                ? "simpl"
                : "unfold " + setting.terms.application(function.name(), List.of());
    if (steps.isEmpty() || !steps.get(steps.size() - 1).equals(step)) {
      steps.add(step);
    }
  }

  /** Joins a rewrite that has no conditions to one just before it. */
  private void addRewrite(RewriteChain.Link link, String equation) {
    String item = (link.isBackward() ? (setting.hasSsreflect ? "-" : "<- ") : "") + equation;
    String previous = steps.isEmpty() ? "" : steps.get(steps.size() - 1);
    if (previous.startsWith("rewrite ") && !previous.contains(" by ")) {
      steps.set(steps.size() - 1, previous + (setting.hasSsreflect ? " " : ", ") + item);
    } else {
      steps.add("rewrite " + item);
    }
  }
}
