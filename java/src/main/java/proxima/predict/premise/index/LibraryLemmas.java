package proxima.predict.premise.index;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import proxima.predict.premise.index.Premise.Rule;
import proxima.predict.terms.Symbol;
import proxima.predict.terms.SymbolGraph;
import proxima.predict.terms.SymbolTable;
import proxima.support.PackedArrays;

/**
 * Reads one library's {@link StoredLemmas}. It makes objects of only the lemmas that a search
 * meets.
 */
final class LibraryLemmas {
  final boolean isInPackage;
  private final PackedArrays arrays;
  private final SymbolTable symbolTable;
  private final int[] rows;
  private final Int2ObjectOpenHashMap<Premise> premises = new Int2ObjectOpenHashMap<>();
  private int[] entries = {};
  private long[] signatures = {};
  private @Nullable SymbolGraph terms;

  /** {@code isInPackage} tells whether it belongs to the goal's package. */
  LibraryLemmas(PackedArrays arrays, SymbolTable symbolTable, boolean isInPackage) {
    this.arrays = arrays;
    this.symbolTable = symbolTable;
    this.isInPackage = isInPackage;
    rows = arrays.ints(StoredLemmas.ROWS);
  }

  private SymbolGraph terms() {
    if (terms == null) {
      terms = SymbolGraph.unpack(arrays, StoredLemmas.GRAPH, symbolTable);
    }
    return terms;
  }

  int column(int row, int column) {
    return rows[row * StoredLemmas.ROW_WIDTH + column];
  }

  /** Returns false if the row's symbol is defined elsewhere. */
  boolean define(int row, Symbol symbol) {
    int cluster = column(row, StoredLemmas.CLUSTER);
    if (cluster > 0) {
      symbol.define(terms(), cluster, column(row, StoredLemmas.DEFINITION));
    }
    return cluster > 0;
  }

  /** Visits the row's entries of one kind. */
  void forEachEntry(int row, int kind, IntConsumer visitor) {
    int first = column(row, StoredLemmas.FIRST_ENTRY);
    int end = first + column(row, StoredLemmas.ENTRY_COUNT);
    if (end > first && entries.length == 0) {
      entries = arrays.ints(StoredLemmas.ENTRIES);
      signatures = arrays.longs(StoredLemmas.SIGNATURES);
    }
    for (int entry = first; entry < end; entry++) {
      if (field(entry, StoredLemmas.KIND) == kind) {
        visitor.accept(entry);
      }
    }
  }

  private int field(int entry, int column) {
    return entries[entry * StoredLemmas.ENTRY_WIDTH + column];
  }

  long signature(int entry) {
    return signatures[entry];
  }

  Rule rule(int entry, PremiseUse use) {
    return new Rule(
        lemma(entry),
        use,
        field(entry, StoredLemmas.PATTERN),
        field(entry, StoredLemmas.DEPTH),
        field(entry, StoredLemmas.RESULT));
  }

  Premise lemma(int entry) {
    int lemma = field(entry, StoredLemmas.LEMMA);
    return lemma >= 0 ? premise(lemma) : requireNonNull(premise(~lemma).unfolded);
  }

  /** Returns what {@link InstanceIndex#inPackage} has of this library. */
  List<Premise> packageLemmas() {
    return Arrays.stream(arrays.ints(StoredLemmas.PACKAGE_LEMMAS)).mapToObj(this::premise).toList();
  }

  private Premise premise(int definition) {
    Premise premise = premises.get(definition);
    if (premise == null) {
      premise = Premise.ofDefinition(terms(), definition);
      premises.put(definition, premise);
    }
    return premise;
  }
}
