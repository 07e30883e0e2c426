package proxima.search;

import proxima.search.limits.Deadline;
import java.util.function.Function;
import java.util.Optional;
import proxima.script.Script;

/**
 * Another way to a whole proof, for which the search pauses.
 *
 * @param afterMillis how long the search runs first
 * @param find looks until the deadline, or less long. The search checks and tidies what it returns.
 */
public record Detour(long afterMillis, Function<Deadline, Optional<Script>> find) {}
