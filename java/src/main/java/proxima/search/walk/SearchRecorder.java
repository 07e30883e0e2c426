package proxima.search.walk;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import proxima.neural.ranker.Features;
import proxima.neural.ranker.SearchRecord;
import proxima.neural.ranker.SearchRecord.Fate;
import proxima.neural.ranker.SearchRecord.Result;
import proxima.search.graph.OrNode;
import proxima.search.prediction.Guide;
import proxima.search.prover.Outcome;

/** Notes what one search runs, for a ranker to learn from. */
final class SearchRecorder {
  private record Noted(int index, SearchRecord.Run run) {}

  /** The first runs of a long search teach enough, and this bounds its record. */
  private static final int MOST_RUNS = 20_000;

  private final Optional<Consumer<List<SearchRecord.Visit>>> log;
  private final Map<OrNode, List<Noted>> noted = new LinkedHashMap<>();
  private int runs;

  /** It does nothing unless the guide has a log. */
  SearchRecorder(Optional<Guide> guide) {
    log = guide.flatMap(Guide::log);
  }

  /**
   * Returns what the ranker knows of a tactic. Call this before the search takes in its outcome.
   */
  Features before(OrNode node, int index) {
    boolean isWanted =
        log.isPresent() && runs < MOST_RUNS && node.agenda().millisTooShort(index) == 0;
    return isWanted ? node.agenda().featuresOf(index) : Features.NONE;
  }

  void ran(OrNode node, int index, Features before, Outcome outcome, boolean isProgress) {
    if (before.size() == 0) {
      return;
    }
    Result result = Result.FAILED;
    Features change = Features.NONE;
    if (isProgress && outcome instanceof Outcome.Success success) {
      result = success.goals().isEmpty() ? Result.CLOSED : Result.PROGRESSED;
      change = success.goals().isEmpty() ? change : node.agenda().featuresOfChange(success.goals());
    }
    var run =
        new SearchRecord.Run(before, change, node.agenda().isSafe(index), result, outcome.micros());
    noted.computeIfAbsent(node, unused -> new ArrayList<>()).add(new Noted(index, run));
    runs++;
  }

  /** Hands the record to the log, now that it is known what each goal came to. */
  void finish(OrNode root) {
    if (log.isEmpty() || noted.isEmpty()) {
      return;
    }
    Set<OrNode> proof = new HashSet<>();
    addProof(root, proof);
    List<SearchRecord.Visit> visits = new ArrayList<>();
    noted.forEach(
        (node, all) -> {
          Fate fate =
              proof.contains(node) ? Fate.IN_PROOF : node.isSolved() ? Fate.SOLVED : Fate.OPEN;
          int effort = node == root ? runs : node.effort();
          visits.add(
              new SearchRecord.Visit(
                  node.agenda().featuresOfGoal(),
                  fate,
                  effort,
                  all.stream().map(it -> judged(node, it)).toList()));
        });
    log.get().accept(visits);
  }

  private static void addProof(OrNode node, Set<OrNode> into) {
    if (node.isSolved() && into.add(node)) {
      node.proof().children().forEach(child -> addProof(child, into));
    }
  }

  private static SearchRecord.Run judged(OrNode node, Noted noted) {
    SearchRecord.Run run = noted.run;
    return run.result() == Result.PROGRESSED
            && node.isSolved()
            && node.proof().index() == noted.index
        ? new SearchRecord.Run(
            run.features(), run.change(), run.isSafe(), Result.LED_TO_PROOF, run.micros())
        : run;
  }
}
