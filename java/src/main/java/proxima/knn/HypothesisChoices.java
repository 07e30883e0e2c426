package proxima.knn;

import java.util.ArrayList;
import java.util.List;
import proxima.features.GoalFeatures;
import proxima.graph.Sequent;
import proxima.knowledge.Example;

/** Re-points a step's hypothesis to those of the goal that say and do the same. */
final class HypothesisChoices {
  private static final int MOST = 3;
  private static final int NEWEST_HYPOTHESES = 40;

  private final Sequent goal;
  private final GoalFeatures features;
  private final Rarity rarity;

  HypothesisChoices(Sequent goal, GoalFeatures features, Rarity rarity) {
    this.goal = goal;
    this.features = features;
    this.rarity = rarity;
  }

  /** From the best. They share the step's vote, which shrinks if even the best is unlike. */
  List<Choice> of(Example.Use use) {
    int namesake = goal.find(use.argument().name());
    List<Choice> fits = new ArrayList<>(MOST + 1);
    for (int i = goal.size() - 1; i >= 0; i--) {
      if (i >= goal.size() - NEWEST_HYPOTHESES || i == namesake) {
        double fit =
            Weights.TYPE * rarity.similarity(use.type(), features.type(i))
                + Weights.ROLE * rarity.similarity(use.role(), features.role(i))
                + (i == namesake ? Weights.NAME : 0);
        keepBest(fits, goal.name(i), fit);
      }
    }
    double perfect = Weights.TYPE + Weights.ROLE + Weights.NAME;
    double total = 0;
    for (Choice fit : fits) {
      total += Math.exp(Weights.CHOICE * fit.score());
    }
    List<Choice> choices = new ArrayList<>(fits.size());
    for (Choice fit : fits) {
      double share = Weights.CHOICE * fit.score() - Math.log(total);
      choices.add(new Choice(fit.text(), share - Weights.MISFIT * (perfect - fit.score())));
    }
    return choices;
  }

  private static void keepBest(List<Choice> best, String name, double fit) {
    int place = best.size();
    while (place > 0 && best.get(place - 1).score() < fit) {
      place--;
    }
    if (place < MOST) {
      best.add(place, new Choice(name, fit));
      if (best.size() > MOST) {
        best.remove(MOST);
      }
    }
  }
}
