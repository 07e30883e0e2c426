package proxima.predict.premise.index;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import proxima.coq.graph.Graph;
import proxima.coq.wire.Wire;
import proxima.predict.premise.index.Premise.Rule;
import proxima.predict.terms.Symbol;
import proxima.predict.terms.SymbolGraph;
import proxima.predict.terms.SymbolTable;
import proxima.support.PackedArrays;

/**
 * One library's part of the premise index, as arrays that are the same in memory and in a file.
 *
 * <p>The library has a row for each symbol that it defines, mentions or files a lemma under. A row
 * points to its entries, each of which is a {@link Rule} or a lemma, and has a kind that tells
 * which index holds it. A lemma is named by its definition's node in the graph.
 */
final class StoredLemmas {
  /**
   * Raise this whenever the layout changes, or what {@link Premise}, {@link InstanceIndex}, {@link
   * Triggers} or {@link SymbolGraph} makes of a statement.
   */
  static final int VERSION = 1;

  // These are the arrays. The graph's own follow the others.
  static final int KEYS = 0;
  static final int ROWS = 1;
  static final int ENTRIES = 2;
  static final int SIGNATURES = 3;
  static final int PACKAGE_LEMMAS = 4;
  static final int GRAPH = 5;

  // These are the columns of a row. A symbol that is not defined here has 0 for its cluster.
  static final int CLUSTER = 0;
  static final int DEFINITION = 1;
  static final int STATEMENTS = 2;
  static final int PACKAGE_MENTIONS = 3;
  static final int FIRST_ENTRY = 4;
  static final int ENTRY_COUNT = 5;
  static final int ROW_WIDTH = 6;

  // These are the columns of an entry. The lemma is complemented if the rule is of its unfolded
  // form.
  static final int KIND = 0;
  static final int LEMMA = 1;
  static final int PATTERN = 2;
  static final int DEPTH = 3;
  static final int RESULT = 4;
  static final int ENTRY_WIDTH = 5;

  /** A library is indexed for goals both inside and outside its package. */
  enum Section {
    PREMISES,
    INSTANCES_INSIDE,
    INSTANCES_OUTSIDE
  }

  private static final int USES = PremiseUse.values().length;
  private static final int KINDS_IN_SECTION = USES + InstanceIndex.Group.values().length;

  private static final class Row {
    final int[] columns = new int[ROW_WIDTH];
    final IntArrayList entries = new IntArrayList();
    final LongArrayList signatures = new LongArrayList();
  }

  private final Map<Symbol, Row> rows = new LinkedHashMap<>();
  private final Object2IntOpenHashMap<String> definitions = new Object2IntOpenHashMap<>();

  private StoredLemmas() {}

  static int kind(Section section, PremiseUse use) {
    return section.ordinal() * KINDS_IN_SECTION + use.ordinal();
  }

  static int kind(Section section, InstanceIndex.Group group) {
    return section.ordinal() * KINDS_IN_SECTION + USES + group.ordinal();
  }

  /** The table must know the libraries that this one loads. */
  static PackedArrays of(Wire.Described library, SymbolTable symbolTable) {
    return new StoredLemmas()
        .index(new SymbolGraph(Graph.of(library.graph()), symbolTable), library.clusters());
  }

  private PackedArrays index(SymbolGraph terms, int[] clusters) {
    addDefinitions(terms, clusters);
    RuleIndex rules = new RuleIndex();
    InstanceIndex inside = new InstanceIndex();
    InstanceIndex outside = new InstanceIndex();
    for (Premise premise : Premise.allIn(terms, clusters)) {
      if (isLatest(premise)) {
        rules.add(premise);
        inside.add(premise, true);
        outside.add(premise, false);
        for (Symbol symbol : premise.symbols) {
          row(symbol).columns[STATEMENTS]++;
        }
      }
    }
    addRules(Section.PREMISES, rules);
    addInstances(Section.INSTANCES_INSIDE, inside);
    addInstances(Section.INSTANCES_OUTSIDE, outside);
    rows.forEach((symbol, row) -> row.columns[PACKAGE_MENTIONS] = inside.mentions.getInt(symbol));
    PackedArrays.Builder arrays = new PackedArrays.Builder();
    packRows(arrays);
    arrays.add(inside.inPackage.stream().mapToInt(it -> definitions.getInt(it.name)).toArray());
    terms.pack(arrays);
    return arrays.build(VERSION);
  }

  private Row row(Symbol symbol) {
    return rows.computeIfAbsent(symbol, unused -> new Row());
  }

  private void addDefinitions(SymbolGraph terms, int[] clusters) {
    for (int cluster : clusters) {
      for (int i = 0; i < terms.graph().arity(cluster); i++) {
        int member = terms.graph().child(cluster, i);
        int[] columns = row(terms.symbol(member)).columns;
        columns[CLUSTER] = cluster;
        columns[DEFINITION] = member;
        definitions.put(terms.graph().text(member), member);
      }
    }
  }

  /** A definition replaces an earlier one of the same name. */
  private boolean isLatest(Premise premise) {
    return premise.terms.graph().child(definitions.getInt(premise.name), 0) == premise.statement;
  }

  private void addRules(Section section, RuleIndex index) {
    index.buckets.forEach(
        (use, byHead) ->
            byHead.forEach((head, bucket) -> addBucket(row(head), kind(section, use), bucket)));
  }

  private void addBucket(Row row, int kind, RuleIndex.Bucket bucket) {
    for (Rule rule : bucket.rules()) {
      Premise premise = rule.premise();
      int lemma = definitions.getInt(premise.name);
      addEntry(
          row,
          kind,
          premise.original == premise ? lemma : ~lemma,
          rule.pattern(),
          rule.depth(),
          rule.result());
    }
    row.signatures.addAll(bucket.signatures());
  }

  private void addInstances(Section section, InstanceIndex index) {
    addRules(section, index.rules);
    index.groups.forEach(
        (group, byType) ->
            byType.forEach((type, lemmas) -> addGroup(row(type), kind(section, group), lemmas)));
  }

  private void addGroup(Row row, int kind, List<Premise> lemmas) {
    for (Premise lemma : lemmas) {
      addEntry(row, kind, definitions.getInt(lemma.name), 0, 0, 0);
      row.signatures.add(0);
    }
  }

  private static void addEntry(Row row, int... columns) {
    row.entries.addElements(row.entries.size(), columns);
  }

  private void packRows(PackedArrays.Builder arrays) {
    IntArrayList columns = new IntArrayList();
    IntArrayList entries = new IntArrayList();
    LongArrayList signatures = new LongArrayList();
    for (Row row : rows.values()) {
      row.columns[FIRST_ENTRY] = signatures.size();
      row.columns[ENTRY_COUNT] = row.signatures.size();
      columns.addElements(columns.size(), row.columns);
      entries.addAll(row.entries);
      signatures.addAll(row.signatures);
    }
    arrays.add(rows.keySet().stream().mapToLong(Symbol::key).toArray());
    arrays.add(columns.toIntArray());
    arrays.add(entries.toIntArray());
    arrays.add(signatures.toLongArray());
  }
}
