package proxima.search.follow;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import proxima.script.Script;
import proxima.search.Search;
import proxima.search.limits.Deadline;
import proxima.search.prover.Goal;

/** The searches of one follower. Each goal has one, which goes on where it paused. */
final class GoalSearches {
  /** A goal gets a first turn of this length, and each later turn is twice as long. */
  private static final int FIRST_TURN_MILLIS = 120;

  private final Search search;
  private final Deadline deadline;
  private final int searchedNode;
  private final Map<Integer, Search.Resumable> searches = new HashMap<>();

  /** {@code searchedNode} is a goal that the caller searches itself, or -1. */
  GoalSearches(Search search, Deadline deadline, int searchedNode) {
    this.searchedNode = searchedNode;
    this.search = search;
    this.deadline = deadline;
  }

  boolean isElsewhere(Goal goal) {
    return goal.node() == searchedNode;
  }

  /** Returns null if Coq refuses the script. */
  @Nullable String tidied(Goal goal, Script script) {
    return search.open(goal, deadline).tidied(script);
  }

  /** Returns the goal's search, once that has had all its turns up to this one, from 0. */
  Search.Resumable after(int turn, Goal goal) {
    Search.Resumable own = searches.computeIfAbsent(goal.node(), it -> search.open(goal, deadline));
    own.runUpTo((long) FIRST_TURN_MILLIS * ((2L << turn) - 1));
    return own;
  }
}
