package proxima.predict.premise.index;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import proxima.coq.graph.Graph;
import proxima.coq.wire.Wire.Label;
import proxima.predict.logic.Connective;
import proxima.predict.logic.Polynomial;
import proxima.predict.logic.Theories;
import proxima.predict.premise.index.Premise.Rule;
import proxima.predict.terms.Symbol;
import proxima.predict.terms.SymbolGraph;

/**
 * Indexes the lemmas that forward reasoning can instantiate. It takes any lemma of the goal's
 * package, and of other libraries the facts about numbers and the case distinctions.
 */
public final class InstanceIndex {
  private static final int MOST_FOREIGN_CONDITIONS = 2;
  private static final Pattern MADE_BY_COQ = Pattern.compile(".*_(ind|rec|rect|sind)");

  /**
   * A lemma is here under each of its {@link Triggers}, and if it is the package's, under each
   * condition.
   */
  public final RuleIndex rules;

  /** These are all the lemmas of the package. */
  public final List<Premise> inPackage;

  /** This counts those that have each symbol. */
  final Object2IntOpenHashMap<Symbol> mentions = new Object2IntOpenHashMap<>();

  final Map<Group, Map<Symbol, List<Premise>>> groups = new EnumMap<>(Group.class);
  private final @Nullable BiFunction<Group, Symbol, List<Premise>> stored;

  /** The lemmas that are looked up by a type, and not by a pattern. */
  enum Group {
    DISTINCTIONS,
    SQUARES,
    PRINCIPLES
  }

  InstanceIndex() {
    rules = new RuleIndex();
    inPackage = new ArrayList<>();
    stored = null;
  }

  /** Makes an index of stored libraries, to which nothing can be added. It counts no mentions. */
  InstanceIndex(
      RuleIndex rules, List<Premise> inPackage, BiFunction<Group, Symbol, List<Premise>> stored) {
    this.rules = rules;
    this.inPackage = inPackage;
    this.stored = stored;
  }

  void add(Premise lemma, boolean isInPackage) {
    SymbolGraph terms = lemma.terms;
    Graph graph = terms.graph();
    Label end = graph.label(lemma.conclusion);
    if (terms.head(lemma.conclusion).isType()
        || end == Label.PROP
        || end == Label.SET
        || end == Label.TYPE) {
      return;
    }
    if (isInPackage) {
      inPackage.add(lemma);
      for (Symbol symbol : lemma.symbols) {
        mentions.addTo(symbol, 1);
      }
    }
    if (lemma.variables == 0) {
      return;
    }
    if (isDistinction(lemma)) {
      group(Group.DISTINCTIONS, terms.head(lemma.binders[0])).add(lemma);
    } else if (isSquareOrder(lemma)) {
      group(Group.SQUARES, terms.head(lemma.binders[0])).add(lemma);
    } else if (isInPackage && isPrinciple(lemma)) {
      addPrinciple(lemma);
    } else if (isInPackage
        || (Long.bitCount(lemma.conditions) <= MOST_FOREIGN_CONDITIONS
            && Theories.relatesNumbers(graph, lemma.conclusion))) {
      Triggers.of(lemma).forEach(rules::add);
      for (int binder = 0; binder < lemma.binders.length && isInPackage; binder++) {
        if (lemma.isCondition(binder)
            && terms.head(lemma.binders[binder]) != Symbol.NONE
            && !Theories.relatesNumbers(graph, lemma.binders[binder])) {
          rules.add(new Rule(lemma, PremiseUse.FORWARD, lemma.binders[binder], binder, -1));
        }
      }
    }
  }

  /** An example is {@code forall n m : nat, n <= m \/ m < n}. */
  public static boolean isDistinction(Premise lemma) {
    Graph graph = lemma.terms.graph();
    int[] types = lemma.binders;
    return lemma.conditions == 0
        && types.length > 0
        && types.length <= 2
        && types[0] == types[types.length - 1]
        && lemma.terms.head(types[0]) != Symbol.NONE
        && Connective.of(graph, lemma.conclusion) == Connective.OR;
  }

  /** An example is {@code forall x : Z, 0 <= x * x}. */
  private static boolean isSquareOrder(Premise lemma) {
    SymbolGraph terms = lemma.terms;
    return lemma.binders.length == 1
        && terms.arguments(lemma.conclusion) == 2
        && Connective.of(terms.graph(), lemma.conclusion) == Connective.OTHER
        && Theories.relatesNumbers(terms.graph(), lemma.conclusion)
        && terms.graph().isClosed(terms.fromEnd(lemma.conclusion, 1))
        && Polynomial.of(terms.graph(), terms.fromEnd(lemma.conclusion, 0), Map.of())
            .isSquareOfAtom();
  }

  /** An induction principle ends in {@code forall x, P x}, for its own variable {@code P}. */
  private static boolean isPrinciple(Premise lemma) {
    Graph graph = lemma.terms.graph();
    int end = lemma.conclusion;
    return lemma.terms.arguments(end) == 1
        && graph.label(graph.head(end)) == Label.BOUND
        && graph.label(graph.child(end, 1)) == Label.BOUND
        && graph.payload(graph.child(end, 1)) == 1;
  }

  private void addPrinciple(Premise lemma) {
    Symbol type = lemma.terms.head(lemma.binders[lemma.binders.length - 1]);
    // Plain induction uses those that come with the type.
    if (!lemma.name.startsWith(type.name())
        || !MADE_BY_COQ.matcher(lemma.name).matches()
        || lemma.name.lastIndexOf('_') != type.name().length()) {
      group(Group.PRINCIPLES, type).add(lemma);
    }
  }

  public List<Premise> distinctions(Symbol type) {
    return group(Group.DISTINCTIONS, type);
  }

  public List<Premise> squares(Symbol type) {
    return group(Group.SQUARES, type);
  }

  /** Returns their names, from the newest. */
  List<String> principles(Symbol type) {
    List<String> names = new ArrayList<>();
    group(Group.PRINCIPLES, type).forEach(lemma -> names.add(0, lemma.name));
    return names;
  }

  private List<Premise> group(Group group, Symbol type) {
    return groups
        .computeIfAbsent(group, unused -> new LinkedHashMap<>())
        .computeIfAbsent(
            type, unused -> stored == null ? new ArrayList<>() : stored.apply(group, type));
  }
}
