package proxima.predict.knn;

import java.util.ArrayList;
import java.util.List;
import proxima.coq.graph.Sequent;
import proxima.knowledge.features.GoalFeatures;
import proxima.knowledge.index.LearntStep;

/**
 * Finds the goal's hypotheses that can stand in for one in a learnt step, by their statement, role
 * and name.
 */
final class HypothesisChoices {
  private static final int MOST = 3;
  private static final double PERFECT = KnnWeights.TYPE + KnnWeights.ROLE + KnnWeights.NAME;

  private final Sequent goal;
  private final int count;
  private final JaccardIndex types;
  private final JaccardIndex roles;

  /** Hypotheses are taken by their age, from the newest. */
  HypothesisChoices(Sequent goal, GoalFeatures features, InverseDocumentFrequency idf) {
    this.goal = goal;
    count = Math.min(goal.size(), JaccardIndex.MOST);
    int[][] typeSets = new int[count][];
    int[][] roleSets = new int[count][];
    for (int age = 0; age < count; age++) {
      typeSets[age] = features.type(goal.size() - 1 - age);
      roleSets[age] = features.role(goal.size() - 1 - age);
    }
    types = new JaccardIndex(idf, typeSets);
    roles = new JaccardIndex(idf, roleSets);
  }

  /**
   * Returns the best first. They share the step's vote, which shrinks if even the best is a poor
   * fit.
   */
  List<ArgumentChoice> of(LearntStep.Slot use) {
    List<ArgumentChoice> fits = bestFits(use);
    double total = 0;
    for (ArgumentChoice fit : fits) {
      total += Math.exp(KnnWeights.CHOICE * fit.score());
    }
    double whole = Math.log(total);
    List<ArgumentChoice> choices = new ArrayList<>(fits.size());
    for (ArgumentChoice fit : fits) {
      double share = KnnWeights.CHOICE * fit.score() - whole;
      choices.add(
          new ArgumentChoice(fit.text(), share - KnnWeights.MISFIT * (PERFECT - fit.score())));
    }
    return choices;
  }

  private List<ArgumentChoice> bestFits(LearntStep.Slot use) {
    int namesake = goal.find(use.argument().name());
    types.measure(use.type());
    roles.measure(use.role());
    List<ArgumentChoice> best = new ArrayList<>(MOST + 1);
    for (int age = 0; age < count; age++) {
      int hypothesis = goal.size() - 1 - age;
      double fit =
          KnnWeights.TYPE * types.similarity(age)
              + KnnWeights.ROLE * roles.similarity(age)
              + (hypothesis == namesake ? KnnWeights.NAME : 0);
      keepBest(best, hypothesis, fit);
    }
    // A hypothesis this old is a section's variable, so its name means what it meant to the author.
    if (namesake >= 0 && namesake < goal.size() - count) {
      keepBest(best, namesake, PERFECT);
    }
    return best;
  }

  private void keepBest(List<ArgumentChoice> best, int hypothesis, double fit) {
    int place = best.size();
    while (place > 0 && best.get(place - 1).score() < fit) {
      place--;
    }
    if (place < MOST) {
      best.add(place, new ArgumentChoice(goal.name(hypothesis), fit));
      if (best.size() > MOST) {
        best.remove(MOST);
      }
    }
  }
}
