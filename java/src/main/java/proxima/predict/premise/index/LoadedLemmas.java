package proxima.predict.premise.index;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import proxima.predict.premise.index.Premise.Rule;
import proxima.predict.premise.index.StoredLemmas.Section;
import proxima.predict.terms.Symbol;
import proxima.predict.terms.SymbolTable;
import proxima.support.PackedArrays;

/**
 * Joins the indexes of the loaded libraries. Adding one only notes which symbols it has rows for.
 * All must be added before the first lookup, and each after those that it loads.
 */
final class LoadedLemmas implements SymbolTable.Libraries {
  private static final int SYMBOLS_IN_LIBRARY = 128;

  final SymbolTable symbolTable = new SymbolTable(this);
  final RuleIndex rules =
      new RuleIndex((use, head) -> bucket(use, head, unused -> Section.PREMISES));
  final InstanceIndex instances =
      new InstanceIndex(
          new RuleIndex((use, head) -> bucket(use, head, LoadedLemmas::instanceSection)),
          new PackageLemmas(),
          this::group);

  private final List<LibraryLemmas> libraries = new ArrayList<>();

  // The rows of all libraries are numbered from 1, and those of one symbol form a list from the
  // newest.
  private final Long2IntOpenHashMap newestRow;
  private final IntArrayList olderRow = IntArrayList.of(0);
  private final IntArrayList libraryOfRow = IntArrayList.of(0);
  private final IntArrayList firstRows = new IntArrayList();

  LoadedLemmas(int expectedLibraries) {
    newestRow = new Long2IntOpenHashMap(SYMBOLS_IN_LIBRARY * expectedLibraries);
  }

  void add(PackedArrays arrays, boolean isInPackage) {
    firstRows.add(olderRow.size());
    for (long key : arrays.longs(StoredLemmas.KEYS)) {
      olderRow.add(newestRow.put(key, olderRow.size()));
      libraryOfRow.add(libraries.size());
    }
    libraries.add(new LibraryLemmas(arrays, symbolTable, isInPackage));
  }

  private LibraryLemmas library(int row) {
    return libraries.get(libraryOfRow.getInt(row));
  }

  private int inLibrary(int row) {
    return row - firstRows.getInt(libraryOfRow.getInt(row));
  }

  /** Returns the symbol's rows from the newest. */
  private IntArrayList rows(Symbol symbol) {
    IntArrayList rows = new IntArrayList();
    for (int row = newestRow.get(symbol.key()); row > 0; row = olderRow.getInt(row)) {
      rows.add(row);
    }
    return rows;
  }

  @Override
  public void define(Symbol symbol) {
    int row = newestRow.get(symbol.key());
    while (row > 0 && !library(row).define(inLibrary(row), symbol)) {
      row = olderRow.getInt(row);
    }
  }

  @Override
  public int statements(Symbol symbol) {
    return sum(symbol, StoredLemmas.STATEMENTS, false);
  }

  /** Returns how many lemmas of the goal's package have the symbol. */
  int mentionsInPackage(Symbol symbol) {
    return sum(symbol, StoredLemmas.PACKAGE_MENTIONS, true);
  }

  private int sum(Symbol symbol, int column, boolean onlyInPackage) {
    int sum = 0;
    for (int row = newestRow.get(symbol.key()); row > 0; row = olderRow.getInt(row)) {
      if (library(row).isInPackage || !onlyInPackage) {
        sum += library(row).column(inLibrary(row), column);
      }
    }
    return sum;
  }

  private static Section instanceSection(LibraryLemmas library) {
    return library.isInPackage ? Section.INSTANCES_INSIDE : Section.INSTANCES_OUTSIDE;
  }

  private RuleIndex.Bucket bucket(
      PremiseUse use, Symbol head, Function<LibraryLemmas, Section> section) {
    LazyRules found = new LazyRules(use);
    LongArrayList signatures = new LongArrayList();
    IntArrayList rows = rows(head);
    while (!rows.isEmpty()) {
      int row = rows.popInt();
      LibraryLemmas library = library(row);
      library.forEachEntry(
          inLibrary(row),
          StoredLemmas.kind(section.apply(library), use),
          entry -> {
            found.addEntry(library, entry);
            signatures.add(library.signature(entry));
          });
    }
    return new RuleIndex.Bucket(found, signatures);
  }

  private List<Premise> group(InstanceIndex.Group group, Symbol type) {
    List<Premise> found = new ArrayList<>();
    IntArrayList rows = rows(type);
    while (!rows.isEmpty()) {
      int row = rows.popInt();
      LibraryLemmas library = library(row);
      library.forEachEntry(
          inLibrary(row),
          StoredLemmas.kind(instanceSection(library), group),
          entry -> found.add(library.lemma(entry)));
    }
    return found;
  }

  /** The signatures rule out most of a bucket, so each rule is made when it is first read. */
  private static final class LazyRules extends AbstractList<Rule> {
    private final PremiseUse use;
    private final List<LibraryLemmas> libraries = new ArrayList<>();
    private final IntArrayList entries = new IntArrayList();
    private Rule[] made = {};

    LazyRules(PremiseUse use) {
      this.use = use;
    }

    void addEntry(LibraryLemmas library, int entry) {
      libraries.add(library);
      entries.add(entry);
    }

    @Override
    public Rule get(int index) {
      if (made.length == 0) {
        made = new Rule[size()];
      }
      if (made[index] == null) {
        made[index] = libraries.get(index).rule(entries.getInt(index), use);
      }
      return made[index];
    }

    @Override
    public int size() {
      return entries.size();
    }
  }

  /**
   * Few searches need all the lemmas of the package, so they are made when the list is first read.
   */
  private final class PackageLemmas extends AbstractList<Premise> {
    private @Nullable List<Premise> made;

    private List<Premise> all() {
      if (made == null) {
        made =
            libraries.stream()
                .filter(it -> it.isInPackage)
                .flatMap(it -> it.packageLemmas().stream())
                .toList();
      }
      return made;
    }

    @Override
    public Premise get(int index) {
      return all().get(index);
    }

    @Override
    public int size() {
      return all().size();
    }
  }
}
