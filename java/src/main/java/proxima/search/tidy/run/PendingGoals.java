package proxima.search.tidy.run;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import proxima.search.prover.Goal;

/**
 * The goals that a script has still to prove, in the order in which it gets to them. A goal is null
 * once unification has solved it, so that it keeps its place among the branches.
 */
public record PendingGoals(List<@Nullable Goal> goals) {
  public static PendingGoals of(Goal goal) {
    List<@Nullable Goal> goals = new ArrayList<>();
    goals.add(goal);
    return new PendingGoals(goals);
  }

  public @Nullable Goal first() {
    return goals.get(0);
  }

  public PendingGoals rest() {
    return new PendingGoals(goals.subList(1, goals.size()));
  }

  /** Returns the place of the first goal, and those of all that a step on it can change. */
  List<Integer> group() {
    List<Integer> group = new ArrayList<>(List.of(0));
    for (int member = 0; member < group.size(); member++) {
      Goal goal = goals.get(group.get(member));
      for (int place = 1; goal != null && place < goals.size(); place++) {
        Goal other = goals.get(place);
        if (other != null && goal.sharesEvarWith(other) && !group.contains(place)) {
          group.add(place);
        }
      }
    }
    group.sort(null);
    return group;
  }

  public boolean isAlone() {
    return group().size() == 1;
  }

  /** Returns whether nothing else depends on how the first goal is proved. */
  public boolean isIndependent() {
    Goal first = first();
    return first != null && first.mentions().length == 0 && isAlone();
  }
}
