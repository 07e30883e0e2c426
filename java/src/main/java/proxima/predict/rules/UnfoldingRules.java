package proxima.predict.rules;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import proxima.coq.graph.GlobalName;
import proxima.coq.graph.Graph;
import proxima.coq.graph.Sequent;
import proxima.coq.release.Release;
import proxima.coq.tactic.Argument;
import proxima.coq.tactic.Tactic;
import proxima.coq.wire.Wire.Label;
import proxima.predict.Generator;
import proxima.predict.Scope;
import proxima.predict.logic.Connective;
import proxima.predict.rank.Candidate;
import proxima.predict.rank.Signal;
import proxima.predict.terms.GoalTerms;
import proxima.predict.terms.Symbol;
import proxima.predict.terms.SymbolGraph;
import proxima.search.prover.Goal;

/**
 * Proposes steps that open the goal's definitions: unfolding them, taking apart the connectives
 * that they hide, and splitting on what they recurse or match on.
 *
 * @param library the name of the library that the goal stands in
 * @param abundance how far the package's lemmas about a symbol exceed a few
 */
public record UnfoldingRules(
    SymbolGraph terms, Scope scope, String library, ToDoubleFunction<Symbol> abundance)
    implements Generator {
  private static final String SOURCE = "unfolding rules";
  private static final int MOST_OF_A_KIND = 4;
  private static final int MOST_GENERALISED = 4;
  private static final int NEWEST_HYPOTHESES = 6;
  private static final int SUBTERMS_IN_HYPOTHESIS = 24;
  private static final int SUBTERMS_IN_DERIVATION = 64;

  @Override
  public List<Candidate> propose(Goal goal) {
    return new ForGoal(GoalTerms.of(terms, goal.node())).all();
  }

  private final class ForGoal {
    private final Graph graph = terms.graph();
    private final Sequent goal;
    private final IntArrayList inConclusion;
    private final IntArrayList inHypotheses = new IntArrayList();
    private final IntArrayList newest = new IntArrayList();
    private final List<Candidate> candidates = new ArrayList<>();

    ForGoal(GoalTerms read) {
      goal = read.sequent();
      inConclusion = read.subterms();
      for (int i = goal.size() - 1; i >= 0 && newest.size() < NEWEST_HYPOTHESES; i--) {
        newest.add(i);
        if (!terms.head(graph.conclusion(goal.type(i))).isType()) {
          inHypotheses.addAll(terms.subterms(goal.type(i), SUBTERMS_IN_HYPOTHESIS));
        }
      }
    }

    List<Candidate> all() {
      unfoldInHypotheses(unfoldInConclusion());
      splitOnInspectedTerms(inConclusion, false);
      splitOnInspectedTerms(inHypotheses, true);
      inductOnDerivations();
      int opened = candidates.size();
      openHiddenConclusion();
      candidates
          .subList(opened, candidates.size())
          .replaceAll(it -> weighed(it, goal.conclusion()));
      openHiddenHypotheses();
      return candidates;
    }

    /** Returns the definitions of the goal's package that it has proposed to unfold. */
    private Set<Argument> unfoldInConclusion() {
      Set<Argument> own = new LinkedHashSet<>();
      int count = 0;
      for (Symbol symbol : terms.symbols(inConclusion)) {
        Optional<Argument> name = count < MOST_OF_A_KIND ? unfoldable(symbol) : Optional.empty();
        if (name.isPresent()) {
          offer(
              isOwn(symbol) ? Signal.UNFOLD_OWN : Signal.UNFOLD_FOREIGN,
              count++,
              Tactic.of("unfold $", name.get()));
          name.filter(unused -> isOwn(symbol)).ifPresent(own::add);
        }
      }
      if (own.size() > 1) {
        offer(
            Signal.UNFOLD_OWN,
            0,
            Tactic.of("unfold " + Tactic.holes(own.size(), ", "), List.copyOf(own)));
      }
      return own;
    }

    private void unfoldInHypotheses(Set<Argument> alsoInConclusion) {
      int count = 0;
      for (Symbol symbol : terms.symbols(inHypotheses)) {
        Optional<Argument> name =
            count < MOST_OF_A_KIND && isOwn(symbol) ? unfoldable(symbol) : Optional.empty();
        if (name.isPresent()) {
          Signal rule =
              alsoInConclusion.contains(name.get())
                  ? Signal.UNFOLD_EVERYWHERE
                  : Signal.UNFOLD_IN_HYPOTHESES;
          offer(rule, count++, Tactic.of("unfold $ in *", name.get()));
        }
      }
    }

    private Optional<Argument> unfoldable(Symbol symbol) {
      boolean isDefinition = symbol.isGlobal() && symbol.mayUnfold();
      return isDefinition && !symbol.isRecursive() && !symbol.isType()
          ? argument(symbol)
          : Optional.empty();
    }

    private void splitOnInspectedTerms(IntArrayList subterms, boolean isInHypothesis) {
      IntArrayList seen = new IntArrayList();
      for (int i = 0; i < subterms.size() && seen.size() < MOST_OF_A_KIND; i++) {
        int inspected = terms.inspected(subterms.getInt(i));
        if (inspected >= 0 && !seen.contains(inspected)) {
          boolean isFirst = seen.isEmpty() && !isInHypothesis;
          List<Candidate> splits = splits(subterms.getInt(i), inspected, isInHypothesis, isFirst);
          for (Candidate split : splits) {
            candidates.add(
                split
                    .with(Signal.POSITION, seen.size())
                    .with(Signal.FOUND_IN_HYPOTHESIS, isInHypothesis));
          }
          if (!splits.isEmpty()) {
            seen.add(inspected);
          }
        }
      }
    }

    private List<Candidate> splits(
        int term, int inspected, boolean isInHypothesis, boolean isFirst) {
      if (graph.label(inspected) == Label.VARIABLE) {
        String name = graph.text(inspected);
        return terms.head(term).isRecursive()
            ? onRecursiveArgument(name)
            : onMatchedVariable(name, isFirst);
      } else if (graph.label(graph.head(inspected)) == Label.CONSTRUCTOR) {
        return List.of(
            candidate(
                Signal.SIMPL_OF_CONSTRUCTOR, Tactic.of(isInHypothesis ? "simpl in *" : "simpl")));
      } else if (graph.label(term) == Label.CASES && graph.isClosed(inspected)) {
        // Given only the function, destruct finds its arguments in the goal.
        return argument(terms.head(inspected))
            .map(test -> candidate(Signal.DESTRUCT_TEST, Tactic.of("destruct $ eqn:?", test)))
            .stream()
            .toList();
      }
      return List.of();
    }

    private List<Candidate> onRecursiveArgument(String name) {
      Argument variable = new Argument.Hypothesis(name);
      List<Candidate> splits = new ArrayList<>();
      splits.add(candidate(Signal.DESTRUCT_RECURSIVE_ARGUMENT, Tactic.of("destruct $", variable)));
      generalInduction(name, Set.of(name))
          .ifPresent(
              tactic -> splits.add(candidate(Signal.INDUCTION_ON_RECURSIVE_ARGUMENT, tactic)));
      return splits;
    }

    /** The first such variable is also split together with all of its type, as in a boolean law. */
    private List<Candidate> onMatchedVariable(String name, boolean isFirst) {
      List<Candidate> splits = new ArrayList<>();
      splits.add(
          candidate(
              Signal.DESTRUCT_MATCHED_VARIABLE,
              Tactic.of("destruct $", new Argument.Hypothesis(name))));
      int subject = goal.find(name);
      List<Argument> alike = new ArrayList<>();
      for (Symbol symbol : terms.symbols(inConclusion)) {
        int place = goal.find(symbol.name());
        if (subject >= 0 && place >= 0 && goal.type(place) == goal.type(subject)) {
          alike.add(hypothesis(place));
        }
      }
      if (isFirst && alike.size() > 1 && alike.size() <= MOST_OF_A_KIND) {
        String template = "destruct " + Tactic.holes(alike.size(), ", ") + "; simpl in *";
        splits.add(candidate(Signal.DESTRUCT_MATCHED_VARIABLE, Tactic.of(template, alike)));
      }
      return splits;
    }

    /** A derivation is a hypothesis of an inductive predicate, such as {@code n <= m}. */
    private void inductOnDerivations() {
      for (int place : newest) {
        int statement = goal.type(place);
        Symbol head = terms.head(statement);
        if (graph.label(graph.head(statement)) == Label.INDUCTIVE
            && !head.isType()
            && isOwn(head)) {
          Set<String> indices = new HashSet<>();
          for (Symbol symbol : terms.symbols(terms.subterms(statement, SUBTERMS_IN_DERIVATION))) {
            indices.add(symbol.name());
          }
          generalInduction(goal.name(place), indices)
              .ifPresent(tactic -> offer(Signal.INDUCTION_ON_DERIVATION, 0, tactic));
        }
      }
    }

    /**
     * Returns an induction whose hypothesis holds for all values of the other variables, if any.
     */
    private Optional<Tactic> generalInduction(String subject, Set<String> fixed) {
      List<Argument> arguments = new ArrayList<>();
      for (Symbol symbol : terms.symbols(inConclusion)) {
        int place = goal.find(symbol.name());
        if (place >= 0
            && !fixed.contains(symbol.name())
            && !goal.isSectionVariable(place)
            && terms.head(goal.type(place)).isType()
            && arguments.size() < MOST_GENERALISED) {
          arguments.add(hypothesis(place));
        }
      }
      if (arguments.isEmpty()) {
        return Optional.empty();
      }
      String template = "generalize dependent $; ".repeat(arguments.size()) + "induction $";
      arguments.add(new Argument.Hypothesis(subject));
      return Optional.of(Tactic.of(template, arguments));
    }

    private void openHiddenConclusion() {
      switch (hiddenConnective(goal.conclusion())) {
        case FORALL -> offer(Signal.OPEN_HIDDEN_QUANTIFIER, 0, Tactic.of("intro"));
        case AND -> offer(Signal.OPEN_HIDDEN_SAFELY, 0, Tactic.of("split"));
        case EXISTS -> offer(Signal.OPEN_HIDDEN_SAFELY, 0, Tactic.of("eexists"));
        case OR -> {
          offer(Signal.OPEN_HIDDEN_WITH_CHOICE, 0, Tactic.of("left"));
          offer(Signal.OPEN_HIDDEN_WITH_CHOICE, 0, Tactic.of("right"));
        }
        case RECORD -> offer(Signal.OPEN_HIDDEN_WITH_CHOICE, 0, Tactic.of("econstructor"));
        default -> {}
      }
    }

    private void openHiddenHypotheses() {
      int count = 0;
      List<Argument> pairs = new ArrayList<>();
      for (int place : newest) {
        if (terms.unfoldedConnective(goal.type(place)).isPair()) {
          pairs.add(0, hypothesis(place));
        }
        Connective hidden = hiddenConnective(goal.type(place));
        boolean isRecord = hidden == Connective.RECORD && !goal.isSectionVariable(place);
        if (hidden.isPair() || hidden == Connective.OR || isRecord) {
          Signal rule =
              hidden.isPair() ? Signal.OPEN_HIDDEN_SAFELY : Signal.OPEN_HIDDEN_WITH_CHOICE;
          // The order in which hypotheses are opened does not matter, so later ones count double.
          candidates.add(
              weighed(
                  candidate(rule, Tactic.of("destruct $", hypothesis(place)))
                      .with(Signal.POSITION, 2 * count++),
                  goal.type(place)));
        }
      }
      if (pairs.size() > 1) {
        Tactic all = Tactic.of("destruct " + Tactic.holes(pairs.size(), ", "), pairs);
        candidates.add(
            weighed(
                candidate(Signal.DESTRUCT_ALL_PAIRS, all),
                goal.type(goal.find(pairs.get(0).text()))));
      }
    }

    /** The prelude's own definitions, such as {@code iff}, are left to {@link StructuralRules}. */
    private Connective hiddenConnective(int proposition) {
      Symbol head = terms.head(proposition);
      return Release.isInPrelude(head.name()) ? Connective.OTHER : head.hiddenConnective();
    }

    /** Opening a definition counts half as much against it as unfolding it everywhere. */
    private Candidate weighed(Candidate opening, int proposition) {
      Symbol head = terms.head(proposition);
      return opening.with(
          Signal.MANY_LEMMAS,
          head.connective() == Connective.OTHER ? abundance.applyAsDouble(head) / 2 : 0);
    }

    private boolean isOwn(Symbol symbol) {
      return GlobalName.inSamePackage(symbol.name(), library);
    }

    private Argument hypothesis(int place) {
      return new Argument.Hypothesis(goal.name(place));
    }

    /** Returns nothing for a symbol that has no name at the goal. */
    private Optional<Argument> argument(Symbol symbol) {
      Argument argument =
          symbol.isGlobal()
              ? new Argument.Global(scope.spelling(symbol.name()))
              : new Argument.Hypothesis(symbol.name());
      return argument.text().isEmpty() ? Optional.empty() : Optional.of(argument);
    }

    private Candidate candidate(Signal rule, Tactic tactic) {
      return Candidate.byRule(tactic, SOURCE, rule);
    }

    private void offer(Signal rule, int position, Tactic tactic) {
      candidates.add(candidate(rule, tactic).with(Signal.POSITION, position));
    }
  }
}
