package proxima.predict.closer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import proxima.predict.firstorder.Term;
import proxima.predict.terms.Symbol;

/**
 * Orders the equations of a proof into rewrites of its goal. Coq's {@code rewrite} replaces every
 * occurrence of an instance, so the order of the e-graph's own explanation would often fail.
 */
final class RewriteChain {
  private static final int MOST_STATES = 600;

  // A step counts this much beside the size of what still differs. Readers expect steps to go
  // forward.
  private static final int COST_OF_STEP = 3;
  private static final int COST_OF_TURNING = 1;
  private static final int COST_OF_FOLDING = 30;

  /** A step that replaces {@code from} in {@code before}. The fact has the step's own values. */
  record Link(Term before, Proof.Fact fact, boolean isBackward, Term from, Term to) {
    int cost() {
      boolean computes = fact.clause().use == Clause.Use.COMPUTATION;
      return COST_OF_STEP + (!isBackward ? 0 : computes ? COST_OF_FOLDING : COST_OF_TURNING);
    }

    /** Returns whether Coq would choose this instance if the lemma had no arguments. */
    boolean isFirstMatch() {
      Clause clause = fact.clause();
      Term pattern = clause.side(isBackward);
      return pattern.variables == clause.variables
          && pattern.head != Symbol.NONE
          && before.subterms().stream()
              .filter(it -> pattern.matches(it, clause.noValues()))
              .findFirst()
              .filter(from::isSame)
              .isPresent();
    }
  }

  private record State(Term goal, List<Link> links, int cost, int number) {}

  private final EGraph graph;
  private final List<Proof.Fact> equations;
  private final @Nullable Term target;

  private RewriteChain(EGraph graph, List<Proof.Fact> equations, @Nullable Term target) {
    this.graph = graph;
    this.equations = equations;
    this.target = target;
  }

  /**
   * Returns the steps that turn the goal into the target, or without one make its sides the same.
   */
  static Optional<List<Link>> find(
      Term goal, @Nullable Term target, List<Proof.Fact> equations, EGraph graph) {
    return new RewriteChain(graph, equations, target).search(goal);
  }

  private Optional<List<Link>> search(Term start) {
    PriorityQueue<State> queue =
        new PriorityQueue<>(Comparator.comparingInt(State::cost).thenComparingInt(State::number));
    Set<Term> seen = new HashSet<>(Set.of(start));
    queue.add(new State(start, List.of(), 0, 0));
    while (!queue.isEmpty()) {
      State state = queue.remove();
      if (distance(state.goal) == 0) {
        return Optional.of(state.links);
      }
      for (Link link : seen.size() < MOST_STATES ? links(state.goal) : List.<Link>of()) {
        Term next = state.goal.replace(link.from, link.to);
        if (seen.add(next)) {
          List<Link> links = new ArrayList<>(state.links);
          links.add(link);
          int cost = links.stream().mapToInt(Link::cost).sum() + distance(next);
          queue.add(new State(next, links, cost, seen.size()));
        }
      }
    }
    return Optional.empty();
  }

  private int distance(Term goal) {
    return target == null ? difference(goal.left(), goal.right()) : difference(goal, target);
  }

  private static int difference(Term one, Term other) {
    if (one.isSame(other)) {
      return 0;
    } else if (!one.hasHeadOf(other)) {
      return one.size + other.size;
    }
    int sum = 0;
    for (int i = 0; i < one.arity(); i++) {
      sum += difference(one.argument(i), other.argument(i));
    }
    return sum;
  }

  private List<Link> links(Term goal) {
    List<Link> links = new ArrayList<>();
    for (Term subterm : goal.subterms()) {
      for (int i = 0; i < 2 * equations.size() && !subterm.isValue; i++) {
        boolean isBackward = i >= equations.size();
        Proof.Fact fact = fitted(equations.get(i % equations.size()), isBackward, subterm);
        if (fact != null) {
          Term to = isBackward ? fact.statement().left() : fact.statement().right();
          links.add(new Link(goal, fact, isBackward, subterm, to));
        }
      }
    }
    return links;
  }

  /** An equation without conditions also serves with other values from the same classes. */
  private Proof.@Nullable Fact fitted(Proof.Fact fact, boolean isBackward, Term subterm) {
    Clause clause = fact.clause();
    if (subterm.isSame(isBackward ? fact.statement().right() : fact.statement().left())) {
      return fact;
    }
    Term[] values = clause.noValues();
    Term pattern = clause.side(isBackward);
    if (!clause.conditions.isEmpty()
        || clause.variables == 0
        || !pattern.matches(subterm, values)) {
      return null;
    }
    for (int i = 0; i < values.length; i++) {
      Term own = fact.values().get(i);
      if (values[i] == null) {
        values[i] = own;
      } else if (!graph.areEqual(values[i], own)) {
        return null;
      }
    }
    return new Proof.Fact(
        clause.conclusion.instantiate(values), clause, List.of(values), List.of());
  }
}
