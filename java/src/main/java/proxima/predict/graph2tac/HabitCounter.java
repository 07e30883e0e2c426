package proxima.predict.graph2tac;

import java.util.List;
import java.util.function.ToIntFunction;
import proxima.coq.step.BaseTactic;
import proxima.coq.step.RecordedArgument;
import proxima.coq.step.Step;
import proxima.knowledge.index.LearntStep;
import proxima.knowledge.index.StepIndex;
import proxima.neural.graph2tac.FileHabits;
import proxima.neural.graph2tac.Graph2TacNetwork;

/** Counts the steps above a goal as training does: each tactic, and its first piece. */
public final class HabitCounter {
  private final ToIntFunction<BaseTactic> numbers;
  private final ToIntFunction<String> rows;
  private final FileHabits habits;

  private HabitCounter(Graph2TacNetwork network, ToIntFunction<String> rows) {
    this.rows = rows;
    numbers = network.tacticNumbers();
    habits = new FileHabits(network.tactics().size());
  }

  /** The proofs come from the oldest. {@code rows} gives a global's row, or -1. */
  public static FileHabits count(
      List<StepIndex> above, Graph2TacNetwork network, ToIntFunction<String> rows) {
    if (above.isEmpty() || !network.shape().knowsHabits()) {
      return new FileHabits(network.tactics().size());
    }
    HabitCounter counter = new HabitCounter(network, rows);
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
    int tactic = numbers.applyAsInt(BaseTactic.of(step));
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
