package proxima.predict.normalise;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import proxima.coq.graph.Graph;
import proxima.coq.graph.Sequent;
import proxima.coq.release.Release;
import proxima.coq.tactic.Argument;
import proxima.coq.tactic.Tactic;
import proxima.coq.wire.Wire.Label;
import proxima.predict.Generator;
import proxima.predict.logic.Connective;
import proxima.predict.logic.Theories;
import proxima.predict.premise.index.LemmaIndex;
import proxima.predict.rank.Candidate;
import proxima.predict.rank.Signal;
import proxima.predict.terms.Constructor;
import proxima.predict.terms.GoalArguments;
import proxima.predict.terms.Symbol;
import proxima.predict.terms.SymbolGraph;
import proxima.predict.terms.TermSource;
import proxima.search.prover.Goal;

/**
 * Proposes the bookkeeping that depends on definitions: computing, modus ponens, opening the
 * package's own propositions, and inversions that leave few cases.
 */
public record ComputingSteps(TermSource source, LemmaIndex lemmas) implements Generator {
  private static final String SOURCE = "normalising";

  @Override
  public List<Candidate> propose(Goal goal) {
    GoalArguments arguments = source.at(goal);
    if (arguments.isQuantified()) {
      return List.of();
    }
    return new ForGoal(arguments).all();
  }

  private final class ForGoal {
    private final SymbolGraph terms = source.terms();
    private final Graph graph = terms.graph();
    private final GoalArguments arguments;
    private final Sequent goal;
    private final List<Candidate> candidates = new ArrayList<>();

    ForGoal(GoalArguments arguments) {
      this.arguments = arguments;
      goal = arguments.sequent();
    }

    List<Candidate> all() {
      compute();
      unfold();
      int inversions = 0;
      int disjunctions = 0;
      for (int fact : arguments.facts()) {
        if (goal.isSectionVariable(fact)) {
          continue;
        }
        modusPonens(fact);
        if (Connective.of(graph, goal.type(fact)) == Connective.OR) {
          offer(
              Signal.SPLIT_DISJUNCTION,
              2 * disjunctions++,
              Tactic.of("destruct $", arguments.hypothesis(fact)));
        } else if (hasIndices(goal.type(fact))) {
          invert(fact, inversions++);
        }
      }
      if (hasIndices(goal.conclusion()) && cases(goal.conclusion()) == 1) {
        offer(Signal.ONLY_CONSTRUCTOR, 0, Tactic.of("econstructor"));
      }
      return candidates;
    }

    /**
     * {@code simpl} also turns {@code 2 * x} into {@code x + (x + 0)}, so beside such a term the
     * functions are named. It does worse to binary numbers, which a function may hide.
     */
    private void compute() {
      Set<Argument> functions = new LinkedHashSet<>();
      boolean computes = false;
      boolean spoilsArithmetic = false;
      for (int subterm : arguments.subterms()) {
        int inspected = terms.inspected(subterm);
        Symbol head = terms.head(subterm);
        if (inspected >= 0 && graph.isConstructed(inspected)) {
          if (Theories.isOnNumbers(head.name())
              && (graph.arity(inspected) < 2 || graph.isConstructed(graph.child(inspected, 1)))) {
            spoilsArithmetic = true;
          } else {
            computes = true;
            if (head.isGlobal()) {
              arguments.global(head.name()).ifPresent(functions::add);
            }
          }
        }
        computes |=
            graph.label(subterm) == Label.APPLICATION
                && graph.label(graph.head(subterm)) == Label.LAMBDA;
      }
      if (computes) {
        spoilsArithmetic |= !functions.isEmpty() && hasBinaryNumbers();
        String named =
            functions.isEmpty()
                ? "cbv beta iota in *"
                : "cbn [" + Tactic.holes(functions.size(), " ") + "] in *";
        offer(
            Signal.COMPUTE,
            0,
            spoilsArithmetic ? Tactic.of(named, List.copyOf(functions)) : Tactic.of("simpl in *"));
      }
    }

    private boolean hasBinaryNumbers() {
      return IntStream.concat(
              arguments.subterms().intStream(), IntStream.range(0, goal.size()).map(goal::type))
          .anyMatch(it -> Theories.isOnBinaryNumbers(terms.head(it).name()));
    }

    private void unfold() {
      Set<Symbol> propositions = new LinkedHashSet<>();
      Set<Symbol> tests = new LinkedHashSet<>();
      for (int subterm : arguments.subterms()) {
        Symbol head = terms.head(subterm);
        if (head.isGlobal() && head.mayUnfold() && source.isInPackage(head.name())) {
          if (head.hiddenConnective() != Connective.OTHER) {
            propositions.add(head);
          } else if (head.hidesMatch()) {
            tests.add(head);
          }
        }
      }
      offerUnfolding(Signal.UNFOLD_PROPOSITIONS, propositions);
      offerUnfolding(Signal.UNFOLD_TESTS, tests);
    }

    private void offerUnfolding(Signal rule, Set<Symbol> definitions) {
      List<Argument> names =
          definitions.stream().flatMap(it -> arguments.global(it.name()).stream()).toList();
      double most = definitions.stream().mapToDouble(lemmas::abundance).max().orElse(0);
      if (!names.isEmpty()) {
        candidates.add(
            Candidate.byRule(
                    Tactic.of("unfold " + Tactic.holes(names.size(), ", ") + " in *", names),
                    SOURCE,
                    rule)
                .with(Signal.MANY_LEMMAS, most)
                .with(
                    Signal.FROM_ANOTHER_FILE,
                    !definitions.stream().allMatch(it -> source.isInFile(it.name()))));
      }
    }

    private void modusPonens(int fact) {
      int statement = goal.type(fact);
      int rest = statement;
      while (graph.label(rest) == Label.PRODUCT
          && (terms.freeIndices(graph.child(rest, 1)) & 1) != 0) {
        rest = graph.child(rest, 1);
      }
      if (graph.label(rest) != Label.PRODUCT) {
        return;
      }
      int premise = graph.child(rest, 0);
      if (holdsByMatching(premise)) {
        offer(
            Signal.MODUS_PONENS,
            0,
            Tactic.of("specialize $ with (1 := eq_refl)", arguments.hypothesis(fact)));
      }
      for (int other : arguments.facts()) {
        if (goal.type(other) == premise && rest == statement) {
          offer(
              Signal.MODUS_PONENS,
              0,
              Tactic.of(
                  "specialize ($ $)", arguments.hypothesis(fact), arguments.hypothesis(other)));
          return;
        }
      }
    }

    /** An induction hypothesis has such an equation for each index that was remembered. */
    private boolean holdsByMatching(int premise) {
      if (Connective.of(graph, premise) != Connective.EQUALS) {
        return false;
      }
      int left = terms.fromEnd(premise, 1);
      int right = terms.fromEnd(premise, 0);
      return left == right
          || (graph.isClosed(left)
              && !graph.isClosed(right)
              && terms.head(left) == terms.head(right));
    }

    /** Returns whether it is an inductive predicate with a constructor among its arguments. */
    private boolean hasIndices(int proposition) {
      Symbol head = terms.head(proposition);
      if (head.constructors().isEmpty() || Release.isInPrelude(head.name())) {
        return false;
      }
      for (int i = 1; i <= terms.arguments(proposition); i++) {
        if (graph.isConstructed(graph.child(proposition, i))) {
          return true;
        }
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
        candidates.add(
            Candidate.byRule(
                    Tactic.of("inversion $; clear $; subst", name, name),
                    SOURCE,
                    Signal.INVERT_KNOWN_CASES)
                .with(Signal.MORE_CASES, Math.log(cases))
                .with(Signal.POSITION, position));
      }
    }

    private void offer(Signal rule, int position, Tactic tactic) {
      candidates.add(Candidate.byRule(tactic, SOURCE, rule).with(Signal.POSITION, position));
    }
  }
}
