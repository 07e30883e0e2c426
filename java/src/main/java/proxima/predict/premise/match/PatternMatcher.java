package proxima.predict.premise.match;

import java.util.Arrays;
import proxima.coq.graph.Graph;
import proxima.coq.wire.Wire.Label;
import proxima.predict.premise.index.Premise;
import proxima.predict.terms.Symbol;
import proxima.predict.terms.SymbolGraph;

/**
 * Matches a premise's patterns against a goal's terms, to foresee what Coq's unification will do.
 * It unfolds nothing, so it counts the clashes that unfolding might resolve.
 */
public final class PatternMatcher {
  private static final int UNBOUND = -1;

  /** The match fixes this variable, though not to a term that is known here. */
  private static final int DETERMINED = -2;

  private static final int FATAL = 100;
  private static final int MOST_COMPARISONS = 200;
  private static final int HIDDEN_DEPTH = 2;

  /**
   * This counts the pattern's symbols that the term has too, and the next field sums their
   * rarities.
   */
  public int agreements;

  float rarity;

  /** This counts the variables that stand for the same term a second time. */
  int repeats;

  int clashes;

  /** This counts the clashes among implicit arguments, which canonical structures often resolve. */
  int unfoldings;

  /**
   * This counts patterns such as {@code f x} for a variable {@code f}, which were taken to fit
   * anything.
   */
  int guesses;

  private final SymbolGraph goal;
  private final int[] bindings = new int[Premise.MOST_BINDERS];
  private final int[] saved = new int[Premise.MOST_BINDERS];
  private SymbolGraph patterns;
  private int binders;
  private int depth;
  private int tolerance;
  private int comparisons;

  public PatternMatcher(SymbolGraph goal) {
    this.goal = goal;
    patterns = goal;
  }

  /**
   * Matches a rule's pattern with no variable bound, and returns whether it has at most so many
   * clashes.
   */
  public boolean start(Premise.Rule rule, int term, int mostClashes) {
    begin(rule.premise());
    return run(rule.pattern(), rule.depth(), term, mostClashes);
  }

  /** Turns to a premise, with no variable bound. */
  public void begin(Premise premise) {
    patterns = premise.terms;
    binders = premise.binders.length;
    Arrays.fill(bindings, 0, binders, UNBOUND);
  }

  /** Returns the term that each binder stands for, or a negative number where that is not known. */
  int[] bindings() {
    return Arrays.copyOf(bindings, binders);
  }

  void restore(int[] earlier) {
    System.arraycopy(earlier, 0, bindings, 0, binders);
  }

  void assign(int binder, int term) {
    bindings[binder] = term;
  }

  /** Returns the first of these binders that nothing has filled, or -1. */
  int firstUnbound(long variables) {
    for (long left = variables; left != 0; left &= left - 1) {
      if (bindings[Long.numberOfTrailingZeros(left)] == UNBOUND) {
        return Long.numberOfTrailingZeros(left);
      }
    }
    return -1;
  }

  /** Matches another pattern of the premise exactly, and binds nothing unless that succeeds. */
  public boolean extend(int pattern, int patternDepth, int term) {
    Symbol head = patterns.head(pattern);
    if (head != goal.head(term)
        || (head == Symbol.NONE && patterns.graph().label(pattern) != Label.PRODUCT)) {
      return false;
    }
    System.arraycopy(bindings, 0, saved, 0, binders);
    boolean fits = run(pattern, patternDepth, term, 0);
    if (!fits) {
      System.arraycopy(saved, 0, bindings, 0, binders);
    }
    return fits;
  }

  /** Returns how many of these binders nothing has filled. */
  public int unbound(long variables) {
    int count = 0;
    for (long left = variables; left != 0; left &= left - 1) {
      count += bindings[Long.numberOfTrailingZeros(left)] == UNBOUND ? 1 : 0;
    }
    return count;
  }

  private boolean run(int pattern, int patternDepth, int term, int mostClashes) {
    depth = patternDepth;
    tolerance = mostClashes;
    agreements = repeats = clashes = unfoldings = guesses = comparisons = 0;
    rarity = 0;
    compare(pattern, term, 0, 0);
    return clashes <= tolerance;
  }

  /**
   * {@code inner} counts the pattern's own binders above it, and {@code hidden} how deep it is in
   * an implicit argument.
   */
  private void compare(int pattern, int term, int inner, int hidden) {
    Graph graph = patterns.graph();
    if (clashes > tolerance) {
      return;
    }
    if (isVariable(pattern, inner)) {
      bind(depth + inner - graph.payload(pattern), term, hidden);
    } else if (isFlexible(pattern, term, inner)
        || hidden > HIDDEN_DEPTH
        || ++comparisons > MOST_COMPARISONS) {
      guesses += hidden == 0 ? 1 : 0;
      determine(pattern, inner);
    } else if (!areAlike(pattern, term)) {
      clash(pattern, term, hidden);
      determine(pattern, inner);
    } else {
      Symbol head = patterns.head(pattern);
      if (head != Symbol.NONE && hidden == 0) {
        agreements++;
        rarity += head.rarity();
      }
      int first = graph.label(pattern) == Label.APPLICATION && head != Symbol.NONE ? 1 : 0;
      for (int i = first; i < graph.arity(pattern); i++) {
        compare(
            graph.child(pattern, i),
            goal.graph().child(term, i),
            graph.binds(pattern, i) ? inner + 1 : inner,
            hidden > 0 || !patterns.isVisible(pattern, i) ? hidden + 1 : 0);
      }
    }
  }

  private boolean isVariable(int pattern, int inner) {
    int index = patterns.graph().payload(pattern);
    return patterns.graph().label(pattern) == Label.BOUND
        && index > inner
        && index <= inner + depth;
  }

  private boolean isFlexible(int pattern, int term, int inner) {
    int head = patterns.graph().head(pattern);
    Label label = patterns.graph().label(head);
    return isVariable(head, inner)
        || label == Label.EVAR
        || label == Label.FIX
        || label == Label.COFIX
        || goal.graph().label(goal.graph().head(term)) == Label.EVAR;
  }

  private boolean areAlike(int pattern, int term) {
    int arity = patterns.graph().arity(pattern);
    return arity == 0
        ? patterns.hash(pattern) == goal.hash(term)
        : arity == goal.graph().arity(term)
            && patterns.graph().label(pattern) == goal.graph().label(term)
            && patterns.head(pattern) == goal.head(term);
  }

  private void clash(int pattern, int term, int hidden) {
    if (!patterns.head(pattern).mayUnfold() && !goal.head(term).mayUnfold()) {
      clashes += FATAL;
    } else if (hidden > 0) {
      unfoldings++;
    } else {
      clashes++;
    }
  }

  private void bind(int binder, int term, int hidden) {
    int bound = bindings[binder];
    if (goal.graph().label(term) == Label.EVAR) {
      bindings[binder] = bound == UNBOUND ? DETERMINED : bound;
    } else if (bound < 0) {
      bindings[binder] = term;
    } else if (hidden == 0 && bound == term) {
      repeats++;
    } else if (hidden == 0) {
      clashes++;
    }
  }

  private void determine(int pattern, int inner) {
    long free = inner < Long.SIZE ? patterns.freeIndices(pattern) >>> inner : 0;
    for (; free != 0; free &= free - 1) {
      int binder = depth - 1 - Long.numberOfTrailingZeros(free);
      if (binder >= 0 && bindings[binder] == UNBOUND) {
        bindings[binder] = DETERMINED;
      }
    }
  }
}
