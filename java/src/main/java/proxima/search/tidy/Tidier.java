package proxima.search.tidy;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import proxima.script.Script;
import proxima.script.Script.Admit;
import proxima.search.limits.Deadline;
import proxima.search.limits.TimeShare;
import proxima.search.prover.Goal;
import proxima.search.prover.Prover;
import proxima.search.tidy.naming.NameSlots;
import proxima.search.tidy.naming.TreeNamer;
import proxima.search.tidy.run.Contexts;
import proxima.search.tidy.run.GoalReader;
import proxima.search.tidy.run.PendingGoals;
import proxima.search.tidy.run.ProofTree;
import proxima.search.tidy.run.StepRunner;

/**
 * Turns the script that a search found into one that a reviewer accepts.
 *
 * <p>{@link ScriptUnpacker} finds the goal of each step, {@link TreeShortener} drops what is not
 * needed, {@link TreeNamer} has the script introduce the names that it cites, and {@link
 * BranchMerger} writes once what its cases share. They test each edit by running it. Only the
 * result goes to the checker, and if that refuses it, the script is tidied again without the
 * shortening.
 *
 * <p>Call it once Coq has accepted the script, with a checker that prints and replays whole scripts
 * at the root. Give both the deadline of the whole call, or a later one: the tidier decides how
 * much of that time to take, from the time that the search took.
 *
 * <p>In a partial proof the open leaves are {@link Admit}, which is never run. The checker must
 * then accept a script whose only fault is to give up goals.
 */
public final class Tidier {
  /** Needless facts and lemmas spoil a script most, so dropping them has its own time. */
  private static final int MINIMISING_MILLIS = 600;

  /** Running the steps again and naming them take about two replays. This ends the rare excess. */
  private static final int MOST_MILLIS = 3_000;

  private final StepRunner runner;
  private final Contexts contexts;
  private final long trialMillis;

  public Tidier(Prover prover, GoalReader reader, Deadline deadline, long searchMillis) {
    runner = new StepRunner(prover, deadline.within(MOST_MILLIS));
    contexts = new Contexts(reader);
    trialMillis = TimeShare.TIDYING.of(searchMillis);
  }

  /**
   * Shows the checker tidy forms of the proof, until it accepts one. Returns the goal at each
   * {@code admit} under the names that this form gives, or none if the proof cannot be run step by
   * step.
   */
  public List<Goal> tidy(ProofTree proof, Goal root, ScriptChecker checker) {
    boolean isOneWord = proof.branches().isEmpty() && proof.tactic().words().isOneName();
    ProofTree unpacked =
        isOneWord
            ? null
            : new ScriptUnpacker(
                    runner, contexts, new CloserMinimiser(runner.within(MINIMISING_MILLIS)))
                .unpack(proof, root);
    if (unpacked == null) {
      return List.of();
    }
    for (ProofTree tree : List.of(shorten(unpacked), unpacked)) {
      ProofTree best = Objects.requireNonNullElse(TreeNamer.name(tree, runner, contexts), tree);
      Script merged = new BranchMerger(runner.within(trialMillis / 2), contexts).merge(best);
      if (merged.text().equals(proof.script().text())
          || (checker.hasTime() && checker.accepts(merged))) {
        return openGoals(best);
      } else if (!checker.hasTime()) {
        break;
      }
    }
    return openGoals(unpacked);
  }

  /**
   * Spells one step plainly, and has it give the goal's own names in place of another theorem's.
   */
  public Script tidyStep(Script tactic, Goal goal) {
    StepRunner.RunStep step = runner.run(PendingGoals.of(goal), tactic);
    ProofTree.Built built =
        step == null ? null : step.withBranches((i, next) -> ProofTree.leaf(new Admit(), next));
    if (built == null) {
      return tactic;
    }
    ProofTree plain = new TreeShortener(runner, contexts).respelt(built.tree());
    ProofTree named = NameSlots.givesNames(tactic) ? TreeNamer.name(plain, runner, contexts) : null;
    return named != null && named.subtrees().size() == plain.subtrees().size()
        ? named.tactic()
        : plain.tactic();
  }

  private ProofTree shorten(ProofTree tree) {
    ProofTree shorter =
        new TreeShortener(runner.within(trialMillis), contexts).withoutNeedlessSteps(tree);
    ProofTree weaker =
        new TreeShortener(runner.within(trialMillis / 2), contexts).withWeakerSteps(shorter);
    return new TreeShortener(runner.within(MINIMISING_MILLIS), contexts).respelt(weaker);
  }

  private static List<Goal> openGoals(ProofTree tree) {
    List<Goal> open = new ArrayList<>();
    for (ProofTree step : tree.subtrees()) {
      if (step.isAdmit() && step.goal() != null) {
        open.add(step.goal());
      }
    }
    return open;
  }
}
