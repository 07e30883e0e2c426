package proxima.search.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import proxima.search.prediction.Prediction;
import proxima.search.prover.Goal;
import proxima.search.prover.Outcome;
import proxima.search.prover.Prover;
import proxima.search.prover.TestResult;
import proxima.search.prover.Verdict;

/**
 * The trace of {@code debug synth}: a summary, and then the start of the {@link TextTrace}. It is
 * held back until the search ends, so that the summary can come first.
 */
public final class BriefTrace implements Trace {
  private static final int MOST_LINES = 120;

  private final Consumer<String> messages;
  private final TraceSummary summary = new TraceSummary();
  private final List<String> firstSteps = new ArrayList<>();
  private int lines;

  /** This falls silent once it has filled its lines, as Coq has to print each goal for it. */
  private Trace steps;

  /** The prover is that of the search's first round. */
  public BriefTrace(Prover prover, Consumer<String> messages) {
    this.messages = messages;
    steps = new TextTrace(prover, this::keep);
  }

  private void keep(String message) {
    if (steps == SILENT) {
      return;
    }
    firstSteps.add(message);
    lines += (int) message.lines().count();
    if (lines >= MOST_LINES) {
      stopKeeping();
    }
  }

  private void stopKeeping() {
    if (steps != SILENT) {
      steps = SILENT;
      firstSteps.add("The rest is left out. For every step: Set Proxima Full Trace.");
    }
  }

  /** Prints what there is so far, for a search whose end is far off. */
  public void printSoFar() {
    stopKeeping();
    print("Summary so far");
  }

  /** Prints what has not been printed yet. Call this when the last round has ended. */
  public void printAll() {
    print("Summary");
  }

  private void print(String heading) {
    messages.accept(summary.text(heading));
    firstSteps.forEach(messages);
    firstSteps.clear();
  }

  @Override
  public void deepened(double bound) {
    summary.deepened(bound);
    steps.deepened(bound);
  }

  @Override
  public void predicted(Goal goal, List<Prediction> predictions) {
    summary.predicted(goal, predictions);
    steps.predicted(goal, predictions);
  }

  @Override
  public void ran(Goal goal, String tactic, Outcome outcome) {
    summary.ran(goal, tactic, outcome);
    steps.ran(goal, tactic, outcome);
  }

  @Override
  public void checked(Goal goal, String script, Verdict verdict) {
    steps.checked(goal, script, verdict);
  }

  @Override
  public void refused(String script, String reason) {
    summary.refused(script, reason);
  }

  @Override
  public void banned(Goal goal, String tactic) {
    steps.banned(goal, tactic);
  }

  @Override
  public void tested(Goal goal, TestResult result) {
    summary.tested(goal, result);
    steps.tested(goal, result);
  }

  @Override
  public void doubted(String script, List<String> globals) {
    summary.doubted(script, globals);
    steps.doubted(script, globals);
  }

  @Override
  public void borrowed(String theorem, String outcome) {
    steps.borrowed(theorem, outcome);
  }

  /** The next round has other goals under the same handles, so its steps are only counted. */
  @Override
  public void restarted() {
    summary.restarted();
    steps.restarted();
    stopKeeping();
  }
}
