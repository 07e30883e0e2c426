package proxima.predict.graph2tac;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import proxima.coq.graph.GlobalName;
import proxima.coq.wire.Wire;
import proxima.knowledge.store.LibraryKey;
import proxima.neural.graph2tac.Proximity;

/**
 * Keeps a {@link DefinitionEmbeddings} in step with what Coq has loaded, from one search to the
 * next.
 */
public final class LoadedDefinitions {
  private record Listed(String library, String stamp, int end) {}

  private final DefinitionEmbeddings embeddingTable;
  private final EmbeddingCache cache;
  private final List<Listed> listed = new ArrayList<>();

  public LoadedDefinitions(DefinitionEmbeddings embeddingTable, EmbeddingCache cache) {
    this.embeddingTable = embeddingTable;
    this.cache = cache;
  }

  public DefinitionEmbeddings embeddingTable() {
    return embeddingTable;
  }

  /**
   * Embeds what Coq has loaded since the last call. If the time runs out, the remaining libraries
   * are left for a later search.
   */
  public void update(
      List<Wire.Library> libraries,
      String current,
      Function<String, Wire.Described> describer,
      BooleanSupplier hasTime) {
    int kept = 0;
    while (kept < Math.min(listed.size(), libraries.size())
        && listed.get(kept).stamp().equals(LibraryKey.stamp(libraries.get(kept)))) {
      kept++;
    }
    listed.subList(kept, listed.size()).clear();
    embeddingTable.truncate(end());
    for (Wire.Library library : libraries.subList(kept, libraries.size())) {
      if (!add(library, describer, hasTime)) {
        embeddingTable.truncate(end());
        break;
      }
      listed.add(new Listed(library.name(), LibraryKey.stamp(library), embeddingTable.size()));
    }
    embeddingTable.add(describer.apply(current), hasTime);
  }

  private int end() {
    return listed.isEmpty() ? 0 : listed.get(listed.size() - 1).end();
  }

  private boolean add(
      Wire.Library library, Function<String, Wire.Described> describer, BooleanSupplier hasTime) {
    Optional<LibraryKey> key = Optional.ofNullable(LibraryKey.of(library));
    Optional<LibraryEmbeddings> cached = key.flatMap(cache::read);
    if (cached.isPresent()) {
      embeddingTable.add(cached.get());
      return true;
    }
    int first = embeddingTable.size();
    if (!hasTime.getAsBoolean() || !embeddingTable.add(describer.apply(library.name()), hasTime)) {
      return false;
    }
    try {
      if (key.isPresent() && LibraryKey.matchesLoaded(library)) {
        cache.write(key.get(), embeddingTable.since(first));
      }
    } catch (IOException e) {
      // A cache that cannot be written costs only time.
    }
    return true;
  }

  /**
   * Returns the proximity of each row to a goal that stands below these theorems of the current
   * library.
   */
  public int[] proximity(String current, List<String> theorems) {
    int[] proximity = new int[embeddingTable.size()];
    int row = 0;
    for (Listed library : listed) {
      Arrays.fill(proximity, row, library.end(), Proximity.between(current, library.library()));
      row = library.end();
    }
    Map<String, Integer> places = new HashMap<>();
    for (int place = 0; place < theorems.size(); place++) {
      places.put(theorems.get(place), place);
    }
    for (; row < proximity.length; row++) {
      String label = GlobalName.label(embeddingTable.name(row));
      Integer place = places.get(label);
      proximity[row] =
          GlobalName.isMadeUp(label)
              ? Proximity.OUT_OF_SCOPE
              : place == null ? Proximity.SAME_FILE : Proximity.ofTheorem(theorems.size() - place);
    }
    return proximity;
  }
}
