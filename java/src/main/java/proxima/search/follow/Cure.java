package proxima.search.follow;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An edit to try.
 *
 * @param cost how unlikely it is, where 1 is a halving
 * @param edit gives null if a quick trial shows that it is no use
 */
record Cure(double cost, Supplier<@Nullable Cursor> edit, Kind kind) {
  enum Kind {
    /** The edit counts only if the script then gets further. */
    GUESS,
    /** The edit is a step towards a cure, and may fail at the same place. */
    PREPARATION,
    /** The edit closes the first goal, so the steps that were for that goal may have to go. */
    CLOSER
  }

  Cure plus(double more) {
    return new Cure(cost + more, edit, kind);
  }
}
