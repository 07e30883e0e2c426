package proxima.search.ending;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import proxima.script.Place;
import proxima.search.graph.OrNode;
import proxima.search.graph.PartialProofs;
import proxima.search.graph.Sketch;
import proxima.search.graph.StuckGoals;
import proxima.search.limits.Deadline;
import proxima.search.prover.Goal;
import proxima.search.prover.Prover;
import proxima.search.result.PartialProof;
import proxima.search.tidy.run.ProofTree;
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

  public Optional<PartialProof> partialProof(PartialProofs partials, long searchMillis) {
    for (int tried = 0; tried < MOST_RETRIES && !deadline.hasPassed(); tried++) {
      Optional<Sketch> sketch = partials.best(root);
      if (sketch.isEmpty()) {
        break;
      }
      Optional<OrNode> doubtful =
          sketch.get().open().stream().filter(tester::mayBeFalse).findFirst();
      if (doubtful.isEmpty()) {
        return checked(sketch.get(), searchMillis);
      }
      partials.avoid(doubtful.get());
    }
    return Optional.empty();
  }

  private Optional<PartialProof> checked(Sketch sketch, long searchMillis) {
    ScriptReplay replay = replay();
    ProofTree found = sketch.proof(prover);
    if (!replay.accepts(found.script())) {
      return Optional.empty();
    }
    List<Goal> named = editor.tidy(found, replay, deadline, searchMillis);
    List<Goal> open = named.isEmpty() ? sketch.open().stream().map(OrNode::first).toList() : named;
    ScriptReplay.CheckedScript last = requireNonNull(replay.accepted());
    Place.Printed script =
        editor
            .place()
            .print(
                last.script(),
                it ->
                    prover
                        .checkPartial(root.first(), it, deadline.allow(Integer.MAX_VALUE))
                        .isAccepted());
    return Optional.of(new PartialProof(script, last.axioms(), open));
  }

  private ScriptReplay replay() {
    return new ScriptReplay(prover, root.first(), true, trace, deadline);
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
    List<Goal> open = editor.tidy(sketch.proof(prover), replay(), deadline, 0);
    int place = sketch.open().indexOf(route.end());
    return open.size() == sketch.open().size() && place >= 0
        ? open.get(place)
        : route.end().first();
  }
}
