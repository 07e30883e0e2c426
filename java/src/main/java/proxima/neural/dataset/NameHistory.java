package proxima.neural.dataset;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import proxima.coq.graph.DefinitionHasher;
import proxima.coq.graph.Graph;
import proxima.coq.wire.Wire;

/** Follows what each name stands for, through one library after another. */
final class NameHistory {
  static final class Entry {
    final String name;
    final int definition;
    final int from;
    final int proof;
    int until = Dataset.FOREVER;

    /** This is set when the entry's library has ended. */
    int number;

    Entry(String name, int definition, int from, int proof) {
      this.name = name;
      this.definition = definition;
      this.from = from;
      this.proof = proof;
    }
  }

  private final Columns columns;
  private final GraphMerger merger;
  private final Long2IntOpenHashMap byHash = new Long2IntOpenHashMap();
  private final LongArrayList hashes = new LongArrayList();
  private final Map<String, Entry> current = new HashMap<>();
  private final List<Entry> ofLibrary = new ArrayList<>();
  private int entries;

  NameHistory(Columns columns, GraphMerger merger) {
    this.columns = columns;
    this.merger = merger;
  }

  @Nullable Entry entry(String name) {
    return current.get(name);
  }

  int definition(String name) {
    Entry entry = current.get(name);
    return entry == null ? Dataset.NONE : entry.definition;
  }

  int definitions() {
    return hashes.size();
  }

  private long hash(String name) {
    int definition = definition(name);
    return definition == Dataset.NONE ? 0 : hashes.getLong(definition);
  }

  /** Takes in a change of definitions. {@code proofs} tells which proof, if any, proved a name. */
  void advance(Wire.Described change, int library, ToIntFunction<String> proofs) {
    Map<String, Entry> gone = new HashMap<>();
    for (String name : change.gone()) {
      Entry entry = current.remove(name);
      if (entry != null) {
        entry.until = change.proofs();
        gone.put(name, entry);
      }
    }
    Graph graph = Graph.of(change.graph());
    DefinitionHasher hasher = new DefinitionHasher(graph, this::hash);
    GraphMerger.Copier source = merger.new Copier(graph, this::definition);
    for (int cluster : change.clusters()) {
      long[] members = hasher.hashes(cluster);
      boolean isNew = !byHash.containsKey(members[0]);
      for (int i = 0; i < members.length; i++) {
        if (isNew) {
          byHash.put(members[i], hashes.size());
          hashes.add(members[i]);
        }
        String name = hasher.name(cluster, i);
        int proof = proofs.applyAsInt(name);
        open(new Entry(name, byHash.get(members[i]), change.proofs(), proof), gone.get(name));
      }
      for (int i = 0; i < members.length && isNew; i++) {
        int name = columns.text(hasher.name(cluster, i));
        int high = (int) (members[i] >>> 32);
        columns.add(
            Column.DEFINITIONS, high, (int) members[i], source.copy(cluster), name, library);
      }
    }
  }

  /** The end of a module takes its names away and gives them back unchanged. */
  private void open(Entry entry, @Nullable Entry gone) {
    Entry before = gone != null ? gone : current.get(entry.name);
    if (before != null && before.definition == entry.definition) {
      before.until = Dataset.FOREVER;
      current.put(entry.name, before);
      return;
    }
    if (before != null) {
      before.until = entry.from;
    }
    current.put(entry.name, entry);
    ofLibrary.add(entry);
  }

  /**
   * Numbers and writes the library's entries. Returns where they start, where those that outlast
   * the library end, and where all end.
   */
  IntArrayList endLibrary() {
    ofLibrary.sort(Comparator.comparing(entry -> entry.until != Dataset.FOREVER));
    int first = entries;
    int lasting = 0;
    for (Entry entry : ofLibrary) {
      entry.number = entries++;
      lasting += entry.until == Dataset.FOREVER ? 1 : 0;
      int name = columns.text(entry.name);
      columns.add(Column.ENTRIES, entry.definition, entry.from, entry.until, entry.proof, name);
    }
    ofLibrary.clear();
    return IntArrayList.of(first, first + lasting, entries);
  }
}
