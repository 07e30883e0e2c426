package proxima.predict.premise;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import proxima.coq.graph.Graph;
import proxima.predict.logic.Connective;
import proxima.predict.logic.Polynomial;
import proxima.predict.logic.Theories;
import proxima.predict.premise.Premise.Rule;
import proxima.predict.terms.Symbol;
import proxima.predict.terms.SymbolGraph;

/**
 * Indexes the lemmas that forward reasoning can instantiate: facts about numbers by the terms that
 * they speak of, and case distinctions by the type that they are about.
 */
final class InstanceIndex {
  private static final int SUBTERMS_IN_CONCLUSION = 12;
  private static final int MOST_CONDITIONS = 2;

  /** A rule's pattern is a trigger: a subterm of the conclusion that has all the variables. */
  final RuleIndex byTrigger = new RuleIndex();

  private final Map<Symbol, List<Premise>> distinctions = new HashMap<>();

  void add(Premise lemma) {
    Graph graph = lemma.terms.graph();
    if (lemma.variables == 0 || !hasVariablesFirst(lemma)) {
      return;
    }
    if (isDistinction(lemma)) {
      distinctions
          .computeIfAbsent(lemma.terms.head(lemma.binders[0]), unused -> new ArrayList<>())
          .add(lemma);
    } else if (Long.bitCount(lemma.conditions) <= MOST_CONDITIONS
        && Theories.relatesNumbers(graph, lemma.conclusion)) {
      triggers(lemma).forEach(byTrigger::add);
    }
  }

  /** Only then can the lemma be applied to its variables alone. */
  static boolean hasVariablesFirst(Premise premise) {
    return (premise.variables & (premise.variables + 1)) == 0;
  }

  /** An example is {@code forall n m : nat, n <= m \/ m < n}. */
  private static boolean isDistinction(Premise lemma) {
    Graph graph = lemma.terms.graph();
    int[] types = lemma.binders;
    return lemma.conditions == 0
        && types.length <= 2
        && types[0] == types[types.length - 1]
        && Graph.isGlobal(graph.label(types[0]))
        && Connective.of(graph, lemma.conclusion) == Connective.OR;
  }

  List<Premise> distinctions(Symbol type) {
    return distinctions.getOrDefault(type, List.of());
  }

  static List<Rule> triggers(Premise premise) {
    SymbolGraph terms = premise.terms;
    List<Rule> rules = new ArrayList<>();
    long needed = Long.reverse(premise.variables) >>> (Long.SIZE - premise.binders.length);
    for (int subterm : terms.subterms(premise.conclusion, SUBTERMS_IN_CONCLUSION)) {
      Symbol head = terms.head(subterm);
      if (head != Symbol.NONE
          && head.connective() == Connective.OTHER
          && terms.freeIndices(subterm) == needed
          && !Polynomial.isArithmetic(head.name())
          && !Theories.relatesNumbers(terms.graph(), subterm)) {
        rules.add(new Rule(premise, PremiseUse.REWRITE, subterm, premise.binders.length, -1));
      }
    }
    return rules;
  }
}
