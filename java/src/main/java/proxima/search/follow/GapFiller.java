package proxima.search.follow;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import proxima.search.limits.Deadline;
import proxima.search.prover.Goal;

/** Goes on from a break, with an {@code admit} at each goal that the script cannot close. */
record GapFiller(LineRunner runner, LineEdits edits, Goals goals, Deadline deadline) {
  Mend from(Cursor broken) {
    Cursor cursor = broken;
    List<Goal> gaps = new ArrayList<>();
    while (!deadline.hasPassed()
        && (cursor.next().kind() != Line.Kind.END
            || (cursor.hasGoal() && !runner.isComplete(cursor)))) {
      if (!cursor.hasGoal()) {
        int end = cursor.blockEnd();
        cursor =
            runner.run(
                cursor.rest().get(end).isMissingBrace()
                    ? edits.closeBrace(cursor)
                    : edits.drop(cursor, 0, end, true));
      } else {
        gaps.add(goals.first(cursor.state()));
        cursor = afterGap(cursor, cursor.unitEnds());
      }
    }
    // The time may have run out before the end.
    return new Mend(edits.drop(cursor, 0, cursor.rest().size() - 1, true), gaps);
  }

  private Cursor afterGap(Cursor cursor, List<Integer> ends) {
    Cursor admitted = edits.insertCase(cursor, "admit.");
    int added = admitted.rest().size() - cursor.rest().size();
    Cursor furthest = null;
    double most = -1;
    for (int end : ends.isEmpty() ? List.of(0) : ends) {
      Cursor from = edits.drop(admitted, added, added + end, true);
      Cursor reached = runner.run(from);
      double gain =
          reached.gainSince(from, -1)
              + (reached.hasGoal() || reached.next().endsBlock() ? 0 : -0.5);
      if (gain > most || furthest == null) {
        most = gain;
        furthest = reached;
      }
    }
    return requireNonNull(furthest);
  }
}
