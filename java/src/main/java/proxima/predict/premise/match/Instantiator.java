package proxima.predict.premise.match;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import proxima.coq.graph.Graph;
import proxima.coq.wire.Wire.Label;
import proxima.predict.logic.Connective;
import proxima.predict.logic.Theories;
import proxima.predict.premise.index.InstanceIndex;
import proxima.predict.premise.index.Premise;
import proxima.predict.premise.index.Premise.Rule;
import proxima.predict.premise.index.PremiseUse;
import proxima.predict.premise.index.Triggers;
import proxima.predict.terms.GoalArguments;
import proxima.predict.terms.Symbol;
import proxima.predict.terms.SymbolGraph;

/**
 * Finds the instances of premises at one goal, as an SMT solver does. Conditions are matched
 * against the hypotheses and triggers against the subterms, until every variable has a value.
 */
public final class Instantiator {
  private static final int MOST_INSTANCES = 6;
  private static final int MOST_MATCHES = 60;
  private static final int MOST_GUESSES = 3;

  private final SymbolGraph terms;
  private final GoalArguments goal;
  private final PatternMatcher matcher;
  private final Map<Premise, List<Rule>> knownTriggers;

  // These hold the goal's applications that have no bound variable.
  private final IntList calls = new IntArrayList();
  private final Map<Symbol, IntList> byHead = new HashMap<>();

  /** {@code knownTriggers} is filled as needed, and can serve all the goals of a search. */
  public Instantiator(
      SymbolGraph terms, GoalArguments goal, Map<Premise, List<Rule>> knownTriggers) {
    this.knownTriggers = knownTriggers;
    this.terms = terms;
    this.goal = goal;
    matcher = new PatternMatcher(terms);
    for (int subterm : goal.subterms()) {
      if (terms.arguments(subterm) > 0 && terms.graph().isClosed(subterm)) {
        calls.add(subterm);
        byHead.computeIfAbsent(terms.head(subterm), unused -> new IntArrayList()).add(subterm);
      }
    }
  }

  /** Returns the lemmas that have a trigger or a condition in the goal. */
  public Set<Premise> lemmasIn(InstanceIndex index) {
    Set<Premise> lemmas = new LinkedHashSet<>();
    for (int call : calls) {
      addMatching(index, PremiseUse.REWRITE, call, lemmas);
    }
    for (int fact : goal.facts()) {
      addMatching(index, PremiseUse.FORWARD, goal.sequent().type(fact), lemmas);
    }
    return lemmas;
  }

  private void addMatching(InstanceIndex index, PremiseUse use, int term, Set<Premise> into) {
    List<Rule> rules = new ArrayList<>();
    index.rules.find(use, terms.head(term), terms.signature(term), rules);
    for (Rule rule : rules) {
      if (!into.contains(rule.premise()) && matcher.start(rule, term, 0)) {
        into.add(rule.premise());
      }
    }
  }

  /** Returns the instances that the goal does not have yet. */
  public List<Instance> of(Premise premise) {
    if (Long.bitCount(premise.variables | premise.conditions) != premise.binders.length) {
      return List.of();
    }
    return new ForPremise(premise).all();
  }

  private final class ForPremise {
    private final Premise premise;
    private final List<Rule> triggers;
    private final Map<IntList, Instance> found = new LinkedHashMap<>();
    private int matches;

    ForPremise(Premise premise) {
      this.premise = premise;
      triggers = knownTriggers.computeIfAbsent(premise, Triggers::of);
    }

    List<Instance> all() {
      matcher.begin(premise);
      meet(0, false);
      trigger(0);
      int unbound = matcher.firstUnbound(premise.variables);
      if (found.isEmpty()
          && Instance.isHypothesis(premise)
          && matcher.unbound(premise.variables) == 1) {
        goal.subtermsOfType(premise.binders[unbound])
            .intStream()
            .limit(MOST_GUESSES)
            .forEach(
                term -> {
                  matcher.assign(unbound, term);
                  finish();
                });
      }
      return List.copyOf(found.values());
    }

    /**
     * Meets each condition from this binder on with a hypothesis, but leaves arithmetic for later.
     */
    private void meet(int binder, boolean hasMetOne) {
      if (binder == premise.binders.length) {
        if (hasMetOne) {
          trigger(0);
        }
      } else if (!premise.isCondition(binder)
          || (Theories.relatesNumbers(premise.terms.graph(), premise.binders[binder])
              && !Instance.isHypothesis(premise))) {
        meet(binder + 1, hasMetOne);
      } else {
        for (int fact : goal.facts()) {
          extend(
              premise.binders[binder],
              binder,
              goal.sequent().type(fact),
              () -> meet(binder + 1, true));
        }
      }
    }

    private void trigger(int next) {
      int unbound = matcher.unbound(premise.variables);
      if (unbound == 0) {
        finish();
      } else if (next < triggers.size()) {
        Rule rule = triggers.get(next);
        for (int term : byHead.getOrDefault(premise.terms.head(rule.pattern()), IntList.of())) {
          extend(
              rule.pattern(),
              rule.depth(),
              term,
              () -> {
                if (matcher.unbound(premise.variables) < unbound) {
                  trigger(next + 1);
                }
              });
        }
        trigger(next + 1);
      }
    }

    private void extend(int pattern, int depth, int term, Runnable then) {
      if (matches < MOST_MATCHES
          && found.size() < MOST_INSTANCES
          && premise.terms.head(pattern) == terms.head(term)) {
        int[] before = matcher.bindings();
        if (matcher.extend(pattern, depth, term)) {
          matches++;
          then.run();
          matcher.restore(before);
        }
      }
    }

    private void finish() {
      int[] before = matcher.bindings();
      IntList values = IntArrayList.of(before.clone());
      if (factFor(firstPart(premise.conclusion), before.length) < 0 && !isTrivial(before)) {
        for (int binder = 0; binder < before.length; binder++) {
          if (premise.isCondition(binder)) {
            values.set(binder, factFor(premise.binders[binder], binder));
          }
        }
        found.putIfAbsent(values, new Instance(premise, values, newTerms()));
      }
      matcher.restore(before);
    }

    private int firstPart(int proposition) {
      SymbolGraph own = premise.terms;
      return own.head(proposition).connective() == Connective.AND && own.arguments(proposition) == 2
          ? own.fromEnd(proposition, 1)
          : proposition;
    }

    /**
     * Returns whether the conclusion relates a term to itself, or one function of it to the same.
     */
    private boolean isTrivial(int[] values) {
      SymbolGraph own = premise.terms;
      return own.arguments(premise.conclusion) > 1
          && isSame(own.fromEnd(premise.conclusion, 0), own.fromEnd(premise.conclusion, 1), values);
    }

    private boolean isSame(int left, int right, int[] values) {
      Graph graph = premise.terms.graph();
      if (left == right || graph.label(left) == Label.BOUND || graph.label(right) == Label.BOUND) {
        return left == right
            || (valueOf(left, values) >= 0 && valueOf(left, values) == valueOf(right, values));
      }
      return graph.label(left) == Label.APPLICATION
          && graph.label(right) == Label.APPLICATION
          && graph.arity(left) == graph.arity(right)
          && IntStream.range(0, graph.arity(left))
              .allMatch(i -> isSame(graph.child(left, i), graph.child(right, i), values));
    }

    private int valueOf(int term, int[] values) {
      Graph graph = premise.terms.graph();
      return graph.label(term) == Label.BOUND
          ? values[values.length - graph.payload(term)]
          : premise.terms == terms && graph.isClosed(term) ? term : -1;
    }

    private int factFor(int pattern, int depth) {
      for (int fact : goal.facts()) {
        if (matcher.extend(pattern, depth, goal.sequent().type(fact))) {
          return fact;
        }
      }
      return -1;
    }

    private int newTerms() {
      int count = 0;
      for (Rule rule : triggers) {
        IntList alike = byHead.getOrDefault(premise.terms.head(rule.pattern()), IntList.of());
        count +=
            alike.intStream().anyMatch(term -> matcher.extend(rule.pattern(), rule.depth(), term))
                ? 0
                : 1;
      }
      return count;
    }
  }
}
