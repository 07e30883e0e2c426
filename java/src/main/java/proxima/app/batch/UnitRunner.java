package proxima.app.batch;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import proxima.app.batch.TaskResult.Outcome;
import proxima.coq.graph.Hashing;
import proxima.coq.source.Source;
import proxima.coq.toolchain.Coqc;
import proxima.coq.toolchain.PluginFlags;
import proxima.coq.toolchain.RunningProcess;
import proxima.coq.wire.Wire;

/**
 * Runs one unit. It compiles a copy of the file, in which the plugin tries the solver at each task
 * and then goes on as if it had not. After a hang or a crash it starts again with the next task.
 *
 * @param launcher what goes before {@code coqc} in the command
 */
record UnitRunner(Coqc coqc, Map<String, String> environment, Path folder, List<String> launcher) {
  private static final String MARK = "proxima-trial ";
  static final int OVERRUN_SECONDS = 10;

  /** After these, Coq goes on to the next task. */
  private static final Set<Outcome> ANSWERED =
      Set.of(Outcome.PROVED, Outcome.FAILED, Outcome.ENGINE_FAILED);

  void perform(WorkUnit unit, Runnable progress) throws IOException, InterruptedException {
    try (Journal journal = new Journal(folder, unit)) {
      while (!journal.open().isEmpty()) {
        if (unit.mending() == null) {
          run(unit, journal, progress);
        } else {
          journal.add(new MendingRunner(this, unit, unit.mending()).run());
          progress.run();
        }
      }
    }
  }

  private void run(WorkUnit unit, Journal journal, Runnable progress)
      throws IOException, InterruptedException {
    Path file = Path.of(unit.source());
    List<WorkUnit.Task> tasks = journal.open().stream().map(unit.tasks()::get).toList();
    Source original = Source.read(file);
    if (Hashing.of(original.text()) != unit.sourceHash()) {
      throw new IOException(file + " was edited during the run; run the command again");
    }
    byte[] source = instrumented(original, tasks, unit).bytes();
    try (Coqc.Scratch scratch = coqc.scratch(String.valueOf(file.getFileName()), source);
        RunningProcess coq = start(unit, scratch)) {
      for (int left = tasks.size(); left > 0; left--) {
        TaskResult taskResult = next(coq, unit, scratch.source());
        // An error above one task is above all later ones, unless our edit of an admit caused it.
        boolean blocksAll =
            taskResult.outcome() == Outcome.UNREACHED
                && tasks.get(tasks.size() - left).admits().isEmpty();
        for (int n = blocksAll ? left : 1; n > 0; n--) {
          journal.add(taskResult);
          progress.run();
        }
        if (!ANSWERED.contains(taskResult.outcome())) {
          return;
        }
      }
    }
  }

  /** Inserts the trial commands. It adds no line, so that Coq's messages keep their places. */
  private static Source instrumented(Source source, List<WorkUnit.Task> tasks, WorkUnit unit) {
    String tactic = '"' + unit.solver().tactic().replace('\n', ' ').replace("\"", "\"\"") + '"';
    String trial = unit.seconds() + " " + Source.encode(tactic);
    List<Source.Edit> edits = new ArrayList<>();
    int end = 0;
    for (WorkUnit.Task task : tasks) {
      for (int i = 0; i < task.admits().size(); i++) {
        WorkUnit.Span admit = task.admits().get(i);
        String word = source.text().substring(admit.start(), admit.end());
        String text = "(proxima_trial %d; %s)".formatted(i, word);
        edits.add(new Source.Edit(admit.start(), admit.end(), text));
      }
      end = task.offset();
      edits.add(Source.Edit.insertion(end, " Proxima Trial " + trial + ". "));
    }
    return source.upTo(end).with(edits);
  }

  RunningProcess start(WorkUnit unit, Coqc.Scratch scratch)
      throws IOException, InterruptedException {
    List<String> flags = PluginFlags.recording(unit.flags());
    flags.addAll(scratch.mappedTo(unit.qualifier()));
    flags.addAll(unit.solver().flags());
    List<String> command = new ArrayList<>(launcher);
    command.addAll(coqc.command(flags, scratch.source()));
    Map<String, String> variables = new HashMap<>(environment);
    variables.put("PROXIMA_RUNNER_WAITS", "yes");
    return coqc.start(
        command,
        unit.folder() == null ? scratch.folder() : Path.of(unit.folder()),
        scratch.environment(variables));
  }

  private static TaskResult next(RunningProcess coq, WorkUnit unit, Path copy)
      throws InterruptedException {
    List<TaskResult.GoalAttempt> goals = new ArrayList<>();
    String error = "";
    String fault = "";
    boolean isTrying = false;
    long deadline = after(unit.timeout());
    while (true) {
      String line = coq.nextLine(Duration.ofNanos(deadline - System.nanoTime()));
      if (line == null) {
        return lost(coq, isTrying, unit, copy);
      } else if (line.startsWith(MARK)) {
        coq.endForks();
        coq.resume();
        Wire.Trial trial =
            Wire.decodeTrial(HexFormat.of().parseHex(line, MARK.length(), line.length()));
        isTrying = trial.stage() == Wire.Stage.BEGAN;
        deadline = after(isTrying ? unit.seconds() + OVERRUN_SECONDS : unit.timeout());
        if (trial.stage() == Wire.Stage.FINISHED) {
          return fault.isEmpty()
              ? taskResult(trial, goals, error)
              : TaskResult.lost(Outcome.ENGINE_FAILED, fault, ModelUsage.of(trial.usage()));
        } else if (!isTrying) {
          goals.add(goal(trial, unit.solver()));
          error = trial.error().isEmpty() ? error : trial.error();
          boolean isFault =
              trial.stage() == Wire.Stage.MISSED && trial.search().ending() == Wire.Ending.ERROR;
          fault = isFault ? trial.error() : fault;
        }
      }
    }
  }

  static long after(long seconds) {
    return System.nanoTime() + Duration.ofSeconds(seconds).toNanos();
  }

  private static TaskResult lost(RunningProcess coq, boolean isTrying, WorkUnit unit, Path copy)
      throws InterruptedException {
    if (coq.hasEnded()) {
      String message = coq.result().error().replace(copy.toString(), unit.source());
      return TaskResult.lost(
          isTrying ? Outcome.CRASHED : Outcome.UNREACHED,
          message.replaceAll("\n?" + MARK + ".*", ""));
    }
    return isTrying
        ? TaskResult.lost(Outcome.HUNG, "")
        : TaskResult.lost(
            Outcome.UNREACHED,
            "Coq took over " + unit.timeout() + " s to get there; raise --timeout.");
  }

  private static TaskResult.GoalAttempt goal(Wire.Trial trial, SolverCommand solver) {
    Wire.Finish search = trial.search();
    String own = search.script().isEmpty() || !solver.isOurs() ? solver.tactic() : search.script();
    List<String> steps = new ArrayList<>(trial.instantiations());
    steps.add(trial.witness().isEmpty() ? own : trial.witness());
    // Another tactic may call synth on a goal of its own making.
    Wire.Failure failure = search.failure();
    boolean hasFailed = solver.isOurs() && trial.stage() == Wire.Stage.MISSED;
    return new TaskResult.GoalAttempt(
        trial.admit(),
        trial.level(),
        trial.isProposition(),
        trial.millis() / 1e3,
        trial.stage() == Wire.Stage.CLOSED ? String.join("; ", steps) : "",
        solver.isOurs() && steps.size() == 1 ? search.outline() : "",
        trial.axioms(),
        search.predictions(),
        search.tactics(),
        hasFailed && failure.refuted() ? failure.counterexample() : null,
        hasFailed && !failure.suspicion().isEmpty() ? failure.suspicion() : null,
        hasFailed && !failure.script().isEmpty()
            ? new TaskResult.Partial(failure.script(), failure.outline())
            : null,
        trial.goal().isEmpty() ? null : trial.goal());
  }

  private static TaskResult taskResult(
      Wire.Trial last, List<TaskResult.GoalAttempt> goals, String error) {
    Map<String, Integer> dependencies = new TreeMap<>();
    for (int i = 0; i < last.libraries().size(); i++) {
      dependencies.put(last.libraries().get(i), last.definitions()[i]);
    }
    Outcome outcome =
        goals.stream().allMatch(TaskResult.GoalAttempt::isProved) ? Outcome.PROVED : Outcome.FAILED;
    var statement =
        new TaskResult.Statement(
            !last.isProposition(), last.needsUsing() ? last.variables() : null);
    ModelUsage usage = ModelUsage.of(last.usage());
    String message =
        error.isEmpty() && outcome == Outcome.FAILED ? ModelUsage.faultsIn(usage) : error;
    return new TaskResult(
        outcome, message, last.theorem(), last.givenUp(), dependencies, goals, statement, usage);
  }
}
