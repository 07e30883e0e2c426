package proxima.neural.graph2tac;

import java.util.Arrays;
import java.util.SortedMap;

/** The embeddings that training gave to definitions, in the order of their structural hashes. */
public record TrainedTable(long[] hashes, Embeddings embeddings) {
  /** {@code rows} gives the row of each hash that is to be kept. */
  public static TrainedTable of(SortedMap<Long, Integer> rows, Embeddings all) {
    Embeddings kept = new Embeddings(all.width());
    rows.values().forEach(row -> kept.add(all, row));
    return new TrainedTable(rows.keySet().stream().mapToLong(Long::longValue).toArray(), kept);
  }

  /** Returns a negative number for a definition that training never saw. */
  public int rowOf(long hash) {
    return Arrays.binarySearch(hashes, hash);
  }
}
