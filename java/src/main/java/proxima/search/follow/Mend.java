package proxima.search.follow;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import proxima.script.Script;
import proxima.script.Script.Branches;
import proxima.script.Script.Step;
import proxima.script.Script.Then;
import proxima.search.prover.Goal;

/** A script as the follower has edited it. */
public final class Mend {
  private final Cursor end;
  private final List<Goal> gaps;

  Mend(Cursor end, List<Goal> gaps) {
    this.end = end;
    this.gaps = gaps;
  }

  /** The text has a character for each byte. */
  public String text() {
    return end.text();
  }

  /** Returns the goal at each {@code admit} that the follower has added. */
  public List<Goal> gaps() {
    return gaps;
  }

  public Map<String, String> renames() {
    return end.renames();
  }

  /** Joins the sentences into one tactic. Each must have run on the first goal. */
  public Script asTactic() {
    Deque<Cursor> after = new ArrayDeque<>();
    for (Cursor cursor = end; cursor.before() != null; cursor = cursor.before()) {
      if (cursor.before().next().kind() == Line.Kind.TACTIC) {
        after.push(cursor);
      }
    }
    return tactic(after);
  }

  private static Script tactic(Deque<Cursor> after) {
    if (after.isEmpty()) {
      return Step.IDTAC;
    }
    Cursor cursor = after.pop();
    Cursor at = requireNonNull(cursor.before());
    List<Script> cases = new ArrayList<>();
    for (int left = cursor.openGoals() - at.openGoals(); left >= 0; left--) {
      cases.add(tactic(after));
    }
    return cases.isEmpty()
        ? at.next().script()
        : new Then(List.of(at.next().script(), new Branches(cases, false)));
  }
}
