package proxima.search;

import java.util.List;
import org.jspecify.annotations.Nullable;
import proxima.script.Printer;
import proxima.script.Script;
import proxima.script.Shortener;

/**
 * Has the prover check scripts for one goal from their text, and keeps the last that it accepts.
 */
final class Replay implements Shortener.Judge {
  /** A text that the prover accepted. */
  record Proof(String text, List<String> axioms, Script script, Printer printer) {}

  private final Prover prover;
  private final Goal goal;
  private final Printer printer;
  private final Limits limits;
  private final Trace trace;
  private final Deadline deadline;
  private @Nullable Proof accepted;

  Replay(Prover prover, Goal goal, Printer printer, Limits limits, Trace trace, Deadline deadline) {
    this.prover = prover;
    this.goal = goal;
    this.printer = printer;
    this.limits = limits;
    this.trace = trace;
    this.deadline = deadline;
  }

  @Nullable Proof accepted() {
    return accepted;
  }

  @Override
  public boolean accepts(Script script) {
    String text = printer.print(script);
    Verdict verdict = prover.check(goal, text, deadline.allow(limits.checkMillis()));
    trace.checked(goal, text, verdict);
    if (verdict.accepted()) {
      accepted = new Proof(text, verdict.axioms(), script, printer);
    }
    return verdict.accepted();
  }

  @Override
  public boolean hasTime() {
    return !deadline.hasPassed();
  }
}
