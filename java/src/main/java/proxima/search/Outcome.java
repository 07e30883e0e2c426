package proxima.search;

import java.util.List;

/** What came of running one tactic. */
public sealed interface Outcome {
  int micros();

  /**
   * The tactic ran.
   *
   * @param goals its new subgoals, then the siblings that are still open; a sibling that is absent
   *     was solved by unification
   * @param needsParentheses the tactic would swallow a {@code ;} that follows it
   */
  record Progress(List<Goal> goals, boolean needsParentheses, int micros) implements Outcome {

    /** Whether the goal came back among its own subgoals. */
    boolean repeats(Goal goal) {
      for (Goal subgoal : goals) {
        if (subgoal.isNew() && subgoal.shape() == goal.shape()) {
          return true;
        }
      }
      return false;
    }

    boolean hasShapesOf(Progress other) {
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

  /** The tactic left nothing to go on with. */
  record Failure(Reason reason, int micros) implements Outcome {}

  /** Why a tactic failed. */
  enum Reason {
    FAILED,
    TIMED_OUT,
    /** It does not parse, or names a tactic that does not exist, so it fails on every goal. */
    UNREADABLE,
    /** It ran, but gave up, cheated or left an existential variable behind. */
    REFUSED
  }
}
