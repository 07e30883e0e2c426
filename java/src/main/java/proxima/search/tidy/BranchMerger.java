package proxima.search.tidy;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import proxima.script.Script;
import proxima.script.Script.Branches;
import proxima.script.Script.Step;
import proxima.script.Script.Try;
import proxima.search.prover.Goal;
import proxima.search.tidy.run.Contexts;
import proxima.search.tidy.run.PendingGoals;
import proxima.search.tidy.run.ProofTree;
import proxima.search.tidy.run.StepRunner;

/**
 * Writes once what the cases of a step have in common: {@code t; [simpl; a | simpl; b]} becomes
 * {@code t; simpl; [a | b]}, and {@code t; [a | b | a]} becomes {@code t; a} or {@code t; try a;
 * b}.
 */
record BranchMerger(StepRunner runner, Contexts contexts) {
  private static final int LONGEST_SHARED_CLOSER = 3;
  private static final int MOST_CLOSERS_TRIED = 3;

  /** These cannot fail, and so need no {@code try}. */
  private static final Set<String> TOTAL = Set.of("auto", "eauto", "trivial");

  Script merge(ProofTree tree) {
    Goal goal = tree.goal();
    List<Script> parts = new ArrayList<>(List.of(tree.tactic()));
    parts.addAll(
        goal == null || tree.sharesEvars() || !tree.isAlone()
            ? each(tree.branches(), tree.sharesEvars())
            : together(tree.branches(), goal));
    return Script.then(parts);
  }

  private List<Script> each(List<ProofTree> cases, boolean sharesEvars) {
    return cases.isEmpty()
        ? List.of()
        : List.of(new Branches(cases.stream().map(this::merge).toList(), sharesEvars));
  }

  /** Returns the parts that prove all these cases. */
  private List<Script> together(List<ProofTree> cases, Goal above) {
    if (cases.size() < 2) {
      return each(cases, false);
    } else if (startAlike(cases)) {
      List<ProofTree> below = cases.stream().flatMap(it -> it.branches().stream()).toList();
      return shared(cases.get(0).tactic(), together(below, above));
    }
    Map<String, Script> closers = new HashMap<>();
    List<String> own = new ArrayList<>();
    for (ProofTree tree : cases) {
      Script closer = closer(tree);
      own.add(closer == null ? "" : closer.text());
      closers.put(own.get(own.size() - 1), closer == null ? Step.IDTAC : closer);
    }
    List<Script> candidates = commonestFirst(own).stream().map(closers::get).toList();
    for (Script closer : candidates) {
      if (closesAll(closer, cases, own, above)) {
        return List.of(closer);
      }
    }
    for (Script closer : candidates) {
      boolean isCommon = Collections.frequency(own, closer.text()) > 1;
      List<ProofTree> left = isCommon ? leftBy(closer, cases, own, above) : null;
      if (left != null && !left.isEmpty()) {
        return shared(
            TOTAL.contains(closer.text()) ? closer : new Try(closer), together(left, above));
      }
    }
    return each(cases, false);
  }

  private static List<Script> shared(Script tactic, List<Script> below) {
    return Stream.concat(Stream.of(tactic), below.stream()).toList();
  }

  private static boolean startAlike(List<ProofTree> cases) {
    for (ProofTree tree : cases) {
      if (!canBeShared(tree) || !tree.tactic().text().equals(cases.get(0).tactic().text())) {
        return false;
      }
    }
    return true;
  }

  private static boolean canBeShared(ProofTree step) {
    return step.goal() != null
        && !step.isAdmit()
        && !step.sharesEvars()
        && step.tactic().parts().stream().noneMatch(Script::selectsGoals);
  }

  /**
   * Returns a short proof that has no cases. A pattern is for one case: on another it may earn a
   * warning.
   */
  private static @Nullable Script closer(ProofTree tree) {
    List<ProofTree> steps = tree.subtrees();
    return steps.size() <= LONGEST_SHARED_CLOSER
            && steps.stream()
                .allMatch(
                    it ->
                        canBeShared(it)
                            && it.branches().size() <= 1
                            && !it.tactic().words().has("as"))
        ? Script.then(steps.stream().map(ProofTree::tactic).toList())
        : null;
  }

  /** Of equally common ones the later comes first, since a base case is mostly the easiest. */
  private static List<String> commonestFirst(List<String> closers) {
    List<String> reversed = new ArrayList<>(closers);
    Collections.reverse(reversed);
    Set<String> distinct = new LinkedHashSet<>(reversed);
    distinct.remove("");
    List<String> ordered = new ArrayList<>(distinct);
    ordered.sort(Comparator.comparingInt(it -> -Collections.frequency(closers, it)));
    return ordered.subList(0, Math.min(MOST_CLOSERS_TRIED, ordered.size()));
  }

  private boolean closesAll(Script closer, List<ProofTree> cases, List<String> own, Goal above) {
    for (int i = 0; i < cases.size(); i++) {
      if (own.get(i).isEmpty()
          || !(own.get(i).equals(closer.text()) || closes(closer, cases.get(i), above))) {
        return false;
      }
    }
    return true;
  }

  /** Returns the cases on which the closer fails, or null if it only changes one of them. */
  private @Nullable List<ProofTree> leftBy(
      Script closer, List<ProofTree> cases, List<String> own, Goal above) {
    List<ProofTree> left = new ArrayList<>();
    for (int i = 0; i < cases.size(); i++) {
      ProofTree tree = cases.get(i);
      if (own.get(i).equals(closer.text()) || closes(closer, tree, above)) {
        continue;
      }
      if (tree.goal() == null || !runner.fails(PendingGoals.of(tree.goal()), closer)) {
        return null;
      }
      left.add(tree);
    }
    return left;
  }

  /** A name that only this case has may be one that Coq made up, so the closer must not cite it. */
  private boolean closes(Script closer, ProofTree tree, Goal above) {
    return tree.goal() != null
        && tree.subtrees().stream().noneMatch(ProofTree::isAdmit)
        && contexts.names(above).containsAll(contexts.cited(closer, tree.goal()))
        && runner.closes(PendingGoals.of(requireNonNull(tree.goal())), closer);
  }
}
