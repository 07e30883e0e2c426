package proxima.predict.premise.match;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import proxima.coq.graph.Hashing;
import proxima.coq.graph.Sequent;
import proxima.coq.wire.Wire.Label;
import proxima.predict.logic.Connective;
import proxima.predict.premise.index.LemmaIndex;
import proxima.predict.premise.index.Premise;
import proxima.predict.premise.index.Premise.Rule;
import proxima.predict.premise.index.PremiseUse;
import proxima.predict.premise.index.RuleIndex;
import proxima.predict.terms.GoalTerms;
import proxima.predict.terms.Symbol;
import proxima.predict.terms.SymbolGraph;

/** Finds every rule that matches a goal's conclusion, a subterm or a hypothesis. */
public final class PremiseFinder {
  private static final int MOST_HYPOTHESES = 40;

  /** Only this many of the newest facts are rewritten or reasoned from, each in a few subterms. */
  private static final int MOST_TARGETS = 5;

  private static final int SUBTERMS_IN_HYPOTHESIS = 12;

  /** A subterm of the goal. {@code age} is that of its hypothesis, or -1 in the conclusion. */
  private record Occurrence(int term, int age, int position) {}

  private final SymbolGraph terms;

  private final LemmaIndex lemmas;
  private final LemmaPrior prior;
  private final PatternMatcher match;
  private final Int2ObjectOpenHashMap<Premise> declarations = new Int2ObjectOpenHashMap<>();

  public PremiseFinder(LemmaIndex lemmas, LemmaPrior prior, SymbolGraph terms) {
    this.lemmas = lemmas;
    this.prior = prior;
    this.terms = terms;
    match = new PatternMatcher(terms);
  }

  public GoalView view(int node) {
    GoalTerms read = GoalTerms.of(terms, node);
    Sequent goal = read.sequent();
    List<Premise> hypotheses = new ArrayList<>();
    for (int i = goal.size() - 1; i >= 0 && hypotheses.size() < MOST_HYPOTHESES; i--) {
      Premise premise = declarations.get(goal.declaration(i));
      if (premise == null) {
        premise = new Premise(goal.name(i), terms, goal.type(i));
        declarations.put(goal.declaration(i), premise);
      }
      hypotheses.add(premise);
    }
    return new GoalView(terms, read, hypotheses);
  }

  public List<PremiseMatch> candidates(GoalView view) {
    IndexLookup lookup = new IndexLookup(view);
    lookup.visit(view.goal.conclusion(), view.subterms, -1);
    int targets = 0;
    for (int age = 0; age < view.hypotheses.size() && targets < MOST_TARGETS; age++) {
      int statement = view.hypotheses.get(age).statement;
      if (terms.graph().label(statement) == Label.APPLICATION && !isData(age, view)) {
        lookup.visit(statement, terms.subterms(statement, SUBTERMS_IN_HYPOTHESIS), age);
        targets++;
      }
    }
    return new ArrayList<>(lookup.found.values());
  }

  /** No tactic may change a section's variable, and none should change a list's type. */
  private boolean isData(int age, GoalView view) {
    return view.goal.isSectionVariable(view.goal.size() - 1 - age)
        || terms.head(view.hypotheses.get(age).statement).isType();
  }

  /**
   * Looks one goal up in three indexes: of its hypotheses, of its file, and of the loaded
   * libraries.
   */
  private final class IndexLookup {
    /**
     * There is one match for each statement, use and place, however many names the statement has.
     */
    final Long2ObjectLinkedOpenHashMap<PremiseMatch> found = new Long2ObjectLinkedOpenHashMap<>();

    private final GoalView view;
    private final RuleIndex context = new RuleIndex();
    private final List<Rule> rules = new ArrayList<>();

    IndexLookup(GoalView view) {
      this.view = view;
      view.hypotheses.forEach(context::add);
    }

    void visit(int whole, IntArrayList subterms, int age) {
      look(age < 0 ? PremiseUse.APPLY : PremiseUse.FORWARD, new Occurrence(whole, age, 0));
      boolean isBoolean =
          terms.arguments(whole) == 1 && terms.head(whole).connective() == Connective.IS_TRUE;
      look(PremiseUse.VIEW, new Occurrence(isBoolean ? terms.fromEnd(whole, 0) : whole, age, 0));
      for (int i = 0; i < subterms.size(); i++) {
        if (terms.graph().isClosed(subterms.getInt(i))) {
          Occurrence site = new Occurrence(subterms.getInt(i), age, i);
          look(PremiseUse.REWRITE, site);
          look(PremiseUse.REVERSE, site);
        } else if (age < 0 && terms.graph().label(whole) != Label.PRODUCT) {
          look(
              context,
              PremiseUse.REWRITE,
              new Occurrence(subterms.getInt(i), age, i),
              RuleIndex.ANY,
              0);
          look(
              lemmas.own,
              PremiseUse.REWRITE,
              new Occurrence(subterms.getInt(i), age, i),
              RuleIndex.ANY,
              0);
        }
      }
    }

    /**
     * Premises of the goal and of its file are few and likely, so they may be applied even where
     * one symbol clashes.
     */
    private void look(PremiseUse use, Occurrence site) {
      if (terms.head(site.term) != Symbol.NONE) {
        long signature = terms.signature(site.term);
        int tolerance = use == PremiseUse.APPLY ? 1 : 0;
        look(context, use, site, signature, tolerance);
        look(lemmas.own, use, site, signature, tolerance);
        look(lemmas.loaded, use, site, signature, 0);
      }
    }

    private void look(
        RuleIndex index, PremiseUse use, Occurrence site, long signature, int tolerance) {
      rules.clear();
      index.find(use, terms.head(site.term), tolerance > 0 ? RuleIndex.ANY : signature, rules);
      Premise target = site.age < 0 ? null : view.hypotheses.get(site.age);
      for (Rule rule : rules) {
        Premise premise = rule.premise();
        if (premise.original != target && match.start(rule, site.term, tolerance)) {
          long key = Hashing.mix(premise.terms.hash(premise.statement), use.ordinal(), site.age);
          PremiseMatch same = found.get(key);
          if (same == null
              || (same.isUnderBinder && terms.graph().isClosed(site.term))
              || (index != context && isBetterKnown(premise, same))) {
            found.put(key, candidate(rule, site, index == context));
          }
        }
      }
    }

    private boolean isBetterKnown(Premise premise, PremiseMatch same) {
      return !same.has(PremiseFeature.HYPOTHESIS)
          && premise != same.rule.premise()
          && prior.citations(premise) > prior.citations(same.rule.premise());
    }

    private PremiseMatch candidate(Rule rule, Occurrence site, boolean isHypothesis) {
      PremiseMatch candidate =
          new PremiseMatch(rule, site.age < 0 ? "" : view.hypotheses.get(site.age).name);
      if (isHypothesis) {
        candidate.set(PremiseFeature.HYPOTHESIS, true);
        candidate.count(PremiseFeature.DISTANCE, view.hypotheses.indexOf(rule.premise().original));
      } else {
        prior.describe(candidate);
      }
      candidate.set(PremiseFeature.IN_HYPOTHESIS, site.age >= 0);
      candidate.count(PremiseFeature.AGE, Math.max(0, site.age));
      candidate.count(PremiseFeature.POSITION, site.position);

      candidate.isUnderBinder = !terms.graph().isClosed(site.term);
      view.weigh(candidate, match);
      return candidate;
    }
  }
}
