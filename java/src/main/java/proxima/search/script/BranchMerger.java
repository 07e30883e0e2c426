package proxima.search.script;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import proxima.search.prover.Goal;

/**
 * Writes once what the cases of a step have in common: {@code t; [simpl; a | simpl; b]} becomes
 * {@code t; simpl; [a | b]}, and {@code t; [a | b | a]} becomes {@code t; a} or {@code t; try a;
 * b}.
 */
record BranchMerger(StepRunner runner, Contexts contexts) {
  private static final int LONGEST_SHARED_CLOSER = 3;
  private static final int MOST_CLOSERS_TRIED = 3;

  /** These need no parentheses after {@code try}. */
  private static final Pattern SIMPLE =
      Pattern.compile("\\w+|(e?apply|exact|e?auto|solve|discriminate|contradiction) [^;]*");

  Script merge(ProofTree tree) {
    Goal goal = tree.goal();
    List<Script> branches =
        goal == null || tree.sharesEvars() || !tree.isAlone()
            ? each(tree.branches())
            : together(tree.branches(), goal);
    return new Script(tree.tactic(), tree.needsParentheses(), tree.sharesEvars(), branches);
  }

  private List<Script> each(List<ProofTree> cases) {
    List<Script> scripts = new ArrayList<>();
    for (ProofTree tree : cases) {
      scripts.add(merge(tree));
    }
    return scripts;
  }

  /** Returns a script for each case, or one that is for them all. */
  private List<Script> together(List<ProofTree> cases, Goal above) {
    if (cases.size() < 2) {
      return each(cases);
    }
    if (startAlike(cases)) {
      List<ProofTree> below = new ArrayList<>();
      for (ProofTree tree : cases) {
        below.addAll(tree.branches());
      }
      return shared(cases.get(0).tactic(), together(below, above));
    }
    List<String> closers = new ArrayList<>();
    for (ProofTree tree : cases) {
      closers.add(closer(tree));
    }
    List<String> candidates = commonestFirst(closers);
    for (String closer : candidates) {
      if (closesAll(closer, cases, closers, above)) {
        return inSequence(TacticText.parts(closer));
      }
    }
    for (String closer : candidates) {
      boolean isCommon = Collections.frequency(closers, closer) > 1;
      List<ProofTree> left = isCommon ? leftBy(closer, cases, closers, above) : null;
      if (left != null && !left.isEmpty()) {
        String tried =
            SIMPLE.matcher(closer).matches() ? closer : ScriptPrinter.parenthesise(closer);
        return shared(
            closer.matches("e?auto|trivial") ? closer : "try " + tried, together(left, above));
      }
    }
    return each(cases);
  }

  private static List<Script> shared(String tactic, List<Script> below) {
    return List.of(new Script(tactic, false, false, below));
  }

  private static List<Script> inSequence(List<String> steps) {
    return steps.isEmpty()
        ? List.of()
        : shared(steps.get(0), inSequence(steps.subList(1, steps.size())));
  }

  private static boolean startAlike(List<ProofTree> cases) {
    for (ProofTree tree : cases) {
      if (!canBeShared(tree) || !tree.tactic().equals(cases.get(0).tactic())) {
        return false;
      }
    }
    return true;
  }

  private static boolean canBeShared(ProofTree step) {
    return step.goal() != null
        && !step.isAdmit()
        && !step.sharesEvars()
        && (step.branches().isEmpty() || !step.needsParentheses())
        && TacticText.parts(step.tactic()).stream().noneMatch(TacticText::selectsGoals);
  }

  /**
   * Returns the text of a short proof that has no cases, and else an empty one. A pattern is for
   * one case: on another it may only earn a warning.
   */
  private static String closer(ProofTree tree) {
    List<String> steps = new ArrayList<>();
    for (ProofTree step : tree.subtrees()) {
      if (!canBeShared(step) || step.branches().size() > 1 || step.tactic().contains(" as ")) {
        return "";
      }
      steps.add(step.tactic());
    }
    return steps.size() > LONGEST_SHARED_CLOSER ? "" : String.join("; ", steps);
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

  private boolean closesAll(String closer, List<ProofTree> cases, List<String> own, Goal above) {
    for (int i = 0; i < cases.size(); i++) {
      if (own.get(i).isEmpty()
          || !(own.get(i).equals(closer) || closes(closer, cases.get(i), above))) {
        return false;
      }
    }
    return true;
  }

  /** Returns the cases on which the closer fails, or null if it only changes one of them. */
  private @Nullable List<ProofTree> leftBy(
      String closer, List<ProofTree> cases, List<String> own, Goal above) {
    List<ProofTree> left = new ArrayList<>();
    for (int i = 0; i < cases.size(); i++) {
      ProofTree tree = cases.get(i);
      if (own.get(i).equals(closer) || closes(closer, tree, above)) {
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
  private boolean closes(String closer, ProofTree tree, Goal above) {
    return tree.goal() != null
        && tree.subtrees().stream().noneMatch(ProofTree::isAdmit)
        && contexts.names(above).containsAll(contexts.cited(closer, tree.goal()))
        && runner.closes(PendingGoals.of(requireNonNull(tree.goal())), closer);
  }
}
