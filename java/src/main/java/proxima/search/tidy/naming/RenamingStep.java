package proxima.search.tidy.naming;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import proxima.coq.tactic.Words;
import proxima.script.Script.Binding;
import proxima.script.Script.Step;
import proxima.search.prover.Goal;
import proxima.search.tidy.run.Contexts;
import proxima.search.tidy.run.PendingGoals;
import proxima.search.tidy.run.StepRunner;
import proxima.search.tidy.run.StepRunner.RunStep;

/**
 * The last resort for a hypothesis that a step such as {@code intuition} has named: a {@code match}
 * finds it by its statement and renames it.
 */
record RenamingStep(StepRunner runner, Contexts contexts) {
  /** Each hypothesis that is passed over makes the step harder to read. */
  private static final int MOST_PASSED_OVER = 2;

  /** Returns null if no pattern picks the hypothesis. The pattern cites only owned names. */
  @Nullable RunStep rename(PendingGoals goals, String name, String fresh, Set<String> owned) {
    Goal goal = requireNonNull(goals.first());
    String statement =
        contexts
            .reader()
            .reprint(goal, List.of("ltac:(let T := type of " + name + " in exact T)"))
            .get(0);
    Map<String, String> blanks = new HashMap<>();
    for (String other : contexts.names(goal)) {
      blanks.put(other, owned.contains(other) ? other : "_");
    }
    String pattern = Words.of(statement).rename(blanks, 0);
    String variable = NameChooser.fresh("H", Words.of(pattern + " " + fresh).names());
    for (String shape : pattern.isEmpty() ? List.of("_") : List.of(pattern, "_")) {
      for (int passed = 0; passed <= MOST_PASSED_OVER; passed++) {
        String hypotheses = variable + " : " + shape + (", _ : " + shape).repeat(passed);
        String text =
            "match goal with %s |- _ => rename %s into %s end"
                .formatted(hypotheses, variable, fresh);
        RunStep step = runner.run(goals, new Step(text, Binding.LOOSE));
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
