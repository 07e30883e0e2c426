package proxima.predict.premise.index;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import proxima.predict.premise.index.Premise.Rule;
import proxima.predict.terms.Symbol;
import proxima.predict.terms.SymbolGraph;

/** Indexes rules by their use and by the head of their pattern. */
public final class RuleIndex {
  /** The rules of one use and head, each with the signature of its pattern. */
  record Bucket(List<Rule> rules, LongArrayList signatures) {}

  /** This is the signature that lets every rule through. */
  public static final long ANY = -1;

  final Map<PremiseUse, Map<Symbol, Bucket>> buckets = new EnumMap<>(PremiseUse.class);
  private final @Nullable BiFunction<PremiseUse, Symbol, Bucket> stored;

  public RuleIndex() {
    stored = null;
  }

  /**
   * Makes an index that reads each bucket when it is first searched. Nothing can be added to it.
   */
  public RuleIndex(BiFunction<PremiseUse, Symbol, Bucket> stored) {
    this.stored = stored;
  }

  public void add(Premise premise) {
    premise.rules().forEach(this::add);
  }

  public void add(Rule rule) {
    SymbolGraph terms = rule.premise().terms;
    Bucket bucket =
        byHead(rule.use())
            .computeIfAbsent(
                terms.head(rule.pattern()),
                head -> new Bucket(new ArrayList<>(2), new LongArrayList(2)));
    bucket.rules.add(rule);
    bucket.signatures.add(terms.signature(rule.pattern()));
  }

  private Map<Symbol, Bucket> byHead(PremiseUse use) {
    return buckets.computeIfAbsent(use, unused -> new LinkedHashMap<>());
  }

  /** Adds the rules that may match a term with this head and {@link SymbolGraph#signature}. */
  public void find(PremiseUse use, Symbol head, long signature, List<Rule> into) {
    Map<Symbol, Bucket> byHead = byHead(use);
    Bucket bucket = byHead.get(head);
    if (bucket == null && stored != null) {
      bucket = stored.apply(use, head);
      byHead.put(head, bucket);
    }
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
