package proxima.search.tidy.run;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import proxima.coq.graph.Sequent;
import proxima.script.Script;
import proxima.search.prover.Goal;

/** Says which hypotheses a goal has, and which of them a proof cites. */
public final class Contexts {
  private final GoalReader reader;
  private final Map<Integer, Sequent> sequents = new HashMap<>();
  private final IdentityHashMap<ProofTree, Set<String>> used = new IdentityHashMap<>();

  public Contexts(GoalReader reader) {
    this.reader = reader;
  }

  public Sequent sequent(Goal goal) {
    return sequents.computeIfAbsent(goal.node(), node -> reader.sequent(goal));
  }

  public GoalReader reader() {
    return reader;
  }

  /** Returns a new set, from the oldest name on. A goal that unification solved has none. */
  public Set<String> names(@Nullable Goal goal) {
    Set<String> names = new LinkedHashSet<>();
    if (goal != null) {
      Sequent sequent = sequent(goal);
      for (int i = 0; i < sequent.size(); i++) {
        names.add(sequent.name(i));
      }
    }
    return names;
  }

  /** Returns the names that a subgoal has and its goal lacks. */
  public Set<String> added(@Nullable Goal goal, @Nullable Goal subgoal) {
    Set<String> added = names(subgoal);
    added.removeAll(names(goal));
    return added;
  }

  /** Returns the hypotheses of the goal that the tactic's text names. */
  public Set<String> cited(Script tactic, @Nullable Goal goal) {
    Set<String> cited = tactic.words().names();
    cited.retainAll(names(goal));
    return cited;
  }

  /**
   * Returns the names in the tree's goal that any of its steps cites. An {@code admit} counts as
   * citing all, since the user will go on from there.
   */
  public Set<String> used(ProofTree tree) {
    Set<String> names = used.get(tree);
    if (names == null) {
      names = tree.isAdmit() ? names(tree.goal()) : tree.tactic().words().names();
      for (ProofTree branch : tree.branches()) {
        names.addAll(used(branch));
      }
      names.retainAll(names(tree.goal()));
      used.put(tree, names);
    }
    return names;
  }

  /** See {@link HypothesisMatcher#match}. */
  public Map<String, String> match(
      @Nullable Goal old, @Nullable Goal edited, Map<String, String> inherited) {
    if (old == null || edited == null) {
      return Map.of();
    }
    return old.node() == edited.node()
        ? unchanged(old)
        : HypothesisMatcher.match(sequent(old), sequent(edited), inherited);
  }

  public Map<String, String> unchanged(@Nullable Goal goal) {
    Map<String, String> same = new HashMap<>();
    for (String name : names(goal)) {
      same.put(name, name);
    }
    return same;
  }
}
