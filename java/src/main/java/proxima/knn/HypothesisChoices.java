package proxima.knn;

import java.util.ArrayList;
import java.util.List;
import proxima.features.GoalFeatures;
import proxima.graph.Sequent;
import proxima.knowledge.Example;

/** Re-points a step's hypothesis to those of the goal that say and do the same. */
final class HypothesisChoices {
  private static final int MOST = 3;
  private static final double PERFECT = Weights.TYPE + Weights.ROLE + Weights.NAME;

  private final Sequent goal;
  private final int count;
  private final Yardsticks types;
  private final Yardsticks roles;

  /** Hypotheses are taken by their age, from the newest. */
  HypothesisChoices(Sequent goal, GoalFeatures features, Rarity rarity) {
    this.goal = goal;
    count = Math.min(goal.size(), Yardsticks.MOST);
    int[][] typeSets = new int[count][];
    int[][] roleSets = new int[count][];
    for (int age = 0; age < count; age++) {
      typeSets[age] = features.type(goal.size() - 1 - age);
      roleSets[age] = features.role(goal.size() - 1 - age);
    }
    types = new Yardsticks(rarity, typeSets);
    roles = new Yardsticks(rarity, roleSets);
  }

  /** From the best. They share the step's vote, which shrinks if even the best is unlike. */
  List<Choice> of(Example.Use use) {
    List<Choice> fits = bestFits(use);
    double total = 0;
    for (Choice fit : fits) {
      total += Math.exp(Weights.CHOICE * fit.score());
    }
    double whole = Math.log(total);
    List<Choice> choices = new ArrayList<>(fits.size());
    for (Choice fit : fits) {
      double share = Weights.CHOICE * fit.score() - whole;
      choices.add(new Choice(fit.text(), share - Weights.MISFIT * (PERFECT - fit.score())));
    }
    return choices;
  }

  private List<Choice> bestFits(Example.Use use) {
    int namesake = goal.find(use.argument().name());
    types.measure(use.type());
    roles.measure(use.role());
    List<Choice> best = new ArrayList<>(MOST + 1);
    for (int age = 0; age < count; age++) {
      int hypothesis = goal.size() - 1 - age;
      double fit =
          Weights.TYPE * types.similarity(age)
              + Weights.ROLE * roles.similarity(age)
              + (hypothesis == namesake ? Weights.NAME : 0);
      keepBest(best, hypothesis, fit);
    }
    // So old a name is a section's, and means what it meant to the author.
    if (namesake >= 0 && namesake < goal.size() - count) {
      keepBest(best, namesake, PERFECT);
    }
    return best;
  }

  private void keepBest(List<Choice> best, int hypothesis, double fit) {
    int place = best.size();
    while (place > 0 && best.get(place - 1).score() < fit) {
      place--;
    }
    if (place < MOST) {
      best.add(place, new Choice(goal.name(hypothesis), fit));
      if (best.size() > MOST) {
        best.remove(MOST);
      }
    }
  }
}
