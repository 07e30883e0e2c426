package proxima.search.ending;

import java.util.List;
import org.jspecify.annotations.Nullable;
import proxima.search.limits.Deadline;
import proxima.search.prover.Goal;
import proxima.search.prover.Prover;
import proxima.search.prover.Verdict;
import proxima.search.script.Script;
import proxima.search.script.ScriptChecker;
import proxima.search.script.ScriptPrinter;
import proxima.search.trace.Trace;

/**
 * Has the prover check scripts for one goal from their text, and keeps the last that it accepts.
 */
public final class ScriptReplay implements ScriptChecker {
  /** A text that the prover accepted, and the script and printer that gave it. */
  public record CheckedScript(
      String text, List<String> axioms, Script script, ScriptPrinter printer) {}

  private final Prover prover;
  private final Goal goal;
  private final ScriptPrinter printer;
  private final Trace trace;
  private final Deadline deadline;
  private @Nullable CheckedScript accepted;

  ScriptReplay(Prover prover, Goal goal, ScriptPrinter printer, Trace trace, Deadline deadline) {
    this.prover = prover;
    this.goal = goal;
    this.printer = printer;
    this.trace = trace;
    this.deadline = deadline;
  }

  @Nullable CheckedScript accepted() {
    return accepted;
  }

  Verdict check(Script script) {
    String text = printer.print(script);
    Verdict verdict = prover.check(goal, text, deadline.allow(Integer.MAX_VALUE));
    trace.checked(goal, text, verdict);
    if (verdict instanceof Verdict.Accepted proof) {
      accepted = new CheckedScript(text, proof.axioms(), script, printer);
    }
    return verdict;
  }

  @Override
  public boolean accepts(Script script) {
    return check(script).isAccepted();
  }

  @Override
  public boolean hasTime() {
    return !deadline.hasPassed();
  }
}
