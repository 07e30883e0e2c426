package proxima.neural.dataset;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.List;
import java.util.stream.Stream;

/** A dataset's columns while it is built. */
final class Columns {
  private final List<IntArrayList> columns =
      Stream.generate(IntArrayList::new).limit(Column.values().length).toList();
  private final Object2IntOpenHashMap<String> texts = new Object2IntOpenHashMap<>();

  private final Object2IntOpenHashMap<String> printed = new Object2IntOpenHashMap<>();

  IntArrayList get(Column column) {
    return columns.get(column.ordinal());
  }

  void add(Column column, int... values) {
    get(column).addElements(get(column).size(), values);
  }

  int list(int[] values) {
    return counted(Column.LISTS, values);
  }

  int text(String text) {
    return shared(Column.TEXTS, texts, text);
  }

  /** Stores a step's texts, each distinct one once, and returns the place of their list. */
  int printed(List<String> lines) {
    return counted(
        Column.PRINTED_LISTS,
        lines.stream().mapToInt(line -> shared(Column.PRINTED, printed, line)).toArray());
  }

  private int shared(Column column, Object2IntOpenHashMap<String> places, String text) {
    if (!places.containsKey(text)) {
      places.put(text, counted(column, text.codePoints().toArray()));
    }
    return places.getInt(text);
  }

  private int counted(Column column, int[] values) {
    int place = get(column).size();
    add(column, values.length);
    add(column, values);
    return place;
  }
}
