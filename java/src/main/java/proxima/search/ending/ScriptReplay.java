package proxima.search.ending;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import proxima.script.Idioms;
import proxima.script.Script;
import proxima.script.ScriptPrinter;
import proxima.search.limits.Deadline;
import proxima.search.prover.Goal;
import proxima.search.prover.Prover;
import proxima.search.prover.Verdict;
import proxima.search.tidy.ScriptChecker;
import proxima.search.trace.Trace;

/**
 * Has the prover check scripts for one goal from their text, and keeps the last that it accepts.
 */
public final class ScriptReplay implements ScriptChecker {
  /** A text that the prover accepted, and the script that it was printed from. */
  public record CheckedScript(String text, List<String> axioms, Script script) {}

  private final Function<String, Verdict> judge;
  private final Deadline deadline;
  private @Nullable CheckedScript accepted;

  ScriptReplay(Prover prover, Goal goal, boolean isPartial, Trace trace, Deadline deadline) {
    this.deadline = deadline;
    judge =
        text -> {
          int millis = deadline.allow(Integer.MAX_VALUE);
          Verdict verdict =
              isPartial
                  ? prover.checkPartial(goal, text, millis)
                  : prover.check(goal, text, millis);
          trace.checked(goal, text, verdict);
          return verdict;
        };
  }

  @Nullable CheckedScript accepted() {
    return accepted;
  }

  /** Checks the script as a person would write it, and if that is refused, as it is. */
  Verdict check(Script script) {
    Script idiomatic = Idioms.of(script);
    Verdict verdict = checkLiterally(idiomatic);
    return verdict instanceof Verdict.Refused && !idiomatic.text().equals(script.text())
        ? checkLiterally(script)
        : verdict;
  }

  Verdict checkLiterally(Script script) {
    String text = ScriptPrinter.print(script);
    Verdict verdict = judge.apply(text);
    if (verdict instanceof Verdict.Accepted proof) {
      accepted = new CheckedScript(text, proof.axioms(), script);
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
