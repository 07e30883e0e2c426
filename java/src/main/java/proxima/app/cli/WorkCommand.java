package proxima.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import proxima.app.batch.JobArray;
import proxima.app.batch.SlurmRunner;
import proxima.coq.toolchain.Coqc;
import proxima.coq.toolchain.Installation;

@Command(name = "work", hidden = true, description = "Do one task of a Slurm job array.")
final class WorkCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "PLAN")
  Path plan = Path.of("");

  @Parameters(index = "1", paramLabel = "TASK")
  int task;

  @Option(names = "--tasks", paramLabel = "N", description = "The size of the array.")
  int tasks = JobArray.USUAL_TASKS;

  @Override
  public Integer call() throws IOException, InterruptedException {
    try (Coqc coqc = new Coqc()) {
      SlurmRunner.work(
          coqc,
          Installation.running().searchPaths(System.getenv()),
          plan.toAbsolutePath(),
          task,
          tasks);
    }
    return ExitCode.OK;
  }
}
