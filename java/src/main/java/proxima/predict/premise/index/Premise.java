package proxima.predict.premise.index;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import proxima.coq.graph.GlobalName;
import proxima.coq.graph.Graph;
import proxima.coq.wire.Wire.Label;
import proxima.predict.logic.Connective;
import proxima.predict.terms.LawUnfolder;
import proxima.predict.terms.Symbol;
import proxima.predict.terms.SymbolGraph;

/** A lemma, a constructor or a hypothesis, taken apart into binders and a conclusion. */
public final class Premise {
  /** A statement with more binders is left to the other generators. */
  public static final int MOST_BINDERS = 60;

  private static final int MOST_SUBTERMS = 64;

  /**
   * One way to use a premise.
   *
   * @param pattern what must match
   * @param depth how many of the premise's binders the pattern is under
   * @param result what takes its place, or -1
   */
  public record Rule(Premise premise, PremiseUse use, int pattern, int depth, int result) {}

  public final String name;
  public final SymbolGraph terms;
  public final int statement;
  public final int conclusion;
  public final Symbol[] symbols;

  /** This is the types of the binders, from the outermost. */
  public final int[] binders;

  /**
   * This has a bit for each binder that unification must fill. The next field has one for each that
   * must be proved.
   */
  public final long variables;

  public final long conditions;

  /** This is the premise itself, unless {@link LawUnfolder} made it of another. */
  public final Premise original;

  /** This spells out the law that the statement ends in, if it ends in one. */
  public final @Nullable Premise unfolded;

  public Premise(String name, SymbolGraph terms, int statement) {
    this(name, terms, statement, null);
  }

  private Premise(String name, SymbolGraph terms, int statement, @Nullable Premise folded) {
    this.name = name;
    this.terms = terms;
    this.statement = statement;
    Graph graph = terms.graph();
    IntArrayList types = new IntArrayList();
    long named = 0;
    long anonymous = 0;
    int rest = statement;
    while (isBinder(graph.label(rest)) && types.size() < MOST_BINDERS) {
      long bit = graph.label(rest) == Label.PRODUCT ? 1L << types.size() : 0;
      types.add(graph.child(rest, 0));
      rest = terms.fromEnd(rest, 0);
      named |= (terms.freeIndices(rest) & 1) * bit;
      anonymous |= bit & ~named;
    }
    binders = types.toIntArray();
    variables = named;
    conditions = anonymous;
    conclusion = rest;
    symbols = terms.symbols(terms.subterms(statement, MOST_SUBTERMS));
    original = folded == null ? this : folded;
    unfolded =
        LawUnfolder.of(terms, statement)
            .filter(unused -> folded == null)
            .map(it -> new Premise(name, terms.beside(it), it.size() - 1, this))
            .orElse(null);
  }

  private static boolean isBinder(Label label) {
    return label == Label.PRODUCT || label == Label.LET_IN;
  }

  public boolean isCondition(int binder) {
    return (conditions >>> binder & 1) != 0;
  }

  /** Returns a bit for each binder that occurs in the type of this one. */
  public long mentionedBy(int binder) {
    return binder == 0
        ? 0
        : Long.reverse(terms.freeIndices(binders[binder])) >>> (Long.SIZE - binder);
  }

  public List<Rule> rules() {
    List<Rule> rules = new ArrayList<>(4);
    if (terms.head(conclusion) == Symbol.NONE) {
      return rules;
    }
    concluding(conclusion, rules);
    // Coq tries the last condition first, and the first is what a lemma is usually about.
    int first = Long.numberOfTrailingZeros(conditions);
    int last = Long.SIZE - 1 - Long.numberOfLeadingZeros(conditions);
    for (int binder = first; binder <= last; binder += Math.max(1, last - first)) {
      add(new Rule(this, PremiseUse.FORWARD, binders[binder], binder, -1), rules);
    }
    for (Rule rule : unfolded == null ? List.<Rule>of() : unfolded.rules()) {
      if (rule.depth >= binders.length) {
        rules.add(rule);
      }
    }
    return rules;
  }

  private void concluding(int proposition, List<Rule> rules) {
    add(rule(PremiseUse.APPLY, proposition, -1), rules);
    if (terms.arguments(proposition) == 0) {
      return;
    }
    Symbol relation = terms.head(proposition);
    int right = terms.fromEnd(proposition, 0);
    if (relation.connective() == Connective.IS_TRUE) {
      add(rule(PremiseUse.REWRITE, right, -1), rules);
    } else if (terms.arguments(proposition) > 1) {
      relating(relation, terms.fromEnd(proposition, 1), right, rules);
    }
  }

  private void relating(Symbol relation, int left, int right, List<Rule> rules) {
    if (Connective.isEquivalence(relation.name())) {
      add(rule(PremiseUse.REWRITE, left, right), rules);
      add(rule(PremiseUse.REVERSE, right, left), rules);
    }
    switch (relation.connective()) {
      case IFF -> {
        bothWays(PremiseUse.APPLY, left, right, rules);
        bothWays(PremiseUse.FORWARD, left, right, rules);
      }
      case REFLECT -> bothWays(PremiseUse.VIEW, left, right, rules);
      case AND -> {
        add(rule(PremiseUse.APPLY, left, -1), rules);
        add(rule(PremiseUse.APPLY, right, -1), rules);
      }
      default -> {}
    }
  }

  private void bothWays(PremiseUse use, int left, int right, List<Rule> rules) {
    add(rule(use, left, right), rules);
    add(rule(use, right, left), rules);
  }

  private Rule rule(PremiseUse use, int pattern, int result) {
    return new Rule(this, use, pattern, binders.length, result);
  }

  private void add(Rule rule, List<Rule> rules) {
    if (terms.head(rule.pattern) != Symbol.NONE) {
      rules.add(rule);
    }
  }

  /** Returns whether it ends in a named law that concludes this. */
  public boolean lawConcludes(Symbol head) {
    return unfolded != null && unfolded.terms.head(unfolded.conclusion).withoutAliases() == head;
  }

  /**
   * Returns the citable members of a library's clusters, in their order. This defines the symbols
   * of all members.
   */
  static List<Premise> allIn(SymbolGraph terms, int[] clusters) {
    List<Premise> premises = new ArrayList<>();
    for (int cluster : clusters) {
      for (int i = 0; i < terms.graph().arity(cluster); i++) {
        int member = terms.graph().child(cluster, i);
        terms.symbol(member).define(terms, cluster, member);
        if (isCitable(terms.graph(), member)) {
          premises.add(ofDefinition(terms, member));
        }
      }
    }
    return premises;
  }

  static Premise ofDefinition(SymbolGraph terms, int definition) {
    return new Premise(terms.graph().text(definition), terms, terms.graph().child(definition, 0));
  }

  /** Coq numbers some names itself, and a script that cites one breaks at the next edit. */
  private static boolean isCitable(Graph graph, int definition) {
    String label = GlobalName.label(graph.text(definition));
    return !GlobalName.isMadeUp(label)
        && !label.contains("_subproof")
        && !label.contains("_obligation_")
        && !label.startsWith("internal_");
  }
}
