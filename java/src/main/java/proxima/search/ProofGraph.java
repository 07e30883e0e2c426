package proxima.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The AND-OR graph of one search. A cluster that several paths reach is in it once. */
final class ProofGraph {
  final Cluster root;

  private final Limits limits;
  private final Map<List<Integer>, Cluster> clusters = new HashMap<>();

  /** Each comes after those that its proof rests on. */
  private List<Cluster> solved = new ArrayList<>();

  private int goals;

  ProofGraph(Goal goal, Limits limits) {
    this.limits = limits;
    this.root = cluster(List.of(goal));
  }

  int goals() {
    return goals;
  }

  int solvedClusters() {
    return solved.size();
  }

  /** Makes the step an edge of its cluster, unless an edge already leads to the same goals. */
  boolean add(Cluster parent, Step step) {
    int place = 0;
    for (Edge edge : parent.edges) {
      if (edge.step.leadsWhere(step)) {
        parent.spares.add(step);
        return false;
      }
      if (edge.step.rank < step.rank) {
        place++;
      }
    }
    List<List<Goal>> groups = step.clusters();
    Cluster[] children = new Cluster[groups.size()];
    for (int i = 0; i < children.length; i++) {
      children[i] = cluster(groups.get(i));
    }
    parent.edges.add(place, new Edge(step, children, requireNonNull(parent.agenda), limits));
    return true;
  }

  private Cluster cluster(List<Goal> group) {
    List<Integer> key = new ArrayList<>(group.size());
    for (Goal goal : group) {
      key.add(goal.node());
      // Which variable a goal is matters only if a sibling can mention it.
      if (group.size() > 1) {
        key.add(goal.evar());
      }
    }
    Cluster cluster = clusters.get(key);
    if (cluster == null) {
      cluster = new Cluster(group);
      clusters.put(key, cluster);
      goals += group.size();
    }
    return cluster;
  }

  /** Solves the cluster if one of its edges has no open child, and says whether it is solved. */
  boolean settle(Cluster cluster) {
    for (int i = 0; i < cluster.edges.size() && !cluster.isSolved(); i++) {
      Edge edge = cluster.edges.get(i);
      if (edge.isComplete()) {
        solve(cluster, edge);
      }
    }
    return cluster.isSolved();
  }

  private void solve(Cluster cluster, Edge edge) {
    int steps = 1;
    for (Cluster child : edge.children) {
      steps += child.proofSteps;
    }
    if (steps <= limits.maxSteps()) {
      cluster.proof = edge;
      cluster.proofSteps = steps;
      solved.add(cluster);
    }
  }

  /** Removes the edge that solves the cluster, and reopens every proof that rested on it. */
  void ban(Cluster culprit) {
    culprit.edges.remove(culprit.proof);
    culprit.proof = null;
    List<Step> spares = List.copyOf(culprit.spares);
    culprit.spares.clear();
    for (Step spare : spares) {
      add(culprit, spare);
    }
    List<Cluster> standing = new ArrayList<>();
    for (Cluster cluster : solved) {
      if (cluster.proof != null && cluster.proof.isComplete()) {
        standing.add(cluster);
      } else {
        cluster.proof = null;
      }
    }
    solved = standing;
  }
}
