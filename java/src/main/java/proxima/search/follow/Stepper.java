package proxima.search.follow;

import java.util.List;
import org.jspecify.annotations.Nullable;
import proxima.script.ParsedScript;
import proxima.search.prover.Goal;

/** What the follower needs of Coq, beyond what a search does. */
public interface Stepper {
  /** A proof state, with the goals in focus and on the shelf as their existential variables. */
  record State(int number, List<Integer> goals, List<Integer> shelf) {
    State on(List<Integer> others) {
      return new State(number, others, shelf);
    }
  }

  /**
   * What came of a tactic.
   *
   * @param after null if it failed
   * @param missing the name that does not exist, if that is why
   * @param error empty unless it was asked for
   */
  record Result(@Nullable State after, String missing, String error) {}

  record Exposed(Goal goal, boolean isProposition) {}

  /** Runs a tactic on {@code count} goals from the one at {@code first}. */
  Result advance(State state, int first, int count, String tactic, int millis, boolean explains);

  /** Returns the state's first goal, as one that a search can take. */
  Exposed expose(State state);

  /** Returns whether the proof that a state holds passes the checks that every proof must. */
  boolean accepts(State state, int millis);

  /** The text has a character for each byte. */
  ParsedScript parse(String sentences);

  /** Returns every global name and Ltac definition that is loaded. */
  List<String> globals();

  /** Returns the ways to write what has this last name. */
  List<String> spellings(String label);
}
