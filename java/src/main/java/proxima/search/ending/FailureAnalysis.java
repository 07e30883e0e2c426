package proxima.search.ending;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import proxima.search.graph.OrNode;
import proxima.search.graph.PartialProofs;
import proxima.search.graph.Sketch;
import proxima.search.graph.StuckGoals;
import proxima.search.limits.Deadline;
import proxima.search.prover.Goal;
import proxima.search.prover.Prover;
import proxima.search.prover.Verdict;
import proxima.search.result.PartialProof;
import proxima.search.script.BulletScript;
import proxima.search.script.Script;
import proxima.search.script.ScriptChecker;
import proxima.search.script.ScriptPrinter;
import proxima.search.script.Tidier;
import proxima.search.trace.Trace;
import proxima.search.walk.GoalTester;

/**
 * Makes what a failed search has to show: a partial proof, or else the goals that it is stuck on.
 */
public final class FailureAnalysis {
  /** A goal that turns out to be false gives way to another, which may be false too. */
  private static final int MOST_RETRIES = 4;

  private final Prover prover;
  private final ScriptEditor editor;
  private final GoalTester tester;
  private final OrNode root;
  private final Trace trace;
  private final Deadline deadline;

  public FailureAnalysis(
      Prover prover,
      ScriptEditor editor,
      GoalTester tester,
      OrNode root,
      Trace trace,
      Deadline deadline) {
    this.prover = prover;
    this.editor = editor;
    this.tester = tester;
    this.root = root;
    this.trace = trace;
    this.deadline = deadline;
  }

  public Optional<PartialProof> partialProof(long searchMillis) {
    for (int tried = 0; tried < MOST_RETRIES && !deadline.hasPassed(); tried++) {
      Optional<Sketch> sketch = PartialProofs.best(root);
      if (sketch.isEmpty()) {
        break;
      } else if (sketch.get().open().stream().noneMatch(tester::refutes)) {
        return checked(sketch.get(), ScriptPrinter.IDIOMATIC, searchMillis)
            .or(() -> checked(sketch.get(), ScriptPrinter.LITERAL, searchMillis));
      }
    }
    return Optional.empty();
  }

  private Optional<PartialProof> checked(Sketch sketch, ScriptPrinter printer, long searchMillis) {
    Replay replay = new Replay(printer);
    Script found = sketch.script();
    if (!replay.accepts(found)) {
      return Optional.empty();
    }
    Tidier.Partial tidied = editor.tidyPartial(found, replay, deadline, searchMillis);
    // The goals that are shown must be those of the script that is shown.
    boolean isTidied = !tidied.open().isEmpty();
    Script script = isTidied ? tidied.script() : found;
    List<Goal> open = isTidied ? tidied.open() : sketch.open().stream().map(OrNode::first).toList();
    String text = printer.print(script);
    return Optional.ofNullable(replay.accepted.get(text))
        .map(axioms -> new PartialProof(text, outline(script, printer), axioms, open));
  }

  /** The script is shown under bullets only if Coq accepts it in that form too. */
  private String outline(Script script, ScriptPrinter printer) {
    return BulletScript.of(script, printer, editor.bullets())
        .filter(
            it ->
                prover
                    .checkPartial(root.first(), it.asOneTactic(), deadline.allow(Integer.MAX_VALUE))
                    .isAccepted())
        .map(BulletScript::text)
        .orElse("");
  }

  public List<Goal> stuckGoals(int most) {
    List<StuckGoals.Route> routes = StuckGoals.of(root, most);
    // A false goal comes from a bad step, and the search was not stuck on it.
    for (int tried = 0; tried < MOST_RETRIES && !deadline.hasPassed(); tried++) {
      if (routes.stream().map(StuckGoals.Route::end).filter(tester::refutes).toList().isEmpty()) {
        break;
      }
      routes = StuckGoals.of(root, most);
    }
    return routes.stream().map(this::withTidyNames).toList();
  }

  private Goal withTidyNames(StuckGoals.Route route) {
    Sketch sketch = route.sketch().orElse(null);
    if (sketch == null || sketch.step() == null || deadline.hasPassed()) {
      return route.end().first();
    }
    List<Goal> open =
        editor.tidyPartial(sketch.script(), new Replay(ScriptPrinter.LITERAL), deadline, 0).open();
    int place = sketch.open().indexOf(route.end());
    return open.size() == sketch.open().size() && place >= 0
        ? open.get(place)
        : route.end().first();
  }

  /** Has the prover check partial proofs of the root. */
  private final class Replay implements ScriptChecker {
    private final ScriptPrinter printer;

    /** This has the axioms of each text that was accepted. */
    private final Map<String, List<String>> accepted = new HashMap<>();

    Replay(ScriptPrinter printer) {
      this.printer = printer;
    }

    @Override
    public boolean accepts(Script script) {
      String text = printer.print(script);
      Verdict verdict = prover.checkPartial(root.first(), text, deadline.allow(Integer.MAX_VALUE));
      trace.checked(root.first(), text, verdict);
      if (verdict instanceof Verdict.Accepted proof) {
        accepted.put(text, proof.axioms());
      }
      return verdict.isAccepted();
    }

    @Override
    public boolean hasTime() {
      return !deadline.hasPassed();
    }
  }
}
