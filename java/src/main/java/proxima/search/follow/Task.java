package proxima.search.follow;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import proxima.coq.wire.Wire;
import proxima.search.follow.Stepper.State;
import proxima.search.limits.Deadline;
import proxima.search.prover.Goal;

/**
 * A script for the follower, and the rules under which it runs.
 *
 * @param isProof judges a script that has closed all its goals
 * @param knownProof gives a tactic that closes a goal, or null. Only a draft has this, and may have
 *     gaps.
 * @param sentenceMillis the most that one sentence may take
 */
record Task(
    Wire.Following following,
    State first,
    Predicate<Mend> isProof,
    GoalSearches searches,
    @Nullable Function<Goal, @Nullable String> knownProof,
    int sentenceMillis) {
  /** The script starts at the goals that Coq has called the engine on. */
  static Task ofWholeProof(
      Wire.Following following, Stepper coq, GoalSearches searches, Deadline deadline) {
    return new Task(
        following,
        new State(0, IntStream.of(following.goals()).boxed().toList(), List.of()),
        it ->
            following.mayStayOpen()
                || coq.accepts(it.end().state(), deadline.allow(Integer.MAX_VALUE)),
        searches,
        null,
        Integer.MAX_VALUE);
  }

  static Wire.Following onOneGoal(int evar, String script) {
    byte[] bytes = script.getBytes(StandardCharsets.UTF_8);
    return new Wire.Following(bytes, new int[] {evar}, false, false, false, List.of(), false);
  }

  Task knowing(Function<Goal, @Nullable String> proofs) {
    return new Task(following, first, isProof, searches, proofs, sentenceMillis);
  }
}
