package proxima.predict.rank;

import java.util.ArrayList;
import java.util.List;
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
}
