package proxima.search.agenda;

import java.util.List;
import org.jspecify.annotations.Nullable;
import proxima.neural.ranker.Features;
import proxima.search.prediction.Describer;
import proxima.search.prover.Goal;
import proxima.search.prover.Outcome;

/**
 * Puts together the ranker's input for the tactics of one goal: the generators' evidence, what the
 * {@link Describer} sees, the way by which the search came here, and how the tactic has fared so
 * far.
 */
final class OfferFeatures {
  private static final int DEAREST_BUCKET = 9;
  private static final int LONGEST_PATH = 12;

  private final Agenda agenda;
  private final List<Goal> goals;
  private final Describer describer;
  private final Relatives relatives = new Relatives();
  private @Nullable Features ofGoal;

  OfferFeatures(Agenda agenda, List<Goal> goals, Describer describer) {
    this.agenda = agenda;
    this.goals = goals;
    this.describer = describer;
  }

  Goal goal() {
    return goals.get(0);
  }

  Features ofGoal() {
    if (ofGoal == null) {
      Features.Builder features = new Features.Builder();
      features.add("always", 1);
      features.addAll(describer.goal(goal()));
      features.count("linked goals", goals.size() - 1);
      ofGoal = features.build();
    }
    return ofGoal;
  }

  Features ofChange(List<Goal> left) {
    return describer.change(goal(), left);
  }

  void offered(Offer offer, float cost) {
    relatives.offered(offer.tactic, cost);
  }

  void observe(Offer offer, Outcome outcome) {
    relatives.observe(offer.tactic, outcome);
    offer.tactic.remember(describer.conclusion(goal()), outcome);
    offer.tactic.remember(describer.context(goal()), outcome);
  }

  Features of(Offer offer) {
    Features.Builder features = new Features.Builder();
    features.addAll(offer.evidence);
    features.add("predicted cost", Math.min(DEAREST_BUCKET, offer.predictedCost) / 3);
    features.choice("predicted cost", Math.min(DEAREST_BUCKET, (int) offer.predictedCost));
    features.add("surcharge", agenda.surcharge());
    features.addAll(offer.tactic.features(describer));
    offer.tactic.describeRuns(features);
    offer.tactic.describeOutcome("on this conclusion", describer.conclusion(goal()), features);
    offer.tactic.describeOutcome("in this context", describer.context(goal()), features);
    relatives.describe(offer, features);
    features.choice("verb on", 31 * offer.tactic.verb() + describer.form(goal()));
    Origin step = agenda.lastStep();
    Origin choice = agenda.lastChoice();
    describer.arguments(
        offer.tactic.tactic(), goal(), choice == null ? null : choice.agenda().goal(), features);
    if (choice == null) {
      features.add("first choice", 1);
    } else {
      TacticHistory chosen = choice.step().tactic;
      features.choice("at the last choice", fate(offer, choice));
      features.choice("last choice", chosen.verb());
      features.flag("same verb", chosen.verb() == offer.tactic.verb());
      features.flag(
          "same argument", chosen.hasArguments() && chosen.subject() == offer.tactic.subject());
      features.choice("verb after", 31 * offer.tactic.verb() + chosen.verb());

      describePath(offer.tactic, choice, features);
    }
    if (step != null && step.step().isSafe()) {
      features.choice("at the safe step", fate(offer, step));
    }
    return features.build();
  }

  /** A second induction, or a third rewrite with one lemma, is seldom right. */
  private static void describePath(TacticHistory tactic, Origin last, Features.Builder into) {
    int choices = 0;
    int ofVerb = 0;
    int ofSubject = 0;
    for (Origin choice = last;
        choice != null && choices < LONGEST_PATH;
        choice = choice.agenda().lastChoice()) {
      TacticHistory chosen = choice.step().tactic;
      choices++;
      ofVerb += chosen.verb() == tactic.verb() ? 1 : 0;
      ofSubject += chosen.hasArguments() && chosen.subject() == tactic.subject() ? 1 : 0;
    }
    into.count("choices so far", choices);
    into.add(Features.of("verb again", tactic.verb()), Features.scaled(3 * ofVerb));
    into.count("subject again", 3 * ofSubject);
  }

  /** Tells what became of the same tactic on an earlier goal. */
  private static String fate(Offer offer, Origin origin) {
    Offer earlier = origin.agenda().find(offer.tactic);
    if (earlier == null) {
      return origin.agenda().stages() > offer.stage ? "absent" : "not asked";
    }
    return earlier == origin.step() ? "taken" : earlier.state.name();
  }
}
