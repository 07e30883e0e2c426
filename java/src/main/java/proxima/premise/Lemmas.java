package proxima.premise;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import proxima.graph.GlobalName;
import proxima.graph.Graph;
import proxima.release.Release;
import proxima.store.LibraryKey;
import proxima.wire.Wire;
import proxima.wire.Wire.Label;

/** Every lemma in scope, kept from one search to the next. It needs no learnt proof. */
public final class Lemmas {
  private final List<String> listed = new ArrayList<>();

  Lexicon lexicon = new Lexicon();
  RuleIndex loaded = new RuleIndex();
  RuleIndex own = new RuleIndex();

  /** Where the time runs out, the rest of the libraries is left for a later search. */
  public void update(
      List<Wire.Library> libraries,
      String current,
      Function<String, Wire.Described> describer,
      BooleanSupplier hasTime) {
    List<String> wanted = libraries.stream().map(LibraryKey::stamp).toList();
    if (listed.size() > wanted.size() || !listed.equals(wanted.subList(0, listed.size()))) {
      listed.clear();
      lexicon = new Lexicon();
      loaded = new RuleIndex();
    }
    while (listed.size() < wanted.size() && hasTime.getAsBoolean()) {
      load(describer.apply(libraries.get(listed.size()).name()));
      listed.add(wanted.get(listed.size()));
    }
    own = new RuleIndex();
    read(describer.apply(current)).forEach(own::add);
  }

  void load(Wire.Described library) {
    for (Premise premise : read(library)) {
      loaded.add(premise);
      for (Symbol symbol : premise.symbols) {
        symbol.countStatement();
      }
    }
  }

  List<Premise> read(Wire.Described library) {
    Terms terms = new Terms(Graph.of(library.graph()), lexicon);
    List<Premise> premises = new ArrayList<>();
    for (int cluster : library.clusters()) {
      for (int i = 0; i < terms.graph.arity(cluster); i++) {
        int member = terms.graph.child(cluster, i);
        Symbol symbol = terms.symbol(member);
        symbol.define(terms, member);
        if (terms.graph.label(member) == Label.DEFINE_INDUCTIVE
            && terms.graph.arity(cluster) == 2
            && !symbol.isType
            && !Release.isStandard(symbol.name)) {
          symbol.form = Form.RECORD;
        }
        if (isCitable(symbol.label)) {
          premises.add(new Premise(symbol.name, terms, terms.graph.child(member, 0)));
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
}
