package proxima.neural.graph2tac;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Numbers the few rows of a large table that one batch uses. */
public final class Renumbering {
  private final Int2IntOpenHashMap places = new Int2IntOpenHashMap();
  private final IntArrayList rows = new IntArrayList();

  /** Returns the row's place in the batch. A negative row means none, and stays as it is. */
  public int placeOf(int row) {
    if (row < 0) {
      return row;
    }
    int place = places.getOrDefault(row, rows.size());
    if (place == rows.size()) {
      places.put(row, place);
      rows.add(row);
    }
    return place;
  }

  public IntArrayList rows() {
    return rows;
  }
}
