package proxima.predict.graph2tac;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import proxima.coq.graph.DefinitionHasher;
import proxima.coq.graph.Graph;
import proxima.coq.wire.Wire;
import proxima.neural.graph2tac.Embedder;
import proxima.neural.graph2tac.EmbeddingSource;
import proxima.neural.graph2tac.Embeddings;
import proxima.neural.graph2tac.Graph2TacModel;

/** The paper's table of definition embeddings: a row for each name, in dependency order. */
public final class DefinitionEmbeddings {
  /** The clock is read after each batch of this many clusters. */
  private static final int CLUSTERS_AT_ONCE = 256;

  private final Graph2TacModel model;
  private final EmbeddingSource embeddingSource;
  private final List<String> names = new ArrayList<>();
  private final LongArrayList hashes = new LongArrayList();
  private final Embeddings embeddings;
  private final Object2IntOpenHashMap<String> rows = new Object2IntOpenHashMap<>();

  // These are kept by hash, so that undoing and redoing a definition computes nothing.
  private final Long2IntOpenHashMap computedRows = new Long2IntOpenHashMap();
  private final Embeddings computed;

  public DefinitionEmbeddings(Graph2TacModel model, EmbeddingSource embeddingSource) {
    this.model = model;
    this.embeddingSource = embeddingSource.possibleWith(model.network().shape());
    embeddings = new Embeddings(model.network().shape().width());
    computed = new Embeddings(embeddings.width());
    rows.defaultReturnValue(-1);
  }

  public int size() {
    return names.size();
  }

  public String name(int row) {
    return names.get(row);
  }

  /** Returns -1 for a name that has no row. */
  public int rowOf(String name) {
    return rows.getInt(name);
  }

  public Embeddings embeddings() {
    return embeddings;
  }

  /** Returns the other rows whose embeddings are nearest, from the nearest. */
  public int[] neighbours(int row, int count) {
    return IntStream.range(0, size())
        .filter(other -> other != row)
        .boxed()
        .sorted(Comparator.comparingDouble(other -> -embeddings.similarity(row, other)))
        .limit(count)
        .mapToInt(Integer::intValue)
        .toArray();
  }

  void truncate(int size) {
    List<String> dropped = names.subList(size, size());
    dropped.forEach(rows::removeInt);
    dropped.clear();
    hashes.size(size);
    embeddings.truncate(size);
  }

  void add(LibraryEmbeddings stored) {
    for (int i = 0; i < stored.hashes().length; i++) {
      addName(stored.names().get(i), stored.hashes()[i]);
    }
    embeddings.addAll(stored.embeddings());
  }

  private void addName(String name, long hash) {
    rows.put(name, size());
    names.add(name);
    hashes.add(hash);
  }

  LibraryEmbeddings since(int first) {
    return new LibraryEmbeddings(
        List.copyOf(names.subList(first, size())),
        hashes.subList(first, size()).toLongArray(),
        embeddings.select(IntArrayList.toList(IntStream.range(first, size()))));
  }

  /**
   * Embeds a library's definitions, and returns whether there was time for all. What was computed
   * is remembered either way.
   */
  boolean add(Wire.Described library, BooleanSupplier hasTime) {
    Graph graph = Graph.of(library.graph());
    DefinitionHasher hasher =
        new DefinitionHasher(graph, name -> rowOf(name) < 0 ? 0 : hashes.getLong(rowOf(name)));
    Embedder embedder =
        new Embedder(model.network(), embeddings, graph, node -> rowOf(graph.text(node)));
    IntArrayList waiting = new IntArrayList();
    for (int cluster : library.clusters()) {
      int first = size();
      long[] members = hasher.hashes(cluster);
      for (int i = 0; i < members.length; i++) {
        addName(hasher.name(cluster, i), members[i]);
      }
      if (addRows(members)) {
        embedder.add(cluster, first, List.copyOf(names.subList(first, size())));
        IntStream.range(first, size()).forEach(waiting::add);
      }
      if (waiting.size() >= CLUSTERS_AT_ONCE) {
        compute(embedder, waiting);
        if (!hasTime.getAsBoolean()) {
          return false;
        }
      }
    }
    compute(embedder, waiting);
    return true;
  }

  /** Adds the rows of a cluster, and returns whether they are still to be computed. */
  private boolean addRows(long[] members) {
    if (!computedRows.containsKey(members[0])) {
      return embeddingSource.addRows(members, model.table(), embeddings);
    }
    for (long member : members) {
      embeddings.add(computed, computedRows.get(member));
    }
    return false;
  }

  private void compute(Embedder embedder, IntArrayList waiting) {
    embedder.run();
    for (int row : waiting) {
      computedRows.put(hashes.getLong(row), computed.size());
      computed.add(embeddings, row);
    }
    waiting.clear();
  }
}
