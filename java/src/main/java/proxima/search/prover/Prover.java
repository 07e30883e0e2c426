package proxima.search.prover;

import java.util.List;
import proxima.script.Script;

/** What the search needs of Coq. Each call is a round trip, and what it throws ends the search. */
public interface Prover {
  /**
   * Tries each tactic on the first goal. The other goals share existential variables with it.
   *
   * @return an outcome for each tactic, but none after one that leaves no goal or once time is up
   */
  List<Outcome> run(List<Goal> goals, List<String> tactics, int millisEach);

  /**
   * Runs the tactics likewise, but gives no outcome for those that have not ended after this much
   * time.
   */
  default List<Outcome> run(
      List<Goal> goals, List<String> tactics, int millisEach, int clockMillis) {
    return run(goals, tactics, millisEach);
  }

  /** Returns the tree of a tactic. */
  default Script parse(String tactic) {
    return new Script.Step(tactic);
  }

  /** Returns whether the prover has too little memory left for the states of more goals. */
  default boolean isFull() {
    return false;
  }

  /**
   * Replays a script from its text and has the kernel check the proof. Existential variables that
   * the goal already had may stay open.
   */
  Verdict check(Goal goal, String script, int millis);

  /** Returns the goal as a user would see it. */
  String show(Goal goal);

  /** Returns a line for each of the goal's hypotheses, and then one for its conclusion. */
  default String showWithHypotheses(Goal goal) {
    return show(goal);
  }

  /** Checks a script as {@link #check} does, but lets it {@code admit} goals. */
  default Verdict checkPartial(Goal goal, String script, int millis) {
    return new Verdict.Refused("this prover cannot check a partial proof");
  }

  /** Evaluates the goal on small values. */
  default TestResult test(Goal goal, int millis) {
    return TestResult.UNTESTABLE;
  }

  /**
   * Returns the globals in a proof that the user would rather do without: admitted lemmas, axioms
   * that the file has not relied on, a library's internal lemmas, and what rests on an avoided
   * global.
   *
   * @param script a text that {@link #check} accepted for the first goal
   */
  default List<String> doubts(String script) {
    return List.of();
  }

  /**
   * Refuses from now on every tactic that uses one of these globals, which {@link #doubts} gave.
   */
  default void avoid(List<String> globals) {}
}
