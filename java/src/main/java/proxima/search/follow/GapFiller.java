package proxima.search.follow;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import proxima.coq.source.Source;
import proxima.search.limits.Deadline;

/** Goes on from a break, with an {@code admit} at each goal that the script cannot close. */
record GapFiller(LineRunner runner, LineEdits edits, Goals goals, Deadline deadline) {
  Mend from(Cursor broken) {
    Cursor cursor = broken;
    List<Gap> gaps = new ArrayList<>();
    while (!deadline.hasPassed() && !isAtEnd(cursor)) {
      if (cursor.hasGoal()) {
        gaps.add(gap(cursor, "", ""));
      }
      cursor = runner.run(past(cursor));
    }
    return upTo(cursor, gaps);
  }

  boolean isAtEnd(Cursor cursor) {
    return cursor.next().kind() == Line.Kind.END
        && (!cursor.hasGoal() || runner.isComplete(cursor));
  }

  /** Drops the rest, since the time may have run out before the end. */
  Mend upTo(Cursor cursor, List<Gap> gaps) {
    return new Mend(edits.drop(cursor, 0, cursor.rest().size() - 1, true), gaps, runner);
  }

  /** The sentence has a character for each byte. */
  Gap gap(Cursor cursor, String sentence, String error) {
    Stepper.State state = cursor.state().on(cursor.state().goals().subList(0, 1));
    return new Gap(goals.first(state), state, Source.decode(sentence), error);
  }

  /** Returns the cursor with the edit that takes the script past this break. */
  Cursor past(Cursor cursor) {
    if (cursor.hasGoal()) {
      Cursor admitted = edits.insertCase(cursor, "admit.");
      return withoutSteps(admitted, admitted.rest().size() - cursor.rest().size(), true);
    }
    int end = cursor.blockEnd();
    return cursor.rest().get(end).isMissingBrace()
        ? edits.closeBrace(cursor)
        : edits.drop(cursor, 0, end, true);
  }

  /**
   * Drops the sentences that were for a goal, which the next {@code added} lines close or those
   * before have closed. It is not known which they are, so it drops those after which most runs.
   */
  Cursor withoutSteps(Cursor closed, int added, boolean keepsAsComment) {
    List<Integer> ends = closed.unitEnds().stream().filter(it -> it > added).toList();
    Cursor best = null;
    double most = -1;
    for (int end : ends.isEmpty() ? List.of(added) : ends) {
      Cursor from = edits.drop(closed, added, end, keepsAsComment);
      Cursor reached = runner.run(from);
      double gain =
          reached.gainSince(from, -1)
              + (reached.hasGoal() || reached.next().endsBlock() ? 0 : -0.5);
      if (gain > most || best == null) {
        most = gain;
        best = from;
      }
    }
    return requireNonNull(best);
  }
}
