package proxima.search.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import proxima.search.prediction.SplitJudge;

/**
 * Finds the partial proof in a graph whose root is open: the sketch that closes the largest share
 * of its cases, with the likeliest steps.
 *
 * <p>It takes no step that {@link StepKind#GUESSES}, and on each path at most one induction or case
 * split. Splitting a number again and again would close ever more cases, and help nobody. A {@link
 * SplitJudge} chooses among the splits.
 */
public final class PartialProofs {
  private static final int MOST_STEPS_IN_A_ROW = 20;

  /** Cases that share their subgoals could make a script exponentially long. */
  private static final int MOST_STEPS = 200;

  /** A sketch's worth falls by this share for each unit of its steps' cost. */
  private static final double DISCOUNT = 0.15;

  /** A case split closes the base cases that an induction does, but leaves less to go on with. */
  private static final double WORTH_WITHOUT_INDUCTION = 0.6;

  /** {@code worth} is 0 for a sketch that closes nothing, and 1 for a solved node. */
  private record Rated(Sketch sketch, double worth, int steps) {}

  private record Place(OrNode node, boolean maySplit) {}

  private record Route(Place place, double cost) {}

  private final SplitJudge judge;
  private final Map<Place, Rated> best = new HashMap<>();
  private final Map<AndNode, Boolean> judged = new HashMap<>();
  private final Set<OrNode> avoided = new HashSet<>();

  public PartialProofs(SplitJudge judge) {
    this.judge = judge;
  }

  /** Keeps later sketches from leading to this node. */
  public void avoid(OrNode node) {
    avoided.add(node);
  }

  /** Returns nothing if no sketch closes a case, or if each leaves a refuted goal. */
  public Optional<Sketch> best(OrNode root) {
    best.clear();
    Rated rated = best(new Place(root, true), 0);
    return Optional.of(rated.sketch).filter(it -> rated.worth > 0 && !it.open().isEmpty());
  }

  private Rated best(Place place, int depth) {
    OrNode node = place.node;
    Rated rated =
        new Rated(
            Sketch.endingAt(node), node.isSolved() ? 1 : 0, node.isSolved() ? node.proofSteps : 1);
    if (node.isSolved() || depth == MOST_STEPS_IN_A_ROW) {
      return rated;
    }
    // A path that comes back here finds the node open.
    Rated known = best.putIfAbsent(place, rated);
    if (known != null) {
      return known;
    }
    for (AndNode step : node.alternatives) {
      if (mayTake(step, place)) {
        Rated through = through(step, place, depth);
        rated = through.worth > rated.worth && through.steps <= MOST_STEPS ? through : rated;
      }
    }
    best.put(place, rated);
    return rated;
  }

  private Rated through(AndNode step, Place place, int depth) {
    List<Sketch> cases = new ArrayList<>();
    double closed = 0;
    int steps = 1;
    for (OrNode child : step.children()) {
      Rated rated = best(after(step, place, child), depth + 1);
      cases.add(rated.sketch);
      steps += rated.steps;
      closed += rated.worth / step.children().size();
    }
    double weight = StepKind.of(step) == StepKind.SPLITS_CASES ? WORTH_WITHOUT_INDUCTION : 1;
    return new Rated(
        new Sketch(place.node, step, cases),
        weight * closed * Math.exp(-DISCOUNT * step.cost()),
        steps);
  }

  private boolean mayTake(AndNode step, Place place) {
    StepKind kind = StepKind.of(step);
    return (kind == StepKind.RESTATES || (place.maySplit && kind != StepKind.GUESSES))
        && !step.sharesEvars()
        && step.children().stream().noneMatch(it -> it.isRefuted() || avoided.contains(it))
        && judged.computeIfAbsent(step, it -> it.helps(place.node.first(), judge));
  }

  private static Place after(AndNode step, Place place, OrNode child) {
    return new Place(child, place.maySplit && StepKind.of(step) == StepKind.RESTATES);
  }

  /**
   * Returns the open cases that stand behind another open one, in the likeliest steps that a
   * partial proof may take. The search solves cases in order, so it has not been to these.
   */
  public List<OrNode> waitingCases(OrNode root, int mostSteps) {
    record Split(List<OrNode> waiting, double cost) {}
    List<Split> splits = new ArrayList<>();
    Set<Place> seen = new HashSet<>();
    PriorityQueue<Route> routes = new PriorityQueue<>(Comparator.comparingDouble(Route::cost));
    routes.add(new Route(new Place(root, true), 0));
    while (!routes.isEmpty()) {
      Route route = routes.remove();
      if (!seen.add(route.place)) {
        continue;
      }
      for (AndNode step : route.place.node.alternatives) {
        if (mayTake(step, route.place)) {
          double cost = route.cost + step.cost();
          List<OrNode> open = step.children().stream().filter(it -> !it.isSolved()).toList();
          open.forEach(child -> routes.add(new Route(after(step, route.place, child), cost)));
          if (open.size() > 1) {
            splits.add(new Split(open.subList(1, open.size()), cost));
          }
        }
      }
    }
    return splits.stream()
        .sorted(Comparator.comparingDouble(Split::cost))
        .limit(mostSteps)
        .flatMap(split -> split.waiting.stream())
        .distinct()
        .toList();
  }
}
