package proxima.search.tidy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import proxima.script.Introductions;
import proxima.script.Script;
import proxima.script.Script.Step;
import proxima.search.prover.Goal;
import proxima.search.tidy.run.Contexts;
import proxima.search.tidy.run.PendingGoals;
import proxima.search.tidy.run.ProofTree;
import proxima.search.tidy.run.ProofTree.Built;
import proxima.search.tidy.run.StepRunner;
import proxima.search.tidy.run.StepRunner.RunStep;

/**
 * Drops the steps that a proof does not need, and puts plainer ones in place of others. An edit is
 * tested by running the steps below it under their new names, until the goals are the old ones.
 */
record TreeShortener(StepRunner runner, Contexts contexts) {
  private static final int MOST_CLOSERS = 2;

  /** An edit above one of these may leave it with nothing to do. */
  private static final Set<String> BOOKKEEPING =
      Set.of("intro", "intros", "subst", "simpl", "cbn", "clear", "unfold");

  private static final Step AUTO = new Step("auto");

  ProofTree withoutNeedlessSteps(ProofTree tree) {
    return edit(edit(tree, this::withoutFirstStep), this::closedAtOnce);
  }

  ProofTree withWeakerSteps(ProofTree tree) {
    Set<String> given = contexts.names(tree.goal());
    return edit(
        tree,
        step ->
            // It is clearer to cite a hypothesis that the user has named than to search for it.
            step.tactic().verb().equals("exact") && given.containsAll(contexts.used(step))
                ? null
                : firstThatWorks(step, StepVariants.weaker(step.tactic())));
  }

  /** These edits leave the same goals, so they are cheap to test. */
  ProofTree respelt(ProofTree tree) {
    ProofTree plain =
        edit(
            tree,
            step ->
                step.goal() == null
                    ? null
                    : firstThatWorks(
                        step, Respelling.of(step.tactic(), step.goal(), contexts.reader())));
    return edit(plain, this::withRewritesJoined);
  }

  /** Ltac lists rules with commas, and SSReflect with spaces. */
  private @Nullable ProofTree withRewritesJoined(ProofTree tree) {
    if (tree.branches().size() != 1
        || rules(tree).isEmpty()
        || rules(tree.branches().get(0)).isEmpty()) {
      return null;
    }
    ProofTree next = tree.branches().get(0);
    return firstThatWorks(
        tree.withBranches(next.branches()),
        Stream.of(", ", " ")
            .<Script>map(it -> new Step("rewrite " + rules(tree) + it + rules(next)))
            .toList());
  }

  /** Returns nothing unless the first step is a {@code rewrite} without clauses. */
  private static String rules(ProofTree tree) {
    return tree.tactic() instanceof Step step
            && step.verb().equals("rewrite")
            && step.clauses().all().size() == 1
        ? step.clauses().arguments()
        : "";
  }

  /** It goes from the root down, because time may run out and the cuts near the root save most. */
  private ProofTree edit(ProofTree tree, Function<ProofTree, @Nullable ProofTree> improvement) {
    if (!runner.hasTime() || tree.isAdmit()) {
      return tree;
    }
    ProofTree better = tree.isAlone() ? improvement.apply(tree) : null;
    if (better != null) {
      return edit(better, improvement);
    }
    List<ProofTree> branches = new ArrayList<>();
    for (ProofTree branch : tree.branches()) {
      branches.add(edit(branch, improvement));
    }
    return tree.withBranches(branches);
  }

  private @Nullable ProofTree withoutFirstStep(ProofTree tree) {
    Goal goal = tree.goal();
    if (goal == null || tree.branches().size() != 1) {
      return null;
    }
    ProofTree next = tree.branches().get(0);
    if (Introductions.isIntroduction(tree.tactic())
        && (next.tactic().verb().equals("revert")
            || next.tactic().words().at(1).equals("dependent"))
        && next.branches().size() == 1) {
      // What is introduced only to be reverted can stay in the conclusion.
      next = next.branches().get(0);
    } else if (!contexts.names(goal).containsAll(contexts.used(next))
        && !Introductions.isIntroduction(next.tactic())) {
      return null;
    }
    Built moved = move(next, PendingGoals.of(goal), contexts.unchanged(goal));
    return moved == null ? null : moved.tree();
  }

  /** Tries the closing steps of a case split in its place, and {@code auto} for forward steps. */
  private @Nullable ProofTree closedAtOnce(ProofTree tree) {
    Goal goal = tree.goal();
    if (goal != null
        && tree.tactic().verb().equals("specialize")
        && runner.closes(PendingGoals.of(goal), AUTO)) {
      return ProofTree.leaf(AUTO, PendingGoals.of(goal)).tree();
    }
    if (goal == null || tree.branches().size() < 2) {
      return null;
    }
    Set<String> tried = new HashSet<>();
    List<ProofTree> steps = tree.subtrees();
    for (int i = steps.size() - 1; i > 0 && tried.size() < MOST_CLOSERS; i--) {
      ProofTree step = steps.get(i);
      if (step.branches().isEmpty()
          && step.goal() != null
          && !step.isAdmit()
          && contexts.names(goal).containsAll(contexts.used(step))
          && tried.add(step.tactic().text())
          && runner.closes(PendingGoals.of(goal), step.tactic())) {
        return ProofTree.leaf(step.tactic(), PendingGoals.of(goal)).tree();
      }
    }
    return null;
  }

  private @Nullable ProofTree firstThatWorks(ProofTree tree, List<Script> tactics) {
    Goal goal = tree.goal();
    for (int i = 0; goal != null && i < tactics.size(); i++) {
      RunStep step = runner.run(PendingGoals.of(goal), tactics.get(i));
      Built built = step == null ? null : withBranchesOf(tree, step, contexts.unchanged(goal));
      if (built != null) {
        return built.tree();
      }
    }
    return null;
  }

  /** Runs a tree on the first goal, which is like its own. Returns null if that is no proof. */
  private @Nullable Built move(ProofTree old, PendingGoals goals, Map<String, String> inherited) {
    Goal from = old.goal();
    Goal to = goals.first();
    if (from == null || to == null) {
      return null;
    }
    if (from.node() == to.node() && goals.isIndependent()) {
      return new Built(old, goals.rest());
    }
    if (old.isAdmit()) {
      return from.shape() == to.shape() ? ProofTree.leaf(old.tactic(), goals) : null;
    }
    Map<String, String> names = contexts.match(from, to, inherited);
    RunStep step = runner.run(goals, old.tactic().rename(names));
    if (step != null && !step.changesNothing()) {
      return withBranchesOf(old, step, names);
    }
    return old.branches().size() == 1 && BOOKKEEPING.contains(old.tactic().verb())
        ? move(old.branches().get(0), goals, names)
        : null;
  }

  private @Nullable Built withBranchesOf(ProofTree old, RunStep step, Map<String, String> names) {
    return step.subgoals().isEmpty() || step.subgoals().size() == old.branches().size()
        ? step.withBranches((i, next) -> move(old.branches().get(i), next, names))
        : null;
  }
}
