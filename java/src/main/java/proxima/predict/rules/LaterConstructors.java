package proxima.predict.rules;

import java.util.ArrayList;
import java.util.List;
import proxima.coq.tactic.Tactic;
import proxima.predict.Generator;
import proxima.predict.rank.Candidate;
import proxima.predict.rank.Signal;
import proxima.search.prover.Goal;

/**
 * Adds {@code constructor 2} and so on wherever a generator proposes {@code constructor}. Ltac
 * backtracks to the next constructor if a later step fails, but the search sees only a tactic's
 * first success.
 */
public record LaterConstructors(Generator generator) implements Generator {
  private static final int MOST_CONSTRUCTORS = 6;

  @Override
  public List<Candidate> propose(Goal goal) {
    List<Candidate> candidates = new ArrayList<>(generator.propose(goal));
    Signal later =
        goal.mentions().length > 0 ? Signal.LATER_CONSTRUCTOR_WITH_EVARS : Signal.LATER_CONSTRUCTOR;
    for (int i = 0, size = candidates.size(); i < size; i++) {
      Candidate first = candidates.get(i);
      String name = first.tactic().template().pattern();
      if (name.equals("constructor") || name.equals("econstructor")) {
        for (int nth = 2; nth <= MOST_CONSTRUCTORS; nth++) {
          candidates.add(
              new Candidate(Tactic.of(name + " " + nth), first.source(), first.evidence())
                  .with(later, Math.sqrt(nth - 1)));
        }
      }
    }
    return candidates;
  }

  @Override
  public void prefetch(Goal goal) {
    generator.prefetch(goal);
  }
}
