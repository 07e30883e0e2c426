package proxima.search.script;

import java.util.ArrayList;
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

  int size() {
    int size = 1;
    for (Script branch : branches) {
      size += branch.size();
    }
    return size;
  }

  /** Returns the script that starts at each step, in the order in which the steps run. */
  List<Script> subscripts() {
    List<Script> subscripts = new ArrayList<>();
    addSubscripts(subscripts);
    return subscripts;
  }

  private void addSubscripts(List<Script> subscripts) {
    subscripts.add(this);
    for (Script branch : branches) {
      branch.addSubscripts(subscripts);
    }
  }

  /** Returns this script with another in place of {@code subscripts().get(position)}. */
  Script replace(int position, Script replacement) {
    if (position == 0) {
      return replacement;
    }
    List<Script> replaced = new ArrayList<>(branches.size());
    int start = 1;
    for (Script branch : branches) {
      int end = start + branch.size();
      boolean inside = start <= position && position < end;
      replaced.add(inside ? branch.replace(position - start, replacement) : branch);
      start = end;
    }
    return new Script(tactic, needsParentheses, sharesEvars, replaced);
  }
}
