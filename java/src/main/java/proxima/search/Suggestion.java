package proxima.search;

/**
 * A tactic that has been run on a goal and made progress.
 *
 * @param closes it proves the goal, and the kernel accepts that proof
 */
public record Suggestion(String tactic, boolean closes) {}
