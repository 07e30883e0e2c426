package proxima.search.follow;

import proxima.search.limits.Deadline;

/**
 * How long the follower may work on {@link Drafts}.
 *
 * @param atBreak the work after which it leaves a gap, if no more of the script has run
 * @param mending after this it mends nothing, and only finds the gaps
 */
public record Patience(long atBreak, Deadline mending, Deadline end) {}
