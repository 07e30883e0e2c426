package proxima.predict.closer;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import proxima.predict.firstorder.Term;
import proxima.predict.terms.Symbol;

/** Finds the instances of triggers in an {@link EGraph}, which must not change meanwhile. */
final class EMatcher {
  /** Receives the node of each variable, or -1, and the latest generation among those matched. */
  interface Visitor {
    void visit(int[] values, int generation);
  }

  /** What is left to match. A pattern with no class may be in any. */
  private record Task(Term pattern, int root, boolean mustHold, @Nullable Task rest) {}

  private static final int ANY = -1;

  /** One trigger gets this many steps, so that it cannot keep the others from their turn. */
  private static final int MOST_STEPS = 4000;

  private final EGraph graph;
  private final Work work;
  private final Map<Symbol, IntArrayList> byHead = new LinkedHashMap<>();

  // The nodes of each class form a list, from the oldest, which ends in -1.
  private final int[] firstMember;
  private final int[] nextMember;

  private int[] values = {};
  private Visitor visitor = (unusedValues, unusedGeneration) -> {};
  private int stepsLeft;

  EMatcher(EGraph graph, Work work) {
    this.graph = graph;
    this.work = work;
    firstMember = new int[graph.size()];
    nextMember = new int[graph.size()];
    Arrays.fill(firstMember, -1);
    for (int node = graph.size() - 1; node >= 0; node--) {
      if (!graph.isDuplicate(node)) {
        nextMember[node] = firstMember[graph.root(node)];
        firstMember[graph.root(node)] = node;
      }
    }
    for (int node = 0; node < graph.size(); node++) {
      if (!graph.isDuplicate(node)) {
        byHead.computeIfAbsent(graph.term(node).head, unused -> new IntArrayList()).add(node);
      }
    }
    work.spend(graph.size());
  }

  Set<Symbol> heads() {
    return byHead.keySet();
  }

  void match(List<Trigger.Part> trigger, int variables, Visitor found) {
    Task tasks = null;
    for (int i = trigger.size() - 1; i >= 0; i--) {
      tasks = new Task(trigger.get(i).pattern(), ANY, trigger.get(i).mustHold(), tasks);
    }
    values = new int[variables];
    Arrays.fill(values, -1);
    visitor = found;
    stepsLeft = MOST_STEPS;
    solve(tasks, 0);
    work.spend(MOST_STEPS - stepsLeft);
  }

  private void solve(@Nullable Task task, int generation) {
    if (task == null) {
      visitor.visit(values, generation);
    } else if (--stepsLeft < 0) {
      stepsLeft = 0;
    } else if (task.mustHold && task.pattern.kind == Term.Kind.EQUATION) {
      solveEquation(task, generation);
    } else if (task.root == ANY) {
      for (int node : byHead.getOrDefault(task.pattern.head, new IntArrayList())) {
        if (!task.mustHold || graph.fact(node) != null) {
          solveAt(task.pattern, node, task.rest, generation);
        }
      }
    } else if (task.pattern.kind == Term.Kind.VARIABLE) {
      bind(task.pattern.number, task.root, task.rest, generation);
    } else {
      int root = graph.root(task.root);
      for (int node = firstMember[root]; node >= 0; node = nextMember[node]) {
        solveAt(task.pattern, node, task.rest, generation);
      }
    }
  }

  private void bind(int variable, int node, @Nullable Task rest, int generation) {
    if (values[variable] < 0) {
      values[variable] = node;
      solve(rest, generation);
      values[variable] = -1;
    } else if (graph.root(values[variable]) == graph.root(node)) {
      solve(rest, generation);
    }
  }

  /** An equation holds if its sides match in one class. */
  private void solveEquation(Task task, int generation) {
    Term left = task.pattern.left();
    Term right = task.pattern.right();
    boolean startsLeft = left.head != Symbol.NONE && (!left.isValue || right.head == Symbol.NONE);
    Term first = startsLeft ? left : right;
    Term second = startsLeft ? right : left;
    for (int node : byHead.getOrDefault(first.head, new IntArrayList())) {
      if (first.head != Symbol.NONE) {
        // A variable for the whole class is of most use as another term than the one matched.
        int root = graph.root(node);
        int other = firstMember[root] == node ? nextMember[node] : firstMember[root];
        if (other >= 0 || second.kind != Term.Kind.VARIABLE) {
          Task rest = new Task(second, other >= 0 ? other : node, false, task.rest);
          solveAt(first, node, rest, generation);
        }
      }
    }
  }

  private void solveAt(Term pattern, int node, @Nullable Task rest, int generation) {
    Term term = graph.term(node);
    stepsLeft -= stepsLeft > 0 ? 1 : 0;
    boolean callsVariable =
        pattern.kind == Term.Kind.APPLIED
            && term.kind == Term.Kind.CALL
            && term.arity() == pattern.arity() - 1;
    int function = callsVariable ? graph.nodeOf(Term.call(term.head)) : -1;
    if (function < 0 && (!pattern.hasHeadOf(term) || pattern.kind == Term.Kind.EXISTS)) {
      return;
    } else if (pattern.type != Symbol.NONE && pattern.type != term.type) {
      return;
    }
    int skipped = function < 0 ? 0 : 1;
    Task tasks = rest;
    for (int i = term.arity() - 1; i >= 0; i--) {
      if (!pattern.argument(i + skipped).isHole()) {
        tasks = new Task(pattern.argument(i + skipped), graph.child(node, i), false, tasks);
      }
    }
    solve(
        function < 0 ? tasks : new Task(pattern.argument(0), function, false, tasks),
        Math.max(generation, graph.generation(node)));
  }
}
