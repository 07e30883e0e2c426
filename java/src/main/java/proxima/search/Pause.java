package proxima.search;

import java.util.Optional;
import java.util.function.Supplier;
import proxima.search.limits.Deadline;
import proxima.search.result.PartialProof;
import proxima.search.result.SearchResult.Cause;

/**
 * Where a search stands when a {@link Detour} gets its turn.
 *
 * @param deadline by which the detour must return. Its work may be used up, and only time be left.
 * @param cause why the search has stopped
 * @param partialProof makes the best that the search has so far
 */
public record Pause(
    Deadline deadline,
    long millisSpent,
    Cause cause,
    Supplier<Optional<PartialProof>> partialProof) {
  public boolean isIdle() {
    return cause != Cause.OUT_OF_TIME || deadline.hasPassed();
  }
}
