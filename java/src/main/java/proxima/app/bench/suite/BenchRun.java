package proxima.app.bench.suite;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import proxima.app.batch.Journal;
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
  public record Settings(List<SolverCommand> solvers, int seconds, int patience, String state) {}

  private record FileRun(BenchFile site, List<Theorem> theorems, List<WorkUnit> units) {}

  private final BenchFiles sites;
  private final List<FileRun> fileRuns = new ArrayList<>();

  /** Refuses a suite that does not fit the installed sources. */
  public BenchRun(Suite suite, BenchFiles sites, Settings rules)
      throws IOException, InterruptedException, BadRequestException {
    this.sites = sites;
    sites.prepare(suite.libraries().stream().flatMap(it -> sites.find(it).stream()).toList());
    Map<String, List<Theorem>> byLibrary =
        suite.theorems().stream()
            .collect(
                Collectors.groupingBy(Theorem::library, LinkedHashMap::new, Collectors.toList()));
    for (Map.Entry<String, List<Theorem>> group : byLibrary.entrySet()) {
      Optional<BenchFile> found = sites.find(group.getKey());
      if (found.isEmpty()) {
        throw new BadRequestException(
            "the suite needs "
                + group.getKey()
                + "; install or compile it, or give its folder with -R DIR NAME");
      }
      BenchFile site = found.get();
      List<Integer> offsets =
          proofs(site, group.getValue()).stream().map(SourceProof::start).toList();
      List<WorkUnit> units = new ArrayList<>();
      for (SolverCommand solver : rules.solvers) {
        units.addAll(site.units(offsets, solver, rules.seconds, rules.patience, rules.state));
      }
      fileRuns.add(new FileRun(site, group.getValue(), units));
    }
  }

  private List<SourceProof> proofs(BenchFile site, List<Theorem> theorems)
      throws IOException, InterruptedException, BadRequestException {
    Map<String, SourceProof> all = new HashMap<>();
    sites.proofs(site).forEach(it -> all.put(it.line() + it.name(), it));
    List<SourceProof> proofs = new ArrayList<>();
    for (Theorem theorem : theorems) {
      SourceProof proof = all.get(theorem.line() + theorem.name());
      if (proof == null) {
        throw new BadRequestException(
            "%s has no %s on line %d; the suite is for another version, so sample a new one"
                .formatted(
                    sites.inUsersTerms(site.library().source().toString()),
                    theorem.name(),
                    theorem.line()));
      }
      proofs.add(proof);
    }
    return proofs;
  }

  public void run(Runner runner, Path journals) throws IOException, InterruptedException {
    runner.complete(
        fileRuns.stream().flatMap(fileRun -> fileRun.units.stream()).toList(), journals);
  }

  /**
   * Merges the journals into the results file. {@code trained} names the libraries that the model
   * has seen, if there is a model.
   */
  public void write(Path journals, Path results, @Nullable Set<String> trained)
      throws IOException, InterruptedException, BadRequestException {
    try (AtomicFile draft = new AtomicFile(results)) {
      try (Writer out = Files.newBufferedWriter(draft.path())) {
        for (FileRun fileRun : fileRuns) {
          List<SourceProof> proofs = proofs(fileRun.site, fileRun.theorems);
          int attempts = 0;
          for (WorkUnit unit : fileRun.units) {
            for (TaskResult taskResult : Journal.read(journals, unit)) {
              int i = attempts++ % proofs.size();
              out.write(
                  row(fileRun.theorems.get(i), proofs.get(i), unit, taskResult, trained).json()
                      + "\n");
            }
          }
        }
      }
      draft.publishDurably();
    }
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
        taskResult.partialProof());
  }

  private static Integer unseen(TaskResult taskResult, Set<String> trained) {
    return taskResult.dependencies().entrySet().stream()
        .filter(library -> !trained.contains(library.getKey()))
        .mapToInt(Map.Entry::getValue)
        .sum();
  }
}
