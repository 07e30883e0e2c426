package proxima.search.graph;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import proxima.search.prover.Goal;

/** Picks the goals that tell a user most about why a search failed. */
public final class StuckGoals {
  private record Route(OrNode end, double cost) implements Comparable<Route> {
    @Override
    public int compareTo(Route other) {
      return Double.compare(cost, other.cost);
    }
  }

  private StuckGoals() {}

  public static List<Goal> of(OrNode root, int most) {
    List<Goal> open = besideSolvedGoals(root, most);
    return open.isEmpty() ? List.of(endOfLikeliestPath(root)) : open;
  }

  /**
   * Returns the cases left open by the cheapest steps that had another case solved: often the crux.
   */
  private static List<Goal> besideSolvedGoals(OrNode root, int most) {
    Map<Long, Goal> byShape = new LinkedHashMap<>();
    Set<OrNode> seen = new HashSet<>();
    PriorityQueue<Route> routes = new PriorityQueue<>();
    routes.add(new Route(root, 0));
    while (!routes.isEmpty() && byShape.size() < most) {
      Route route = routes.remove();
      if (!seen.add(route.end())) {
        continue;
      }
      for (AndNode alternative : route.end().alternatives) {
        OrNode open = firstOpenChild(alternative);
        if (open != null) {
          routes.add(new Route(open, route.cost() + alternative.cost()));
          if (alternative.solvedChildren() > 0 && byShape.size() < most) {
            byShape.putIfAbsent(open.first().shape(), open.first());
          }
        }
      }
    }
    return new ArrayList<>(byShape.values());
  }

  private static Goal endOfLikeliestPath(OrNode root) {
    Set<Long> shapes = new HashSet<>();
    OrNode end = root;
    for (OrNode next = root; next != null; next = likeliestChild(end, shapes)) {
      end = next;
      shapes.add(end.shape());
    }
    return end.first();
  }

  /** Only a goal that the search has worked on can be one that it is stuck on. */
  private static @Nullable OrNode likeliestChild(OrNode node, Set<Long> shapesAbove) {
    for (AndNode alternative : node.alternatives) {
      OrNode open = firstOpenChild(alternative);
      if (open != null && open.agenda().stages() > 0 && !shapesAbove.contains(open.shape())) {
        return open;
      }
    }
    return null;
  }

  private static @Nullable OrNode firstOpenChild(AndNode alternative) {
    for (OrNode child : alternative.children()) {
      if (!child.isSolved()) {
        return child;
      }
    }
    return null;
  }
}
