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
    if (!texts.containsKey(text)) {
      texts.put(text, counted(Column.TEXTS, text.codePoints().toArray()));
    }
    return texts.getInt(text);
  }

  private int counted(Column column, int[] values) {
    int place = get(column).size();
    add(column, values.length);
    add(column, values);
    return place;
  }
}
