package proxima.predict.premise.index;

import java.io.File;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import proxima.coq.graph.GlobalName;
import proxima.coq.graph.Graph;
import proxima.coq.wire.Wire;
import proxima.knowledge.store.LibraryKey;
import proxima.predict.terms.Symbol;
import proxima.predict.terms.SymbolGraph;
import proxima.support.PackedArrays;

/**
 * Indexes every lemma in scope by its statement, and keeps that from one search to the next. It
 * needs no learnt proof. A library is indexed once, and then read from the {@link LemmaCache}.
 */
public final class LemmaIndex {
  private static final double FEW_LEMMAS = 6;

  /**
   * Compiled libraries of this size in all are described and indexed in about a tenth of a second.
   */
  private static final long QUICK_BYTES = 1 << 20;

  private final LemmaCache cache;

  /** This has the index of each library by its stamp, in the order of loading. */
  private Map<String, PackedArrays> indexed = new LinkedHashMap<>();

  private LoadedLemmas libraries = new LoadedLemmas(0);
  public RuleIndex loaded = libraries.rules;
  public RuleIndex own = new RuleIndex();
  private InstanceIndex ownInstances = new InstanceIndex();
  private String current = "";

  /** Makes an index that reads and writes no file. */
  public LemmaIndex() {
    this(new LemmaCache(List.of(), false));
  }

  public LemmaIndex(LemmaCache cache) {
    this.cache = cache;
  }

  /** Guesses from the names of the cache's files whether {@link #update} has little to index. */
  public boolean isQuick(List<Wire.Library> wanted) {
    List<Wire.Library> unindexed =
        wanted.stream()
            .filter(it -> !isProximas(it) && !indexed.containsKey(LibraryKey.stamp(it)))
            .toList();
    if (unindexed.isEmpty()) {
      return true;
    }
    Predicate<String> isCached = cache.listing();
    long bytes = 0;
    for (Wire.Library library : unindexed) {
      if (!isCached.test(library.name())) {
        // A server cannot see the file.
        bytes += library.path().isEmpty() ? QUICK_BYTES : new File(library.path()).length();
      }
    }
    return bytes < QUICK_BYTES;
  }

  /** These only load the plugin. */
  private static boolean isProximas(Wire.Library library) {
    return library.name().equals("Proxima.Plugin") || library.name().equals("Proxima.Synth");
  }

  /**
   * Indexes what Coq has loaded since the last call. If the time runs out at a library that is not
   * in the cache, that and the later ones are left for another search.
   */
  public void update(
      List<Wire.Library> all,
      String current,
      Function<String, Wire.Described> describer,
      BooleanSupplier hasTime) {
    Map<String, Wire.Library> wanted = new LinkedHashMap<>();
    for (Wire.Library library : all) {
      if (!isProximas(library)) {
        wanted.put(LibraryKey.stamp(library), library);
      }
    }
    if (!List.copyOf(wanted.keySet()).equals(List.copyOf(indexed.keySet()))
        || !current.equals(this.current)) {
      this.current = current;
      reload(wanted, describer, hasTime);
    }
    own = new RuleIndex();
    ownInstances = new InstanceIndex();
    for (Premise premise : read(describer.apply(current))) {
      own.add(premise);
      ownInstances.add(premise, true);
    }
  }

  /** A symbol keeps what it has read of the libraries, so other libraries need new symbols. */
  private void reload(
      Map<String, Wire.Library> wanted,
      Function<String, Wire.Described> describer,
      BooleanSupplier hasTime) {
    Map<String, PackedArrays> before = indexed;
    indexed = new LinkedHashMap<>();
    libraries = new LoadedLemmas(wanted.size());
    loaded = libraries.rules;
    for (Map.Entry<String, Wire.Library> library : wanted.entrySet()) {
      PackedArrays lemmas = before.get(library.getKey());
      if (lemmas == null) {
        lemmas = cachedOrIndexed(library.getValue(), describer, hasTime);
      }
      if (lemmas == null) {
        break;
      }
      indexed.put(library.getKey(), lemmas);
      libraries.add(lemmas, GlobalName.inSamePackage(library.getValue().name(), current));
    }
  }

  private @Nullable PackedArrays cachedOrIndexed(
      Wire.Library library, Function<String, Wire.Described> describer, BooleanSupplier hasTime) {
    LibraryKey key = LibraryKey.of(library);
    PackedArrays lemmas = key == null ? null : cache.read(key).orElse(null);
    if (lemmas != null || !hasTime.getAsBoolean()) {
      return lemmas;
    }
    lemmas = StoredLemmas.of(describer.apply(library.name()), libraries.symbolTable);
    try {
      if (key != null && LibraryKey.matchesLoaded(library)) {
        cache.write(key, lemmas);
      }
    } catch (IOException e) {
      // A cache that cannot be written costs only time.
    }
    return lemmas;
  }

  /** Returns the index of the file, and then that of the loaded libraries. */
  public List<InstanceIndex> instances() {
    return List.of(ownInstances, libraries.instances);
  }

  /** Returns the names of the package's own induction principles for a type, from the newest. */
  public List<String> inductionPrinciples(Symbol type) {
    return instances().stream().flatMap(index -> index.principles(type).stream()).toList();
  }

  /** Reads a search's graph with what the loaded definitions say about its symbols. */
  public SymbolGraph symbolsOf(Graph graph) {
    return new SymbolGraph(graph, libraries.symbolTable);
  }

  /** Adds a library without the cache. No lookup may have come before. */
  public void load(Wire.Described library) {
    libraries.add(
        StoredLemmas.of(library, libraries.symbolTable),
        GlobalName.inSamePackage(library.library(), current));
  }

  public List<Premise> read(Wire.Described library) {
    return Premise.allIn(symbolsOf(Graph.of(library.graph())), library.clusters());
  }

  /**
   * Returns 0 if the package has only a few lemmas about a symbol, and else the logarithm of how
   * many times more.
   */
  public double abundance(Symbol symbol) {
    int count = ownInstances.mentions.getInt(symbol) + libraries.mentionsInPackage(symbol);
    return Math.log(Math.max(1, count / FEW_LEMMAS));
  }
}
