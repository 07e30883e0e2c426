package proxima.search.follow;

import org.jspecify.annotations.Nullable;

/**
 * A cursor whose next line cannot run.
 *
 * @param fault null unless that line is a tactic that has its goals
 * @param cost of the edits that have led here, less what the author's steps have gained since
 * @param parent the break whose cure has led here, or null
 */
record Break(Cursor cursor, @Nullable Fault fault, double cost, @Nullable Break parent) {
  /** Orders breaks by how far the author's script has run. */
  long progress() {
    Line line = cursor.next();
    return ((long) line.place() << Integer.SIZE)
        - line.text().length()
        + (fault == null ? 0 : line.startOf(fault.part()));
  }
}
