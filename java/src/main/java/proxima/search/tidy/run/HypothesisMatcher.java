package proxima.search.tidy.run;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import proxima.coq.graph.Graph;
import proxima.coq.graph.Sequent;
import proxima.coq.wire.Wire.Label;

/** Finds what the hypotheses of a goal are called in the goal that an edited script reaches. */
final class HypothesisMatcher {
  private final Sequent old;
  private final Sequent edited;
  private final Map<String, String> names = new HashMap<>();

  private HypothesisMatcher(Sequent old, Sequent edited) {
    this.old = old;
    this.edited = edited;
  }

  /**
   * Maps each name of {@code old} that has a counterpart to that counterpart's name.
   *
   * @param inherited the same map for the goals one step earlier
   */
  static Map<String, String> match(Sequent old, Sequent edited, Map<String, String> inherited) {
    HypothesisMatcher matcher = new HypothesisMatcher(old, edited);
    if (!matcher.matchByPlace()) {
      matcher.matchByType(inherited);
    }
    return matcher.names;
  }

  private boolean matchByPlace() {
    if (old.size() != edited.size()) {
      return false;
    }
    LongOpenHashSet compared = new LongOpenHashSet();
    for (int i = 0; i < old.size(); i++) {
      if (!areSame(old.type(i), edited.type(i), compared)) {
        names.clear();
        return false;
      }
      names.put(old.name(i), edited.name(i));
    }
    return true;
  }

  /**
   * A step may use a name again for something else, so an inherited name counts less than a type.
   */
  private void matchByType(Map<String, String> inherited) {
    List<String> free = new ArrayList<>();
    for (int i = 0; i < edited.size(); i++) {
      free.add(edited.name(i));
    }
    List<String> unmatched = new ArrayList<>();
    for (int i = 0; i < old.size(); i++) {
      List<String> candidates = new ArrayList<>(free);
      candidates.removeAll(inherited.values());
      String heir = inherited.get(old.name(i));
      if (heir != null && free.contains(heir)) {
        candidates.add(0, heir);
      }
      if (!matchFirstAlike(i, candidates, free)) {
        unmatched.add(old.name(i));
      }
    }
    List<String> left = new ArrayList<>();
    for (String name : unmatched) {
      String heir = inherited.get(name);
      if (matchFirstAlike(old.find(name), List.copyOf(free), free)) {
        continue;
      }
      if (heir != null && free.remove(heir)) {
        names.put(name, heir);
      } else {
        left.add(name);
      }
    }
    for (int i = 0; left.size() == free.size() && i < left.size(); i++) {
      names.put(left.get(i), free.get(i));
    }
  }

  private boolean matchFirstAlike(int hypothesis, List<String> candidates, List<String> free) {
    for (String candidate : candidates) {
      int type = edited.type(edited.find(candidate));
      if (areSame(old.type(hypothesis), type, new LongOpenHashSet())) {
        names.put(old.name(hypothesis), candidate);
        free.remove(candidate);
        return true;
      }
    }
    return false;
  }

  /** Compares under the names found so far. An existential variable is the same as any term. */
  private boolean areSame(int oldTerm, int editedTerm, LongOpenHashSet compared) {
    Graph graph = old.graph();
    IntArrayList pairs = IntArrayList.of(oldTerm, editedTerm);
    while (!pairs.isEmpty()) {
      int right = pairs.popInt();
      int left = pairs.popInt();
      Label label = graph.label(left);
      if (!compared.add((long) left << Integer.SIZE | right)
          || label == Label.EVAR
          || graph.label(right) == Label.EVAR) {
        continue;
      }
      if (label != graph.label(right) || graph.arity(left) != graph.arity(right)) {
        return false;
      }
      if (label == Label.VARIABLE
          ? !graph.text(right).equals(names.getOrDefault(graph.text(left), graph.text(left)))
          : graph.payload(left) != graph.payload(right)) {
        return false;
      }
      for (int i = 0; i < graph.arity(left); i++) {
        pairs.add(graph.child(left, i));
        pairs.add(graph.child(right, i));
      }
    }
    return true;
  }
}
