package proxima.predict.normalise;

import proxima.coq.tactic.Argument;
import java.util.ArrayList;
import proxima.predict.rank.Candidate;
import proxima.predict.logic.Connective;
import proxima.predict.terms.Constructor;
import proxima.predict.Generator;
import proxima.search.prover.Goal;
import proxima.predict.terms.GoalArguments;
import proxima.coq.graph.Graph;
import proxima.coq.wire.Wire.Label;
import java.util.LinkedHashSet;
import java.util.List;
import proxima.coq.release.Release;
import proxima.coq.graph.Sequent;
import java.util.Set;
import proxima.predict.rank.Signal;
import proxima.predict.terms.Symbol;
import proxima.predict.terms.SymbolGraph;
import proxima.coq.tactic.Tactic;
import proxima.predict.terms.TermSource;
import proxima.predict.logic.Theories;
/**
 * Proposes the bookkeeping that depends on definitions: computing, modus ponens, opening the
 * package's own propositions, and inversions that leave few cases.
 */
public record ComputingSteps(TermSource source) implements Generator {
  private static final String SOURCE = "normalising";

  @Override
  public List<Candidate> propose(Goal goal) {
    GoalArguments arguments = source.at(goal);
    if (source.terms().graph().label(arguments.sequent().conclusion()) == Label.PRODUCT) { return List.of(); }
    return new ForGoal(arguments).all();
  }

  private final class ForGoal {
    private final SymbolGraph terms = source.terms();
    private final Graph graph = terms.graph();
    private final GoalArguments arguments;
    private final Sequent goal;
    private final List<Candidate> candidates = new ArrayList<>();

    ForGoal(GoalArguments arguments) { this.arguments = arguments; goal = arguments.sequent(); }

    List<Candidate> all() {
      compute();
      unfold();
      int inversions = 0;
      int disjunctions = 0;
      for (int fact : arguments.facts()) {
        if (goal.isSectionVariable(fact)) { continue; }
        modusPonens(fact);
        if (Connective.of(graph, goal.type(fact)) == Connective.OR) {
          offer(Signal.SPLIT_DISJUNCTION, 2 * disjunctions++, Tactic.of("destruct $", arguments.hypothesis(fact)));
        } else if (hasIndices(goal.type(fact))) {
          invert(fact, inversions++);
        }
      }
      if (hasIndices(goal.conclusion()) && cases(goal.conclusion()) == 1) {
        offer(Signal.ONLY_CONSTRUCTOR, 0, Tactic.of("econstructor"));
      }
      return candidates;
    }

    /** {@code simpl} also turns {@code 2 * x} into {@code x + (x + 0)}, so beside such a term the functions are named. */
    private void compute() {
      Set<Argument> functions = new LinkedHashSet<>();
      boolean computes = false;
      boolean spoilsArithmetic = false;
      for (int subterm : arguments.subterms()) {
        int inspected = terms.inspected(subterm);
        Symbol head = terms.head(subterm);
        if (inspected >= 0 && graph.isConstructed(inspected)) {
          if (Theories.isOnNumbers(head.name()) && (graph.arity(inspected) < 2 || graph.isConstructed(graph.child(inspected, 1)))) {
            spoilsArithmetic = true;
          } else {
            computes = true;
            if (head.isGlobal()) { arguments.global(head.name()).ifPresent(functions::add); }
          }
        }
        computes |= graph.label(subterm) == Label.APPLICATION && graph.label(graph.head(subterm)) == Label.LAMBDA;
      }
      if (computes) {
        String named = functions.isEmpty() ? "cbv beta iota in *" : "cbn [" + Tactic.holes(functions.size(), " ") + "] in *";
        offer(Signal.COMPUTE, 0, spoilsArithmetic ? Tactic.of(named, List.copyOf(functions)) : Tactic.of("simpl in *"));
      }
    }

    private void unfold() {
      Set<Argument> propositions = new LinkedHashSet<>();
      Set<Argument> tests = new LinkedHashSet<>();
      boolean isInFile = true;
      for (int subterm : arguments.subterms()) {
        Symbol head = terms.head(subterm);
        if (head.isGlobal() && head.mayUnfold() && source.isInPackage(head.name())) {
          if (head.hiddenConnective() != Connective.OTHER) {
            arguments.global(head.name()).ifPresent(propositions::add);
            isInFile &= source.isInFile(head.name());
          } else if (head.hidesMatch()) {
            arguments.global(head.name()).ifPresent(tests::add);
          }
        }
      }
      offerUnfolding(isInFile ? Signal.UNFOLD_FILES_PROPOSITIONS : Signal.UNFOLD_PROPOSITIONS, propositions);
      offerUnfolding(Signal.UNFOLD_TESTS, tests);
      Symbol top = terms.head(goal.conclusion());
      if (top.isAlias() && source.isInPackage(top.name())) {
        arguments.global(top.name()).ifPresent(it -> offerUnfolding(Signal.UNFOLD_ALIAS, Set.of(it)));
      }
    }

    private void offerUnfolding(Signal rule, Set<Argument> names) {
      if (!names.isEmpty()) {
        offer(rule, 0, Tactic.of("unfold " + Tactic.holes(names.size(), ", ") + " in *", List.copyOf(names)));
      }
    }

    private void modusPonens(int fact) {
      int statement = goal.type(fact);
      if (graph.label(statement) != Label.PRODUCT || !graph.isClosed(graph.child(statement, 1))) { return; }
      int premise = graph.child(statement, 0);
      if (Connective.of(graph, premise) == Connective.EQUALS && terms.fromEnd(premise, 0) == terms.fromEnd(premise, 1)) {
        offer(Signal.MODUS_PONENS, 0, Tactic.of("specialize ($ eq_refl)", arguments.hypothesis(fact)));
        return;
      }
      for (int other : arguments.facts()) {
        if (goal.type(other) == premise) {
          offer(Signal.MODUS_PONENS, 0, Tactic.of("specialize ($ $)", arguments.hypothesis(fact), arguments.hypothesis(other)));
          return;
        }
      }
    }

    /** Returns whether it is an inductive predicate with a constructor among its arguments. */
    private boolean hasIndices(int proposition) {
      Symbol head = terms.head(proposition);
      if (head.constructors().isEmpty() || Release.isInPrelude(head.name())) { return false; }
      for (int i = 1; i <= terms.arguments(proposition); i++) {
        if (graph.isConstructed(graph.child(proposition, i))) { return true; }
      }
      return false;
    }

    private int cases(int proposition) {
      int cases = 0;
      for (Constructor constructor : terms.head(proposition).constructors()) {
        cases += constructor.mayBuild(terms, proposition) ? 1 : 0;
      }
      return cases;
    }

    private void invert(int fact, int position) {
      Argument name = arguments.hypothesis(fact);
      int cases = cases(goal.type(fact));
      if (cases == 0) {
        offer(Signal.INVERT_IMPOSSIBLE, 0, Tactic.of("inversion $", name));
      } else {
        candidates.add(Candidate.byRule(Tactic.of("inversion $; clear $; subst", name, name), SOURCE, Signal.INVERT_KNOWN_CASES)
            .with(Signal.MORE_CASES, Math.log(cases)).with(Signal.POSITION, position));
      }
    }

    private void offer(Signal rule, int position, Tactic tactic) {
      candidates.add(Candidate.byRule(tactic, SOURCE, rule).with(Signal.POSITION, position));
    }
  }
}
