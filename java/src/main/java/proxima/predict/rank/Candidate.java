package proxima.predict.rank;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import proxima.coq.tactic.Argument;
import proxima.coq.tactic.Tactic;
import proxima.neural.ranker.Features;
import proxima.search.prediction.Cost;

/**
 * A tactic that a generator proposes, with the evidence from which the {@link Ranker} prices it.
 *
 * @param source where it came from, as {@code debug synth} prints it
 * @param details more evidence, which has no cost in the table and serves only the learnt ranker
 */
public record Candidate(Tactic tactic, String source, List<Evidence> evidence, Features details) {
  public Candidate(Tactic tactic, String source, List<Evidence> evidence) {
    this(tactic, source, evidence, Features.NONE);
  }

  /** Makes the candidate of a hand-written rule. */
  public static Candidate byRule(Tactic tactic, String source, Signal rule) {
    return new Candidate(tactic, source, List.of(new Evidence(rule, 1)));
  }

  /** Makes the candidate of a learnt generator. */
  public static Candidate byProbability(Tactic tactic, String source, double probability) {
    return new Candidate(
        tactic, source, List.of(new Evidence(Signal.SURPRISAL, Cost.of(probability))));
  }

  public Candidate with(Signal signal, double amount) {
    if (amount == 0) {
      return this;
    }
    List<Evidence> more = new ArrayList<>(evidence);
    more.add(new Evidence(signal, amount));
    return new Candidate(tactic, source, more, details);
  }

  public Candidate withDetails(Features more) {
    return new Candidate(tactic, source, evidence, details.plus(more));
  }

  public Candidate with(Signal signal, boolean holds) {
    return with(signal, holds ? 1 : 0);
  }

  /** Returns the probability that a learnt generator gave it, or 0 if it has other evidence too. */
  public double probability() {
    boolean isLearnt = evidence.size() == 1 && evidence.get(0).signal() == Signal.SURPRISAL;
    return isLearnt ? Cost.probability(evidence.get(0).amount()) : 0;
  }

  /** Adds up the probability that these candidates give each lemma, whatever the tactic. */
  public static Map<Argument.Global, Double> lemmaProbabilities(List<Candidate> candidates) {
    Map<Argument.Global, Double> sums = new LinkedHashMap<>();
    for (Candidate candidate : candidates) {
      if (candidate.probability() > 0) {
        candidate
            .tactic
            .firstGlobal()
            .ifPresent(lemma -> sums.merge(lemma, candidate.probability(), Double::sum));
      }
    }
    return sums;
  }
}
