package proxima.search.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Picks the goals that tell a user most about why a search failed. */
public final class StuckGoals {
  /**
   * A way from the root to a node.
   *
   * @param step the last one, from the end of {@code before}; both are null at the root
   */
  public record Route(@Nullable Route before, @Nullable AndNode step, OrNode end, double cost) {
    private Route through(AndNode next, OrNode child) {
      return new Route(this, next, child, cost + next.cost());
    }

    /** Returns nothing if one of the steps leaves goals that share an existential variable. */
    public Optional<Sketch> sketch() {
      return leadingTo(Sketch.endingAt(end));
    }

    private Optional<Sketch> leadingTo(Sketch rest) {
      if (before == null || step == null) {
        return Optional.of(rest);
      }
      List<Sketch> cases = new ArrayList<>(step.children().stream().map(Sketch::endingAt).toList());
      cases.set(step.children().indexOf(end), rest);
      return step.sharesEvars()
          ? Optional.empty()
          : before.leadingTo(new Sketch(before.end, step, cases));
    }
  }

  private StuckGoals() {}

  public static List<Route> of(OrNode root, int most) {
    Route start = new Route(null, null, root, 0);
    List<Route> open = besideSolvedGoals(start, most);
    return open.isEmpty() ? List.of(likeliestPath(start)) : open;
  }

  /**
   * Returns the cases left open by the cheapest steps that had another case solved: often the crux.
   */
  private static List<Route> besideSolvedGoals(Route start, int most) {
    Map<Long, Route> byShape = new LinkedHashMap<>();
    Set<OrNode> seen = new HashSet<>();
    PriorityQueue<Route> routes = new PriorityQueue<>(Comparator.comparingDouble(Route::cost));
    routes.add(start);
    while (!routes.isEmpty() && byShape.size() < most) {
      Route route = routes.remove();
      if (!seen.add(route.end())) {
        continue;
      }
      for (AndNode alternative : route.end().alternatives) {
        OrNode open = firstOpenChild(alternative);
        if (open != null) {
          Route longer = route.through(alternative, open);
          routes.add(longer);
          if (alternative.solvedChildren() > 0 && byShape.size() < most) {
            byShape.putIfAbsent(open.first().shape(), longer);
          }
        }
      }
    }
    return new ArrayList<>(byShape.values());
  }

  private static Route likeliestPath(Route start) {
    Set<Long> shapes = new HashSet<>();
    Route route = start;
    for (Route next = start; next != null; next = likeliestStep(route, shapes)) {
      route = next;
      shapes.add(route.end().shape());
    }
    return route;
  }

  /**
   * Only a goal that the search has worked on can be one that it is stuck on. If no case of a split
   * was closed, the first of them says less than the goal before the split.
   */
  private static @Nullable Route likeliestStep(Route route, Set<Long> shapesAbove) {
    for (AndNode alternative : route.end().alternatives) {
      OrNode open = firstOpenChild(alternative);
      StepKind kind = StepKind.of(alternative);
      if (open != null
          && kind != StepKind.SPLITS_CASES
          && kind != StepKind.INDUCTS
          && open.agenda().stages() > 0
          && !shapesAbove.contains(open.shape())) {
        return route.through(alternative, open);
      }
    }
    return null;
  }

  /** A step that leaves a false goal was a mistake, and says nothing about the user's goal. */
  private static @Nullable OrNode firstOpenChild(AndNode alternative) {
    if (alternative.children().stream().anyMatch(OrNode::isRefuted)) {
      return null;
    }
    return alternative.children().stream().filter(it -> !it.isSolved()).findFirst().orElse(null);
  }
}
