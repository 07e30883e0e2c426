package proxima.predict.premise;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import proxima.predict.premise.Premise.Rule;
import proxima.predict.terms.Symbol;
import proxima.predict.terms.SymbolGraph;

/** Indexes rules by their use and by the head of their pattern. */
final class RuleIndex {
  private record Bucket(List<Rule> rules, LongArrayList signatures) {}

  /** This is the signature that lets every rule through. */
  static final long ANY = -1;

  private final Map<PremiseUse, Map<Symbol, Bucket>> buckets = new EnumMap<>(PremiseUse.class);

  void add(Premise premise) {
    premise.rules().forEach(this::add);
  }

  void add(Rule rule) {
    SymbolGraph terms = rule.premise().terms;
    Bucket bucket =
        buckets
            .computeIfAbsent(rule.use(), use -> new HashMap<>())
            .computeIfAbsent(
                terms.head(rule.pattern()),
                head -> new Bucket(new ArrayList<>(2), new LongArrayList(2)));
    bucket.rules.add(rule);
    bucket.signatures.add(terms.signature(rule.pattern()));
  }

  /** Adds the rules that may match a term with this head and {@link SymbolGraph#signature}. */
  void find(PremiseUse use, Symbol head, long signature, List<Rule> into) {
    Map<Symbol, Bucket> byHead = buckets.get(use);
    Bucket bucket = byHead == null ? null : byHead.get(head);
    if (bucket != null) {
      long[] signatures = bucket.signatures.elements();
      for (int i = 0, size = bucket.rules.size(); i < size; i++) {
        if ((signatures[i] & ~signature) == 0) {
          into.add(bucket.rules.get(i));
        }
      }
    }
  }
}
