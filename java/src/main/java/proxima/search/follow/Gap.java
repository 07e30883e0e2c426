package proxima.search.follow;

import proxima.search.prover.Goal;

/**
 * A goal that a script could not close, and at which the follower has put an {@code admit}.
 *
 * @param state has that goal alone
 * @param sentence the one that failed there, or empty if the script has ended
 * @param error Coq's, or empty
 */
public record Gap(Goal goal, Stepper.State state, String sentence, String error) {}
