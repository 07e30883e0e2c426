package proxima.predict.premise;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import proxima.coq.graph.GlobalName;
import proxima.coq.graph.Graph;
import proxima.coq.wire.Wire;
import proxima.knowledge.store.LibraryKey;
import proxima.predict.terms.Symbol;
import proxima.predict.terms.SymbolGraph;
import proxima.predict.terms.SymbolTable;

/**
 * Indexes every lemma in scope by its statement, and keeps that from one search to the next. It
 * needs no learnt proof.
 */
public final class LemmaIndex {
  private static final double FEW_LEMMAS = 6;

  private final List<String> listed = new ArrayList<>();

  private SymbolTable symbolTable = new SymbolTable();
  RuleIndex loaded = new RuleIndex();
  RuleIndex own = new RuleIndex();

  /**
   * These are the loaded lemmas that are not yet in {@link #loadedInstances}, which few searches
   * need.
   */
  private final List<Premise> pending = new ArrayList<>();

  private InstanceIndex loadedInstances = new InstanceIndex();
  private InstanceIndex ownInstances = new InstanceIndex();
  private String current = "";

  /**
   * Indexes what Coq has loaded since the last call. If the time runs out, the remaining libraries
   * are left for a later search.
   */
  public void update(
      List<Wire.Library> libraries,
      String current,
      Function<String, Wire.Described> describer,
      BooleanSupplier hasTime) {
    List<String> wanted = libraries.stream().map(LibraryKey::stamp).toList();
    if (listed.size() > wanted.size() || !listed.equals(wanted.subList(0, listed.size()))) {
      listed.clear();
      symbolTable = new SymbolTable();
      loaded = new RuleIndex();
      pending.clear();
      loadedInstances = new InstanceIndex();
    }
    while (listed.size() < wanted.size() && hasTime.getAsBoolean()) {
      load(describer.apply(libraries.get(listed.size()).name()));
      listed.add(wanted.get(listed.size()));
    }
    own = new RuleIndex();
    ownInstances = new InstanceIndex();
    this.current = current;
    for (Premise premise : read(describer.apply(current))) {
      own.add(premise);
      ownInstances.add(premise, true);
    }
  }

  /** Returns the index of the file, and then that of the loaded libraries. */
  List<InstanceIndex> instances() {
    pending.forEach(it -> loadedInstances.add(it, GlobalName.inSamePackage(it.name, current)));
    pending.clear();
    return List.of(ownInstances, loadedInstances);
  }

  /** Returns the names of the package's own induction principles for a type, from the newest. */
  public List<String> inductionPrinciples(Symbol type) {
    return instances().stream().flatMap(index -> index.principles(type).stream()).toList();
  }

  /** Reads a search's graph with what the loaded definitions say about its symbols. */
  public SymbolGraph symbolsOf(Graph graph) {
    return new SymbolGraph(graph, symbolTable);
  }

  void load(Wire.Described library) {
    for (Premise premise : read(library)) {
      loaded.add(premise);
      pending.add(premise);
      for (Symbol symbol : premise.symbols) {
        symbol.countStatement();
      }
    }
  }

  List<Premise> read(Wire.Described library) {
    SymbolGraph terms = new SymbolGraph(Graph.of(library.graph()), symbolTable);
    List<Premise> premises = new ArrayList<>();
    for (int cluster : library.clusters()) {
      for (int i = 0; i < terms.graph().arity(cluster); i++) {
        int member = terms.graph().child(cluster, i);
        Symbol symbol = terms.symbol(member);
        symbol.define(terms, cluster, member);
        if (isCitable(GlobalName.label(symbol.name()))) {
          premises.add(new Premise(symbol.name(), terms, terms.graph().child(member, 0)));
        }
      }
    }
    return premises;
  }

  /** Coq numbers some names itself, and a script that cites one breaks at the next edit. */
  private static boolean isCitable(String label) {
    return !GlobalName.isMadeUp(label)
        && !label.contains("_subproof")
        && !label.contains("_obligation_")
        && !label.startsWith("internal_");
  }

  /**
   * Returns 0 if the package has only a few lemmas about a symbol, and else the logarithm of how
   * many times more.
   */
  public double abundance(Symbol symbol) {
    int count = 0;
    for (InstanceIndex index : instances()) {
      count += index.mentions.getInt(symbol);
    }
    return Math.log(Math.max(1, count / FEW_LEMMAS));
  }
}
