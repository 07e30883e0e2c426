package proxima.search;

import java.util.Optional;
import java.util.function.Function;
import proxima.script.Script;
import proxima.search.limits.Deadline;

/**
 * Another way to a whole proof, for which the search pauses.
 *
 * @param afterMillis how long the search runs first
 * @param find looks until the deadline at most. The search checks and tidies what it returns.
 */
public record Detour(long afterMillis, Function<Deadline, Optional<Script>> find) {}
