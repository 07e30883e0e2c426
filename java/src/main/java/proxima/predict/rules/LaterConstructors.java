package proxima.predict.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import proxima.coq.tactic.Tactic;
import proxima.coq.tactic.Template;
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

  /** The tactic may go on, as in {@code econstructor; eauto}. */
  private static final Pattern FIRST_CONSTRUCTOR = Pattern.compile("e?constructor(?=$|;)");

  @Override
  public List<Candidate> propose(Goal goal) {
    List<Candidate> candidates = new ArrayList<>(generator.propose(goal));
    Signal later =
        goal.mentions().length > 0 ? Signal.LATER_CONSTRUCTOR_WITH_EVARS : Signal.LATER_CONSTRUCTOR;
    Matcher start = FIRST_CONSTRUCTOR.matcher("");
    for (int i = 0, size = candidates.size(); i < size; i++) {
      Candidate first = candidates.get(i);
      String pattern = first.tactic().template().pattern();
      if (start.reset(pattern).lookingAt()) {
        for (int nth = 2; nth <= MOST_CONSTRUCTORS; nth++) {
          Template numbered =
              Template.ofPattern(start.group() + " " + nth + pattern.substring(start.end()));
          candidates.add(
              new Candidate(
                      new Tactic(numbered, first.tactic().arguments()),
                      first.source(),
                      first.evidence())
                  .with(later, Math.sqrt(nth - 1)));
        }
      }
    }
    return candidates;
  }
}
