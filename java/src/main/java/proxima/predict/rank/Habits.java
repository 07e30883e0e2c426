package proxima.predict.rank;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.List;
import proxima.coq.graph.GlobalName;
import proxima.coq.step.RecordedArgument;
import proxima.coq.tactic.Tactic;
import proxima.knowledge.index.LearntStep;
import proxima.knowledge.index.StepIndex;
import proxima.neural.ranker.Features;
import proxima.search.prediction.Verb;

/**
 * Counts the tactics in the proofs above the goal. The ranker has learnt how far to trust these
 * counts, and so adapts to a file as it is written. They are made for each search, so an undo
 * forgets.
 */
public final class Habits {
  /** Only the newest steps are counted, which takes a millisecond or two. */
  private static final int MOST_STEPS = 1500;

  private final Object2IntOpenHashMap<String> verbs = new Object2IntOpenHashMap<>();
  private final Object2IntOpenHashMap<String> globals = new Object2IntOpenHashMap<>();
  private final Int2IntOpenHashMap templates = new Int2IntOpenHashMap();
  private int steps;

  /** The proofs come from the oldest. */
  public Habits(List<StepIndex> above) {
    for (int i = above.size() - 1; i >= 0; i--) {
      for (int step = 0; step < above.get(i).size() && steps < MOST_STEPS; step++, steps++) {
        add(above.get(i).example(step));
      }
    }
  }

  private void add(LearntStep step) {
    verbs.addTo(Verb.of(step.template().pattern()), 1);
    templates.addTo(step.template().pattern().hashCode(), 1);
    for (LearntStep.Slot use : step.uses()) {
      RecordedArgument.Kind kind = use.argument().kind();
      if (kind == RecordedArgument.Kind.GLOBAL || kind == RecordedArgument.Kind.LTAC) {
        globals.addTo(GlobalName.label(use.argument().name()), 1);
      }
    }
  }

  void describe(Tactic tactic, Features.Builder into) {
    String pattern = tactic.template().pattern();
    int ofVerb = verbs.getInt(Verb.of(pattern));
    into.count("habit of the verb", 200.0 * ofVerb / (steps + 20));
    into.count("steps without the verb", ofVerb == 0 ? steps / 20.0 : 0);
    into.count("habit of the template", 200.0 * templates.get(pattern.hashCode()) / (steps + 20));
    tactic
        .firstGlobal()
        .ifPresent(
            it ->
                into.count("habit of the global", 3 * globals.getInt(GlobalName.label(it.text()))));
  }
}
