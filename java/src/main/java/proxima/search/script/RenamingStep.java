package proxima.search.script;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import proxima.search.prover.Goal;
import proxima.search.script.StepRunner.RunStep;

/**
 * The last resort for a hypothesis that a step such as {@code intuition} has named: a {@code match}
 * finds it by its statement and renames it.
 */
record RenamingStep(StepRunner runner, Contexts contexts, GoalReader reader) {
  /** Each hypothesis that is passed over makes the step harder to read. */
  private static final int MOST_PASSED_OVER = 2;

  /** Returns null if no pattern picks the hypothesis. The pattern cites only owned names. */
  @Nullable RunStep rename(PendingGoals goals, String name, String fresh, Set<String> owned) {
    Goal goal = requireNonNull(goals.first());
    String statement =
        reader.reprint(goal, List.of("ltac:(let T := type of " + name + " in exact T)")).get(0);
    Map<String, String> blanks = new HashMap<>();
    for (String other : contexts.names(goal)) {
      blanks.put(other, owned.contains(other) ? other : "_");
    }
    String pattern = TacticText.rename(" " + statement, blanks).strip();
    String variable = NameChooser.fresh("H", TacticText.names(pattern + " " + fresh));
    for (String shape : pattern.isEmpty() ? List.of("_") : List.of(pattern, "_")) {
      for (int passed = 0; passed <= MOST_PASSED_OVER; passed++) {
        String hypotheses = variable + " : " + shape + (", _ : " + shape).repeat(passed);
        RunStep step =
            runner.run(
                goals,
                "match goal with "
                    + hypotheses
                    + " |- _ => rename "
                    + variable
                    + " into "
                    + fresh
                    + " end");
        if (step != null
            && step.subgoals().size() == 1
            && !contexts.names(step.subgoals().get(0)).contains(name)) {
          return step;
        }
      }
    }
    return null;
  }
}
