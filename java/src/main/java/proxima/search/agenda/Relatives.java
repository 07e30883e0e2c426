package proxima.search.agenda;

import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import proxima.neural.ranker.Features;
import proxima.search.prediction.Cost;
import proxima.search.prover.Outcome;

/**
 * Sums up the tactics of one goal that share a verb or a subject. If {@code apply l} has failed, so
 * will {@code now apply l}. A lemma that several generators propose in different tactics is likely
 * to be the right one.
 */
final class Relatives {
  private static final int OF_VERB = "runs of the verb here".hashCode();
  private static final int OF_SUBJECT = "runs of the subject here".hashCode();

  /** A count holds its failures below this bit, and its successes from it on. */
  private static final int SUCCESS = 1 << 16;

  private final Int2IntOpenHashMap runs = new Int2IntOpenHashMap(0);
  private final Int2DoubleOpenHashMap probabilities = new Int2DoubleOpenHashMap(0);

  void offered(TacticHistory tactic, float cost) {
    if (tactic.subject() != TacticHistory.NO_SUBJECT) {
      probabilities.addTo(tactic.subject(), Cost.probability(cost));
    }
  }

  void observe(TacticHistory tactic, Outcome outcome) {
    int run = outcome instanceof Outcome.Success ? SUCCESS : 1;
    runs.addTo(tactic.verb(), run);
    if (tactic.subject() != TacticHistory.NO_SUBJECT) {
      runs.addTo(tactic.verb() + tactic.subject(), run);
    }
  }

  void describe(Offer offer, Features.Builder into) {
    TacticHistory tactic = offer.tactic;
    describe(OF_VERB, runs.get(tactic.verb()), into);
    if (tactic.subject() != TacticHistory.NO_SUBJECT) {
      describe(OF_SUBJECT, runs.get(tactic.verb() + tactic.subject()), into);
      double others = probabilities.get(tactic.subject()) - Cost.probability(offer.predictedCost);
      into.add("subject in other tactics", Math.sqrt(Math.max(0, others)));
    }
  }

  private static void describe(int name, int count, Features.Builder into) {
    if (count != 0) {
      int successes = count / SUCCESS;
      into.add(name + (successes == 0 ? 0 : 1), Features.scaled(count % SUCCESS));
      into.add(name + 2, Features.scaled(successes));
    }
  }
}
