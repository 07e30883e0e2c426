package proxima.predict.graph2tac;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.List;
import java.util.function.ToIntFunction;
import proxima.coq.step.BaseTactic;
import proxima.coq.step.RecordedArgument;
import proxima.coq.step.Step;
import proxima.knowledge.index.LearntStep;
import proxima.knowledge.index.StepIndex;
import proxima.neural.graph2tac.FileHabits;

/** Counts the steps above a goal as training does: each tactic, and its first piece. */
public final class HabitCounter {
  private final Object2IntOpenHashMap<BaseTactic> numbers = new Object2IntOpenHashMap<>();
  private final ToIntFunction<String> rows;
  private final FileHabits habits;

  private HabitCounter(List<BaseTactic> vocabulary, ToIntFunction<String> rows) {
    this.rows = rows;
    habits = new FileHabits(vocabulary.size());
    for (int number = 0; number < vocabulary.size(); number++) {
      numbers.putIfAbsent(vocabulary.get(number), number);
    }
  }

  /** The proofs come from the oldest. {@code rows} gives a global's row, or -1. */
  public static FileHabits count(
      List<StepIndex> above, List<BaseTactic> vocabulary, ToIntFunction<String> rows) {
    HabitCounter counter = new HabitCounter(vocabulary, rows);
    for (int distance = Math.min(above.size(), FileHabits.MOST_PROOFS); distance > 0; distance--) {
      StepIndex proof = above.get(above.size() - distance);
      for (int i = 0; i < proof.size(); i++) {
        counter.add(proof.example(i), distance);
      }
    }
    return counter.habits;
  }

  private void add(LearntStep learnt, int distance) {
    if (learnt.extent() == Step.Extent.SENTENCE || learnt.extent() == Step.Extent.LATER_PIECE) {
      return;
    }
    List<RecordedArgument> arguments =
        learnt.uses().stream().map(LearntStep.Slot::argument).toList();
    Step step = new Step(learnt.template(), arguments, learnt.extent());
    int tactic = numbers.getOrDefault(BaseTactic.of(step), -1);
    if (tactic < 0) {
      return;
    }
    habits.addTactic(tactic, distance);
    for (RecordedArgument argument : arguments) {
      int row =
          argument.kind() == RecordedArgument.Kind.GLOBAL ? rows.applyAsInt(argument.name()) : -1;
      if (row >= 0) {
        habits.addCitation(row, distance);
      }
    }
  }
}
