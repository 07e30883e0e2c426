package proxima.search.follow;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import proxima.coq.graph.Sequent;
import proxima.script.Script;
import proxima.search.prover.Goal;
import proxima.search.tidy.run.GoalReader;

/**
 * The goals that some script has closed, even if it failed elsewhere. Another script may come to
 * the same goal under other names for the hypotheses.
 */
final class ProvedGoals {
  private record Proof(Goal goal, Supplier<Script> script) {}

  private final GoalReader reader;
  private final Map<Long, Proof> byShape = new HashMap<>();

  ProvedGoals(GoalReader reader) {
    this.reader = reader;
  }

  void add(Goal goal, Supplier<Script> script) {
    byShape.putIfAbsent(goal.shape(), new Proof(goal, script));
  }

  boolean has(long shape) {
    return byShape.containsKey(shape);
  }

  /** Returns the scripts that may close the goal. None has been checked. */
  List<Script> scripts(Goal goal) {
    Proof proof = byShape.get(goal.shape());
    if (proof == null) {
      return List.of();
    }
    Script script = proof.script.get();
    Sequent old = reader.sequent(proof.goal);
    Sequent now = reader.sequent(goal);
    Map<String, String> names = new HashMap<>();
    for (int i = 0; i < Math.min(old.size(), now.size()); i++) {
      names.put(old.name(i), now.name(i));
      if (old.find(now.name(i)) < 0) {
        // The script may introduce a name that is now taken.
        names.put(now.name(i), now.name(i) + "_0");
      }
    }
    Script renamed = script.rename(names);
    return renamed.text().equals(script.text()) ? List.of(script) : List.of(renamed, script);
  }

  /** Call this for a proof that Coq refuses, so that another can take its place. */
  void remove(Goal goal) {
    byShape.remove(goal.shape());
  }
}
