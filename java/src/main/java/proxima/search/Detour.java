package proxima.search;

import java.util.Optional;
import proxima.script.Script;

/** Another way to a whole proof, for which the search pauses whenever it is due. */
public interface Detour {
  long NEVER = Long.MAX_VALUE;

  /** Returns the work since the search's start at which it is next due, or {@link #NEVER}. */
  long dueMillis();

  /** Returns whether it has work that cannot wait, so that the deadlines of the others pass. */
  default boolean isUrgent() {
    return false;
  }

  /** The search checks and tidies what this returns. */
  Optional<Script> find(Pause pause);
}
