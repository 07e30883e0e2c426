package proxima.app.tune;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import proxima.app.bench.suite.BenchFile;
import proxima.app.tune.Searcher.Prices;
import proxima.coq.graph.Hashing;
import proxima.neural.ranker.RankerModel;
import proxima.neural.ranker.RankerTraining;
import proxima.neural.ranker.SearchRecord;
import proxima.support.AtomicFile;
import proxima.support.BadRequestException;
import proxima.support.Folders;

/**
 * Searches, fits a ranker to all searches so far, and tests it on held-out goals. It goes on with
 * the new ranker for as long as that proves more of them. A round whose ranker exists is not
 * repeated.
 *
 * @param groups the libraries under each name that the user gave
 */
public record Tuner(Searcher searcher, List<List<BenchFile>> groups, Path folder, Plan plan) {
  public static final String RANKER = "ranker.bin";

  /**
   * How much to do.
   *
   * @param starts the starting points in each group, for each round
   * @param heldOut those in each group for the test; with none, every round counts as a gain
   * @param isFromScratch it starts from the cost table, and not from the shipped ranker
   */
  public record Plan(int starts, int heldOut, int rounds, long seed, boolean isFromScratch) {}

  /** Returns whether any round gained, and so whether the folder has a {@link #RANKER}. */
  public boolean run(Consumer<String> report)
      throws IOException, InterruptedException, BadRequestException {
    List<StartingPoints> test = draw(plan.heldOut, true, plan.seed);
    if (test.isEmpty() && plan.heldOut > 0) {
      throw new BadRequestException(
          "there are too few theorems to hold some out; give more libraries, or --held-out 0");
    }
    Prices best = plan.isFromScratch ? Prices.TABLE : Prices.SHIPPED;
    long most = test(test, best, report);
    int round = 1;
    for (; round <= plan.rounds; round++) {
      Path ranker = folder.resolve("round-" + round).resolve(RANKER);
      if (!Files.exists(ranker)) {
        record(round, best, report);
        fit(round, report).write(ranker);
      }
      Prices fitted = Prices.of(round, ranker);
      long proved = test(test, fitted, report);
      if (proved <= most && !test.isEmpty()) {
        break;
      }
      AtomicFile.write(folder.resolve(RANKER), Files.readAllBytes(ranker));
      best = fitted;
      most = proved;
    }
    return round > 1;
  }

  private List<StartingPoints> draw(int count, boolean isHeldOut, long seed)
      throws IOException, InterruptedException {
    List<StartingPoints> points = new ArrayList<>();
    for (List<BenchFile> group : groups) {
      points.addAll(StartingPoints.draw(group, searcher.libraries(), count, isHeldOut, seed));
    }
    return points;
  }

  private long test(List<StartingPoints> points, Prices prices, Consumer<String> report)
      throws IOException, InterruptedException, BadRequestException {
    if (points.isEmpty()) {
      return 0;
    }
    Searcher.Score score = searcher.search(points, prices);
    report.accept(
        "Held out: %d of %d goals proved with %s."
            .formatted(score.proved(), score.goals(), prices.name()));
    return score.proved();
  }

  private Path searches(int round) {
    return folder.resolve("round-" + round).resolve("searches");
  }

  private void record(int round, Prices prices, Consumer<String> report)
      throws IOException, InterruptedException, BadRequestException {
    Folders.createPrivate(searches(round));
    Searcher.Score score =
        searcher.search(
            draw(plan.starts, false, Hashing.mix(plan.seed, round)),
            prices.recordingTo(searches(round)));
    report.accept(
        "Round %d: %d of %d goals proved with %s."
            .formatted(round, score.proved(), score.goals(), prices.name()));
  }

  private RankerModel fit(int lastRound, Consumer<String> report)
      throws IOException, BadRequestException {
    List<Path> records = new ArrayList<>();
    for (int round = 1; round <= lastRound; round++) {
      if (Files.isDirectory(searches(round))) {
        try (Stream<Path> files = Files.list(searches(round))) {
          files
              .filter(it -> it.toString().endsWith(SearchRecord.SUFFIX))
              .sorted()
              .forEach(records::add);
        }
      }
    }
    if (records.isEmpty()) {
      throw new BadRequestException(
          "no search ran, so there is nothing to learn from; `proxima bench` on the same libraries tells why");
    }
    RankerTraining training = new RankerTraining();
    for (Path file : records) {
      training.add(SearchRecord.read(file));
    }
    report.accept(
        "Round %d: fitting to %d searches, in which a choice solved %d goals."
            .formatted(lastRound, records.size(), training.choices()));
    return training.fit(plan.isFromScratch ? Optional.empty() : Optional.of(RankerModel.shipped()));
  }
}
