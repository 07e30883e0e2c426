package proxima.app.tune;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import proxima.app.batch.Journal;
import proxima.app.batch.Runner;
import proxima.app.batch.SolverCommand;
import proxima.app.batch.TaskResult;
import proxima.app.batch.WorkUnit;
import proxima.app.bench.suite.BenchFile;
import proxima.app.bench.suite.BenchLibraries;
import proxima.neural.model.ModelFile;
import proxima.support.BadRequestException;

/** Has {@code combined} search from starting points, on this machine or on Slurm. */
public record Searcher(BenchLibraries libraries, Runner runner, Path journals, Settings settings) {
  /**
   * What all searches share.
   *
   * @param solver {@code combined}, with the user's flags
   * @param network the Graph2Tac model, if there is one
   * @param state changes when Proxima or one of its models does
   */
  public record Settings(
      SolverCommand solver, Optional<ModelFile> network, int seconds, int timeout, String state) {}

  /**
   * What prices the tactics.
   *
   * @param options as for {@link SolverCommand#withSettings}
   */
  record Prices(String name, List<String> options) {
    static final Prices TABLE =
        new Prices("the cost table", List.of("Solver=combined-without-ranker"));
    static final Prices SHIPPED = new Prices("the shipped ranker", List.of("Ranker="));

    static Prices of(int round, Path ranker) {
      return new Prices("the ranker of round " + round, List.of("Ranker=" + ranker));
    }

    Prices recordingTo(Path folder) {
      return new Prices(
          name, Stream.concat(options.stream(), Stream.of("Search Log=" + folder)).toList());
    }
  }

  record Score(long proved, long goals) {}

  /** Runs the searches that no earlier call has finished. */
  Score search(List<StartingPoints> points, Prices prices)
      throws IOException, InterruptedException, BadRequestException {
    List<WorkUnit> units = new ArrayList<>();
    for (StartingPoints some : points) {
      units.addAll(
          some.file()
              .units(
                  some.offsets(),
                  solver(some.file(), prices),
                  settings.seconds,
                  settings.timeout,
                  settings.state));
    }
    libraries
        .learner()
        .learnIntoCache(points.stream().map(it -> it.file().library().name()).distinct().toList());
    runner.complete(units, journals);
    List<TaskResult.GoalAttempt> goals = new ArrayList<>();
    for (WorkUnit unit : units) {
      for (TaskResult result : Journal.read(journals, unit)) {
        if (result.outcome() == TaskResult.Outcome.ENGINE_FAILED) {
          throw new IOException(
              "the engine failed, and the same command tries again:\n" + result.message());
        }
        goals.addAll(result.goals());
      }
    }
    return new Score(goals.stream().filter(TaskResult.GoalAttempt::isProved).count(), goals.size());
  }

  /**
   * A short search has Graph2Tac only if its file is named. That is done only in libraries that it
   * has not been trained on, or the ranker would learn to trust it too much.
   */
  private SolverCommand solver(BenchFile file, Prices prices) {
    List<String> options = new ArrayList<>(prices.options);
    settings
        .network
        .filter(it -> !it.manifest().libraries().contains(file.library().name()))
        .ifPresent(it -> options.add("Model=" + it.path().toAbsolutePath()));
    return settings.solver.withSettings(options);
  }
}
