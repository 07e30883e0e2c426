package proxima.app.bench.suite;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import proxima.app.batch.Journal;
import proxima.app.batch.ModelUsage;
import proxima.app.batch.Runner;
import proxima.app.batch.SolverCommand;
import proxima.app.batch.TaskResult;
import proxima.app.batch.WorkUnit;
import proxima.coq.source.SourceProof;
import proxima.support.AtomicFile;
import proxima.support.BadRequestException;

/** Runs every solver on every theorem of a suite, and writes the results. */
public final class BenchRun {
  /**
   * What all attempts share.
   *
   * @param state changes when Proxima or its model does
   */
  public record Settings(List<SolverCommand> solvers, int seconds, int timeout, String state) {}

  private record FileRun(Suite.Part part, List<WorkUnit> units) {}

  private final BenchFiles sites;
  private final List<FileRun> fileRuns = new ArrayList<>();

  /** Refuses a suite that does not fit the installed sources. */
  public BenchRun(Suite suite, BenchFiles sites, Settings rules)
      throws IOException, InterruptedException, BadRequestException {
    this.sites = sites;
    for (Suite.Part part : suite.parts(sites)) {
      List<Integer> offsets = part.proofs(sites).stream().map(SourceProof::start).toList();
      List<WorkUnit> units = new ArrayList<>();
      for (SolverCommand solver : rules.solvers) {
        units.addAll(part.file().units(offsets, solver, rules.seconds, rules.timeout, rules.state));
      }
      fileRuns.add(new FileRun(part, units));
    }
  }

  public void run(Runner runner, Path journals) throws IOException, InterruptedException {
    runner.complete(
        fileRuns.stream().flatMap(fileRun -> fileRun.units.stream()).toList(), journals);
  }

  /**
   * Merges the journals into the results file. {@code trained} names the libraries that the model
   * has seen, if there is a model. Returns in how many attempts the engine has failed, by cause.
   */
  public Map<String, Integer> write(Path journals, Path results, @Nullable Set<String> trained)
      throws IOException, InterruptedException, BadRequestException {
    Map<String, Integer> faults = new LinkedHashMap<>();
    try (AtomicFile draft = new AtomicFile(results)) {
      try (Writer out = Files.newBufferedWriter(draft.path())) {
        for (FileRun fileRun : fileRuns) {
          List<SourceProof> proofs = fileRun.part.proofs(sites);
          int attempts = 0;
          for (WorkUnit unit : fileRun.units) {
            for (TaskResult taskResult : Journal.read(journals, unit)) {
              if (taskResult.outcome() == TaskResult.Outcome.ENGINE_FAILED) {
                faults.merge(taskResult.message(), 1, Integer::sum);
              }
              int i = attempts++ % proofs.size();
              out.write(
                  row(fileRun.part.theorems().get(i), proofs.get(i), unit, taskResult, trained)
                          .json()
                      + "\n");
            }
          }
        }
      }
      draft.publishDurably();
    }
    return faults;
  }

  private ResultRow row(
      Theorem theorem,
      SourceProof proof,
      WorkUnit unit,
      TaskResult taskResult,
      @Nullable Set<String> trained) {
    List<TaskResult.GoalAttempt> goals = taskResult.goals();
    boolean isProved = taskResult.outcome() == TaskResult.Outcome.PROVED;
    return new ResultRow(
        ResultRow.VERSION,
        theorem.packageName(),
        theorem.file(),
        theorem.line(),
        theorem.name(),
        proof.statement(),
        unit.solver().name(),
        unit.seconds(),
        taskResult.outcome().word(),
        goals.stream().mapToDouble(TaskResult.GoalAttempt::seconds).sum(),
        goals.stream().mapToInt(TaskResult.GoalAttempt::modelCalls).sum(),
        goals.stream().mapToInt(TaskResult.GoalAttempt::tacticsRun).sum(),
        isProved
            ? goals.stream().map(it -> it.script() + ".").collect(Collectors.joining("\n"))
            : "",
        goals.stream().flatMap(it -> it.axioms().stream()).distinct().toList(),
        trained == null || goals.isEmpty() ? null : unseen(taskResult, trained),
        sites.inUsersTerms(taskResult.message()),
        taskResult.counterexample() != null,
        taskResult.counterexample(),
        taskResult.partialProof(),
        ModelUsage.count(taskResult.usage(), ModelUsage::requests),
        ModelUsage.count(taskResult.usage(), ModelUsage::promptTokens),
        ModelUsage.count(taskResult.usage(), ModelUsage::completionTokens));
  }

  private static Integer unseen(TaskResult taskResult, Set<String> trained) {
    return taskResult.dependencies().entrySet().stream()
        .filter(library -> !trained.contains(library.getKey()))
        .mapToInt(Map.Entry::getValue)
        .sum();
  }
}
