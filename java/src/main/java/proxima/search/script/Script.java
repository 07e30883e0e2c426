package proxima.search.script;

import java.util.List;

/**
 * A tactic, and a script for each subgoal that it leaves. In a script that has been tidied, a
 * single branch is for all the subgoals.
 *
 * @param needsParentheses the tactic would swallow a {@code ;} that follows it
 * @param sharesEvars its subgoals may share existential variables, so the branches must run in
 *     order
 */
public record Script(
    String tactic, boolean needsParentheses, boolean sharesEvars, List<Script> branches) {

  /** This fills the branch of a goal that unification solves while an earlier branch runs. */
  public static final Script IDTAC = new Script("idtac", false, false, List.of());

  /** This stands for a goal that a partial proof leaves open. */
  public static final Script ADMIT = new Script("admit", false, false, List.of());
}
