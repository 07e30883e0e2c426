package proxima.search.tidy.run;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import proxima.script.Script;
import proxima.script.Script.Step;
import proxima.search.limits.Deadline;
import proxima.search.prover.Goal;
import proxima.search.prover.Outcome;
import proxima.search.prover.Prover;

/** Runs one step of a script at a time, and none twice on the same goals. */
public final class StepRunner {
  /** Builds the tree for a step's subgoal, which is the first of the goals. Null is a failure. */
  public interface BranchBuilder {
    ProofTree.@Nullable Built build(int branch, PendingGoals goals);
  }

  /** A step that ran. {@code after} starts with its subgoals. */
  public record RunStep(
      Script tactic,
      PendingGoals before,
      List<Goal> subgoals,
      PendingGoals after,
      boolean sharesEvars) {

    /** Returns null if a branch cannot be built. */
    public ProofTree.@Nullable Built withBranches(BranchBuilder builder) {
      List<ProofTree> branches = new ArrayList<>();
      PendingGoals goals = after;
      for (int i = 0; i < subgoals.size(); i++) {
        ProofTree.Built branch =
            goals.first() == null ? ProofTree.leaf(Step.IDTAC, goals) : builder.build(i, goals);
        if (branch == null) {
          return null;
        }
        branches.add(branch.tree());
        goals = branch.rest();
      }
      return new ProofTree.Built(
          new ProofTree(tactic, before.first(), before.isAlone(), sharesEvars, branches), goals);
    }

    public boolean changesNothing() {
      return subgoals.size() == 1
          && subgoals.get(0).node() == requireNonNull(before.first()).node();
    }
  }

  private static final int TRIALS_IN_TIME_LEFT = 4;

  private final Prover prover;
  private final Map<String, Outcome> outcomes;
  private final Deadline deadline;
  private final int millisEach;

  public StepRunner(Prover prover, Deadline deadline) {
    this(prover, new HashMap<>(), deadline, Integer.MAX_VALUE);
  }

  private StepRunner(
      Prover prover, Map<String, Outcome> outcomes, Deadline deadline, int millisEach) {
    this.prover = prover;
    this.outcomes = outcomes;
    this.deadline = deadline;
    this.millisEach = millisEach;
  }

  /**
   * Returns a runner for trials. It leaves most of the time for the steps that follow, and one slow
   * trial cannot take more than half of its own.
   */
  public StepRunner within(long wantedMillis) {
    long millis = Math.min(wantedMillis, deadline.millisLeft() / TRIALS_IN_TIME_LEFT);
    return new StepRunner(prover, outcomes, deadline.within(millis), (int) (millis + 1) / 2);
  }

  public boolean hasTime() {
    return !deadline.hasPassed();
  }

  /** Returns null if the tactic fails, makes no progress or lacks the time. */
  public @Nullable RunStep run(PendingGoals goals, Script tactic) {
    if (!(outcome(goals, tactic) instanceof Outcome.Success success)) {
      return null;
    }
    List<Integer> group = goals.group();
    List<@Nullable Goal> after = new ArrayList<>(goals.goals());
    for (int place : group) {
      after.set(place, null);
    }
    List<Goal> subgoals = new ArrayList<>();
    boolean sharesEvars = false;
    for (Goal left : success.goals()) {
      if (left.isNew()) {
        subgoals.add(left);
        for (Goal other : success.goals()) {
          sharesEvars |= other.evar() != left.evar() && left.sharesEvarWith(other);
        }
      } else {
        after.set(group.get(left.continues()), left);
      }
    }
    after.remove(0);
    after.addAll(0, subgoals);
    return new RunStep(tactic, goals, subgoals, new PendingGoals(after), sharesEvars);
  }

  public boolean closes(PendingGoals goals, Script tactic) {
    RunStep step = run(goals, tactic);
    return step != null && step.subgoals().isEmpty();
  }

  /** Returns whether {@code try} with this tactic is known to leave the goal as it is. */
  public boolean fails(PendingGoals goals, Script tactic) {
    return outcome(goals, tactic) instanceof Outcome.Failure failure
        && failure.kind() == Outcome.Kind.FAILED;
  }

  private @Nullable Outcome outcome(PendingGoals goals, Script tactic) {
    List<Goal> group = new ArrayList<>();
    StringBuilder key = new StringBuilder();
    for (int place : goals.group()) {
      Goal goal = requireNonNull(goals.goals().get(place));
      group.add(goal);
      key.append(goal.handle()).append(',');
    }
    String text = tactic.text();
    Outcome outcome = outcomes.get(key.append(' ').append(text).toString());
    if (outcome != null || !hasTime()) {
      return outcome;
    }
    List<Outcome> ran = prover.run(group, List.of(text), deadline.allow(millisEach));
    if (ran.isEmpty()
        || (ran.get(0) instanceof Outcome.Failure failure
            && failure.kind() == Outcome.Kind.TIMED_OUT)) {
      return null;
    }
    outcomes.put(key.toString(), ran.get(0));
    return ran.get(0);
  }
}
