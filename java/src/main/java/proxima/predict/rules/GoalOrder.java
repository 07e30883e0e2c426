package proxima.predict.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import proxima.coq.tactic.Tactic;
import proxima.predict.terms.GoalSizes;
import proxima.search.prediction.StepObserver;
import proxima.search.prover.Goal;

/**
 * Takes the goals that share an unknown in a better order. After {@code eapply l} the first goal
 * may be as loose as {@code 0 < ?e}, while a later one, or one that a hypothesis proves, determines
 * the unknown.
 */
public record GoalOrder(GoalSizes sizes) implements StepObserver {
  private static final Pattern LEAVES_UNKNOWNS =
      Pattern.compile("(eapply|apply:|erewrite|econstructor|etransitivity)[^;=]*");

  @Override
  public List<Tactic> observe(Goal goal, String tactic, List<Goal> left) {
    if (left.size() < 2
        || left.stream().allMatch(it -> it.mentions().length == 0)
        || !left.stream().allMatch(Goal::isNew)
        || !LEAVES_UNKNOWNS.matcher(tactic).matches()) {
      return List.of();
    }
    List<Tactic> variants = new ArrayList<>(List.of(Tactic.verbatim(tactic + "; try eassumption")));
    int best = 0;
    for (int i = 1; i < left.size(); i++) {
      // A larger conclusion leaves fewer ways to choose the unknown.
      if (left.get(i).sharesEvarWith(left.get(0))
          && sizes.of(left.get(i)) > sizes.of(left.get(best))) {
        best = i;
      }
    }
    if (best > 0) {
      variants.add(Tactic.verbatim(tactic + "; cycle " + best));
    }
    return variants;
  }
}
