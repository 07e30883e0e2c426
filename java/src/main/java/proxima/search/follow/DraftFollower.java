package proxima.search.follow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Follows a script to its end. Wherever the follower runs out of patience, it takes a known proof
 * of a goal above the break, or else leaves a gap. Then it mends on after that.
 */
record DraftFollower(Follower follower, GapFiller filler, Planner planner) {
  Mend follow(long patience) {
    List<Gap> gaps = new ArrayList<>();
    Optional<Mend> whole = follower.mend(() -> false, patience);
    for (Break at = follower.bestBreak();
        whole.isEmpty()
            && at != null
            && !filler.isAtEnd(at.cursor())
            && !filler.deadline().hasPassed();
        at = follower.bestBreak()) {
      follower.moveTo(past(at, gaps));
      whole = follower.mend(() -> false, patience);
    }
    Cursor end = whole.map(Mend::end).orElseGet(follower::furthest);
    // A later cure may have closed a goal above a gap.
    gaps.removeIf(it -> !end.admitted().contains(it.goal().evar()));
    return filler.upTo(end, gaps);
  }

  private Cursor past(Break at, List<Gap> gaps) {
    for (Cursor ancestor : at.cursor().ancestors()) {
      Cursor closed = planner.closingAsKnown(ancestor);
      if (closed != null) {
        return filler.withoutSteps(closed, 0, false);
      }
    }
    if (at.cursor().hasGoal()) {
      gaps.add(gapAt(at));
    }
    return filler.past(at.cursor());
  }

  /** A script that ends early because its failing last step was dropped has still failed there. */
  private Gap gapAt(Break at) {
    Break parent = at.parent();
    Break cause =
        at.fault() == null
                && parent != null
                && parent.cursor().next().place() + 1 >= at.cursor().next().place()
            ? parent
            : at;
    Fault fault = cause.fault();
    return fault == null
        ? filler.gap(at.cursor(), "", "")
        : filler.gap(at.cursor(), cause.cursor().next().text(), filler.runner().explain(fault));
  }
}
