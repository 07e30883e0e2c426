package proxima.search;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Picks the goals that tell a user most about why a search failed. */
final class StuckGoals {
  private record Path(Cluster end, double cost) implements Comparable<Path> {
    @Override
    public int compareTo(Path other) {
      return Double.compare(cost, other.cost);
    }
  }

  private StuckGoals() {}

  static List<Goal> of(Cluster root, int most) {
    List<Goal> open = besideSolvedGoals(root, most);
    return open.isEmpty() ? List.of(endOfLikeliestPath(root)) : open;
  }

  /** The cases left open by the cheapest steps that had another case solved: often the crux. */
  private static List<Goal> besideSolvedGoals(Cluster root, int most) {
    Map<Long, Goal> byShape = new LinkedHashMap<>();
    Set<Cluster> seen = new HashSet<>();
    PriorityQueue<Path> paths = new PriorityQueue<>();
    paths.add(new Path(root, 0));
    while (!paths.isEmpty() && byShape.size() < most) {
      Path path = paths.remove();
      if (!seen.add(path.end())) {
        continue;
      }
      for (Edge edge : path.end().edges) {
        Cluster open = firstOpenChild(edge);
        if (open != null) {
          paths.add(new Path(open, path.cost() + edge.cost()));
          if (edge.solvedChildren() > 0 && byShape.size() < most) {
            byShape.putIfAbsent(open.first().shape(), open.first());
          }
        }
      }
    }
    return new ArrayList<>(byShape.values());
  }

  private static Goal endOfLikeliestPath(Cluster root) {
    Set<Long> shapes = new HashSet<>();
    Cluster end = root;
    for (Cluster next = root; next != null; next = likeliestChild(end, shapes)) {
      end = next;
      shapes.add(end.shape);
    }
    return end.first();
  }

  /** Only a goal that the search has worked on can be one that it is stuck on. */
  private static @Nullable Cluster likeliestChild(Cluster cluster, Set<Long> shapesAbove) {
    for (Edge edge : cluster.edges) {
      Cluster open = firstOpenChild(edge);
      if (open != null && open.agenda != null && !shapesAbove.contains(open.shape)) {
        return open;
      }
    }
    return null;
  }

  private static @Nullable Cluster firstOpenChild(Edge edge) {
    for (Cluster child : edge.children) {
      if (!child.isSolved()) {
        return child;
      }
    }
    return null;
  }
}
