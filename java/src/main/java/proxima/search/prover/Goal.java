package proxima.search.prover;

/**
 * A goal that the prover holds.
 *
 * @param handle the prover's number for the goal's state; it counts up from 0
 * @param node equal exactly for identical goals, the names of their hypotheses included
 * @param shape equal for goals that differ only in hypothesis names and existential variable
 *     numbers
 * @param evar the existential variable that the goal is
 * @param mentions the open existential variables that it depends on
 * @param continues its place among the goals given to {@link Prover#run} if the tactic only updated
 *     it, or -1 if it is a new subgoal
 */
@SuppressWarnings("ArrayRecordComponent") // Goals are compared by node or by shape, never whole.
public record Goal(int handle, int node, long shape, int evar, int[] mentions, int continues) {

  public boolean isNew() {
    return continues < 0;
  }

  /** Returns whether solving one of the two goals can change the other. */
  public boolean sharesEvarWith(Goal other) {
    for (int mentioned : mentions) {
      if (other.involves(mentioned)) {
        return true;
      }
    }
    return other.involves(evar);
  }

  private boolean involves(int variable) {
    for (int mentioned : mentions) {
      if (mentioned == variable) {
        return true;
      }
    }
    return evar == variable;
  }
}
