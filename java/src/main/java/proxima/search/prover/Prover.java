package proxima.search.prover;

import java.util.List;

/** What the search needs of Coq. Each call is a round trip, and what it throws ends the search. */
public interface Prover {
  /**
   * Tries each tactic on the first goal. The other goals share existential variables with it.
   *
   * @return an outcome for each tactic, but none after one that leaves no goal or once time is up
   */
  List<Outcome> run(List<Goal> goals, List<String> tactics, int millisEach);

  /**
   * Runs the tactics likewise. If a core would be idle until Coq answers, it also runs {@code
   * meanwhile}.
   */
  default List<Outcome> run(
      List<Goal> goals, List<String> tactics, int millisEach, Runnable meanwhile) {
    return run(goals, tactics, millisEach);
  }

  /**
   * Replays a script from its text and has the kernel check the proof. Existential variables that
   * the goal already had may stay open.
   */
  Verdict check(Goal goal, String script, int millis);

  /** Returns the goal as a user would see it. */
  String show(Goal goal);
}
