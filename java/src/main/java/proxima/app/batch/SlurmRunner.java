package proxima.app.batch;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import proxima.coq.toolchain.Coqc;
import proxima.coq.toolchain.Installation;
import proxima.coq.toolchain.RunningProcess;
import proxima.support.AtomicFile;
import proxima.support.Progress;
import proxima.support.Terminal;

/**
 * Runs work units as a Slurm job array, whose tasks call {@code proxima work} on a plan in the
 * shared folder.
 */
public record SlurmRunner(Coqc coqc, JobArray array) implements Runner {
  private static final Duration BETWEEN_LOOKS = Duration.ofSeconds(5);

  /** Slurm says one of these at MaxSubmitJobs, GrpSubmitJobs and MaxArraySize. */
  private static final Pattern TOO_MANY_TASKS =
      Pattern.compile("SubmitJob|job submit limit|Invalid job array");

  // It takes its command as arguments, so no path is ever read as shell code.
  private static final String SCRIPT = "#!/bin/sh\nexec \"$@\" \"$SLURM_ARRAY_TASK_ID\"\n";

  @Override
  public void perform(List<WorkUnit> units, Path folder, Progress progress)
      throws IOException, InterruptedException {
    Path plan = Files.createTempDirectory(folder, "array").resolve("plan.jsonl");
    String lines =
        units.stream().map(unit -> VersionedJson.write(unit) + "\n").collect(Collectors.joining());
    AtomicFile.write(plan, lines.getBytes(StandardCharsets.UTF_8));
    Path script = Files.writeString(plan.resolveSibling("task.sh"), SCRIPT);
    List<String> command = new ArrayList<>(List.of("sbatch", "--wait", "--parsable"));
    String cpus = "--cpus-per-task=" + WorkUnit.mostCores(units);
    command.addAll(List.of("--job-name=proxima", cpus, "--output=%a.log"));
    // Slurm would otherwise empty the log of a task that it starts again.
    command.add("--open-mode=append");
    command.addAll(array.options());
    int tasks = Math.min(units.size(), array.mostTasks());
    command.add("--array=0-" + (tasks - 1) + array.throttle());
    command.add(script.toString());
    command.add(Installation.running().prefix().resolve("bin/proxima").toString());
    command.addAll(List.of("work", "--tasks=" + tasks, plan.toString()));
    Path logs = plan.resolve("..").normalize();
    int left = watch(command, logs, () -> tasksLeft(units, folder), progress);
    if (left > 0) {
      throw new IOException(
          "the Slurm job ended with %d proofs to go; see the logs in %s, and run the same command to resume"
              .formatted(left, logs));
    }
  }

  private interface Count {
    int get() throws IOException;
  }

  private int watch(List<String> command, Path logs, Count tasksLeft, Progress progress)
      throws IOException, InterruptedException {
    AtomicReference<String> job = new AtomicReference<>("");
    Thread canceller = new Thread(() -> cancel(String.valueOf(job.get())));
    Runtime.getRuntime().addShutdownHook(canceller);
    int left = tasksLeft.get();
    try (RunningProcess sbatch = coqc.start(command, logs, Map.of())) {
      while (!sbatch.hasEnded()) {
        String line = sbatch.nextLine(BETWEEN_LOOKS);
        if (line != null && line.matches("\\d+(;.*)?")) {
          job.set(line);
          Terminal.say("Submitted Slurm job " + line.replace(";", " on ") + ".");
        }
        int now = tasksLeft.get();
        progress.advance(left - now);
        left = now;
      }
      Coqc.Result result = sbatch.result();
      if ("".equals(job.get())) {
        String cure =
            TOO_MANY_TASKS.matcher(result.output()).find()
                ? "if the site allows fewer tasks, lower --array-size"
                : "check --sbatch";
        throw new IOException("sbatch refused the job; " + cure + ". It said:\n" + result.output());
      }
    }
    job.set("");
    return left;
  }

  /**
   * Cancels a job. {@code job} is its number, followed after a semicolon by its cluster if it has
   * one.
   */
  private static void cancel(String job) {
    String[] parts = job.split(";", 2);
    List<String> command =
        parts.length == 1
            ? List.of("scancel", job)
            : List.of("scancel", "--clusters=" + parts[1], parts[0]);
    try {
      if (!job.isEmpty()) {
        new ProcessBuilder(command).inheritIO().start().waitFor();
      }
    } catch (IOException | InterruptedException e) {
      Terminal.say("Could not cancel the job; run: " + String.join(" ", command));
    }
  }

  private static int tasksLeft(List<WorkUnit> units, Path folder) throws IOException {
    int left = 0;
    for (WorkUnit unit : units) {
      left += Journal.tasksLeft(folder, unit);
    }
    return left;
  }

  /** Runs one task of the array. Slurm, not Proxima, holds it to its core. */
  public static void work(
      Coqc coqc, Map<String, String> environment, Path plan, int task, int tasks)
      throws IOException, InterruptedException {
    UnitRunner runner =
        new UnitRunner(coqc, environment, plan.resolve("../..").normalize(), List.of());
    try (Stream<String> lines = Files.lines(plan)) {
      int place = 0;
      for (var line = lines.iterator(); line.hasNext(); place++) {
        String unit = line.next();
        if (place % tasks == task) {
          runner.perform(VersionedJson.read(unit, WorkUnit.class, plan), () -> {});
        }
      }
    }
  }
}
