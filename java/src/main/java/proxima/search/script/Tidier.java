package proxima.search.script;

import java.util.ArrayList;
import java.util.List;
import proxima.search.limits.Deadline;
import proxima.search.prover.Goal;
import proxima.search.prover.Prover;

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
 * <p>In a partial proof the open leaves are {@link Script#ADMIT}, which is never run. The checker
 * must then accept a script whose only fault is to give up goals.
 */
public final class Tidier {
  /**
   * A partial proof, and the goal at each of its {@code admit}s in order.
   *
   * @param open empty if the script could not be run step by step; the script is then unchanged
   */
  public record Partial(Script script, List<Goal> open) {}

  /** Trials get this share of the search's time, within the two limits below. */
  private static final double TRIAL_SHARE = 0.06;

  private static final int LEAST_TRIAL_MILLIS = 20;
  private static final int MOST_TRIAL_MILLIS = 600;

  /** Needless facts and lemmas spoil a script most, so dropping them has its own time. */
  private static final int MINIMISING_MILLIS = 600;

  /** Running the steps again and naming them take about two replays. This ends the rare excess. */
  private static final int MOST_MILLIS = 3_000;

  private final GoalReader reader;
  private final Goal root;
  private final ScriptChecker checker;
  private final StepRunner runner;
  private final Contexts contexts;
  private final long trialMillis;

  public Tidier(
      Prover prover,
      GoalReader reader,
      Goal root,
      ScriptChecker checker,
      Deadline deadline,
      long searchMillis) {
    this.reader = reader;
    this.root = root;
    this.checker = checker;
    runner = new StepRunner(prover, deadline.within(MOST_MILLIS));
    contexts = new Contexts(reader);
    trialMillis =
        Math.max(
            LEAST_TRIAL_MILLIS, Math.min(MOST_TRIAL_MILLIS, (long) (TRIAL_SHARE * searchMillis)));
  }

  /** Returns the last script that the checker accepted, or the given one if it accepted none. */
  public Script tidy(Script script) {
    boolean isOneWord = script.branches().isEmpty() && TacticText.isName(script.tactic());
    return isOneWord ? script : tidyPartial(script).script();
  }

  /** Tidies likewise, and also returns the open goals under the names that the result gives. */
  public Partial tidyPartial(Script script) {
    ProofTree unpacked =
        new ScriptUnpacker(runner, contexts, new CloserMinimiser(runner.within(MINIMISING_MILLIS)))
            .unpack(script, root);
    if (unpacked == null) {
      return new Partial(script, List.of());
    }
    for (ProofTree tree : List.of(shorten(unpacked), unpacked)) {
      ProofTree named = TreeNamer.name(tree, runner, contexts, reader);
      ProofTree best = named == null ? tree : named;
      Script merged = new BranchMerger(runner.within(trialMillis / 2), contexts).merge(best);
      if (ScriptPrinter.LITERAL.print(merged).equals(ScriptPrinter.LITERAL.print(script))) {
        return new Partial(script, openGoals(best));
      }
      if (checker.hasTime() && checker.accepts(merged)) {
        return new Partial(merged, openGoals(best));
      }
      if (!checker.hasTime()) {
        break;
      }
    }
    return new Partial(script, openGoals(unpacked));
  }

  private ProofTree shorten(ProofTree tree) {
    ProofTree shorter =
        new TreeShortener(runner.within(trialMillis), contexts).withoutNeedlessSteps(tree);
    ProofTree weaker =
        new TreeShortener(runner.within(trialMillis / 2), contexts).withWeakerSteps(shorter);
    return new TreeShortener(runner.within(MINIMISING_MILLIS), contexts).respelt(weaker, reader);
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
