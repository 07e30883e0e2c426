package proxima.search.prover;

import java.util.List;

/** What came of running one tactic. */
public sealed interface Outcome {
  int micros();

  /**
   * The tactic ran.
   *
   * @param goals its new subgoals, then the siblings that are still open; a sibling that is absent
   *     was solved by unification
   */
  record Success(List<Goal> goals, int micros) implements Outcome {

    /** Returns whether the goal came back among its own subgoals. */
    public boolean repeats(Goal goal) {
      for (Goal subgoal : goals) {
        if (subgoal.isNew() && subgoal.shape() == goal.shape()) {
          return true;
        }
      }
      return false;
    }

    public boolean hasShapesOf(Success other) {
      if (goals.size() != other.goals.size()) {
        return false;
      }
      for (int i = 0; i < goals.size(); i++) {
        if (goals.get(i).shape() != other.goals.get(i).shape()) {
          return false;
        }
      }
      return true;
    }
  }

  /**
   * The tactic left nothing to go on with.
   *
   * @param reason what Coq said, or empty; it is given only when the user asks for a trace
   */
  record Failure(Kind kind, String reason, int micros) implements Outcome {}

  /** Why a tactic failed. */
  enum Kind {
    FAILED,
    TIMED_OUT,
    /** The tactic does not parse, or names one that does not exist, so it fails on every goal. */
    UNREADABLE,
    /** The tactic ran, but gave up, cheated or left an existential variable behind. */
    REFUSED
  }
}
