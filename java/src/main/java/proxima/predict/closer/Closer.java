package proxima.predict.closer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import proxima.coq.graph.Sequent;
import proxima.coq.tactic.Argument;
import proxima.coq.tactic.Tactic;
import proxima.predict.Generator;
import proxima.predict.Scope;
import proxima.predict.firstorder.TermReader;
import proxima.predict.firstorder.TermWriter;
import proxima.predict.logic.Connective;
import proxima.predict.premise.index.LemmaIndex;
import proxima.predict.premise.index.Premise;
import proxima.predict.premise.index.PremiseUse;
import proxima.predict.premise.index.RuleIndex;
import proxima.predict.premise.match.LemmaPrior;
import proxima.predict.rank.Candidate;
import proxima.predict.rank.Signal;
import proxima.predict.terms.GoalArguments;
import proxima.predict.terms.Symbol;
import proxima.predict.terms.SymbolGraph;
import proxima.predict.terms.TermSource;
import proxima.search.prover.Goal;

/**
 * Proposes the scripts of a proof that it has found by saturation. Coq runs them like any tactic.
 */
public final class Closer {
  private static final String SOURCE = "closer";
  private static final int MOST_HYPOTHESES = 40;
  private static final int LARGEST_STATEMENT = 250;
  private static final int LONGEST_SCRIPT = 2500;

  /** A lemma's instance costs this much more than a hypothesis's. */
  private static final double COST_OF_LEMMA = 0.5;

  /** This many of the closer's steps take about a microsecond. */
  private static final int STEPS_PER_MICRO = 10;

  private final TermSource source;
  private final LemmaIndex lemmas;
  private final LemmaChoice choice;
  private final Procedures procedures;
  private final boolean hasSsreflect;
  private final LongConsumer charge;
  private final Map<Symbol, Theory> theories = new HashMap<>();

  /**
   * These goals need no second attempt: the first found a proof, or all that follows. A search that
   * starts again asks about them anew.
   */
  private final Map<Integer, List<Candidate>> settled = new HashMap<>();

  /**
   * {@code readable} filters a list of tactics down to those that exist at the goal, and {@code
   * charge} is told the microseconds of work that each attempt stands for.
   */
  public Closer(
      TermSource source,
      LemmaIndex lemmas,
      LemmaPrior prior,
      UnaryOperator<List<String>> readable,
      boolean hasSsreflect,
      LongConsumer charge) {
    this.source = source;
    this.lemmas = lemmas;
    this.hasSsreflect = hasSsreflect;
    this.charge = charge;
    choice = new LemmaChoice(source, lemmas, prior);
    procedures = Procedures.of(readable);
  }

  /** Returns a generator that spends about this much on a goal. */
  public Generator within(int millis) {
    return goal -> propose(source.at(goal), 1000L * STEPS_PER_MICRO * millis);
  }

  /** Returns the lemmas that it would try on a goal, from the best. */
  public List<Premise> lemmas(Goal goal) {
    return choice.best(source.at(goal), new Work());
  }

  private List<Candidate> propose(GoalArguments goal, long steps) {
    int node = goal.goal().node();
    if (goal.isQuantified() || goal.goal().mentions().length > 0 || settled.containsKey(node)) {
      return settled.getOrDefault(node, List.of());
    }
    Work work = new Work();
    List<Premise> chosen = choice.best(goal, work);
    Set<Symbol> setoids = new LinkedHashSet<>(List.of(setoid(goal), Symbol.NONE));
    List<Candidate> candidates = List.of();
    for (Symbol setoid : setoids) {
      if (candidates.isEmpty()) {
        candidates =
            theories.computeIfAbsent(setoid, Theory::new).attempt(goal, chosen, work, steps);
      }
    }
    if (!candidates.isEmpty() || work.steps() < steps / 2) {
      settled.put(node, candidates);
    }
    charge.accept(work.steps() / STEPS_PER_MICRO);
    return candidates;
  }

  /** Returns the equivalence that the conclusion or else a hypothesis ends in, if there is one. */
  private Symbol setoid(GoalArguments goal) {
    SymbolGraph terms = source.terms();
    Sequent sequent = goal.sequent();
    Set<Symbol> declared = new HashSet<>();
    List<Premise.Rule> instances = new ArrayList<>();
    for (Scope.Meaning meaning : source.scope().meanings("Equivalence")) {
      lemmas.own.find(PremiseUse.APPLY, terms.symbol(meaning.name()), RuleIndex.ANY, instances);
      lemmas.loaded.find(PremiseUse.APPLY, terms.symbol(meaning.name()), RuleIndex.ANY, instances);
    }
    terms.catchUp();
    instances.forEach(it -> addRelation(it.premise().terms, it.pattern(), declared));
    for (int i = 0; i < sequent.size(); i++) {
      addRelation(terms, sequent.type(i), declared);
    }
    return IntStream.concat(
            IntStream.of(sequent.conclusion()), goal.facts().intStream().map(sequent::type))
        .mapToObj(it -> terms.head(terms.graph().conclusion(it)))
        .filter(it -> it != Symbol.NONE && it.connective() == Connective.OTHER)
        .filter(it -> declared.contains(it) || Connective.isEquivalence(it.name()))
        .findFirst()
        .orElse(Symbol.NONE);
  }

  private static void addRelation(SymbolGraph terms, int statement, Set<Symbol> into) {
    if (terms.arguments(statement) == 2
        && terms.head(statement).standardName().equals("Equivalence")) {
      into.add(terms.head(terms.fromEnd(statement, 0)));
    }
  }

  /** The premises as clauses, where one relation or none counts as an equality. */
  private final class Theory {
    private final boolean isPlain;
    private final TermReader reader;
    private final Definitions definitions;
    private final Map<Premise, List<Clause>> ofLemmas = new HashMap<>();
    private final Map<Integer, List<Clause>> ofHypotheses = new HashMap<>();

    Theory(Symbol setoid) {
      isPlain = setoid == Symbol.NONE;
      reader = new TermReader(source.terms(), setoid, source.prelude());
      definitions = new Definitions(source, reader);
    }

    List<Candidate> attempt(GoalArguments goal, List<Premise> chosen, Work work, long steps) {
      Sequent sequent = goal.sequent();
      List<Clause> clauses = new ArrayList<>();
      for (int i = Math.max(0, sequent.size() - MOST_HYPOTHESES); i < sequent.size(); i++) {
        int place = i;
        clauses.addAll(
            ofHypotheses.computeIfAbsent(
                sequent.declaration(i), unused -> ofHypothesis(goal, place)));
      }
      for (Premise lemma : chosen) {
        clauses.addAll(ofLemmas.computeIfAbsent(lemma, it -> Clause.of(it, COST_OF_LEMMA, reader)));
      }
      Problem problem = new Problem(sequent, reader, definitions, procedures, work);
      if (problem.goal.size > LARGEST_STATEMENT) {
        return List.of();
      }
      Facts facts = new Facts(new EGraph(isPlain, work), procedures, reader, work);
      Proof proof = new Saturation(problem, facts, clauses).prove(work.steps() + steps);
      return proof == null ? List.of() : scripts(goal, problem, proof);
    }

    private List<Clause> ofHypothesis(GoalArguments goal, int place) {
      SymbolGraph terms = source.terms();
      int type = goal.sequent().type(place);
      boolean decides = terms.head(terms.graph().conclusion(type)).connective() == Connective.OR;
      if (goal.isData(place) && !decides) {
        return List.of();
      }
      Premise premise = new Premise(goal.sequent().name(place), terms, type);
      List<Clause> clauses = Clause.of(premise, 0, reader);
      if (premise.binders.length > 0) {
        // Another premise may have the whole statement as a condition.
        clauses.addAll(Clause.of(premise.name, reader.read(type), reader));
      }
      if (premise.unfolded != null) {
        clauses.addAll(Clause.of(premise.unfolded, 0, reader));
      }
      clauses.removeIf(it -> it.conclusion.size > LARGEST_STATEMENT);
      return clauses;
    }

    private List<Candidate> scripts(GoalArguments goal, Problem problem, Proof proof) {
      Set<String> scripts = new LinkedHashSet<>();
      for (ProofWriter.Style style : ProofWriter.Style.values()) {
        TermWriter terms = new TermWriter(goal, reader);
        try {
          scripts.add(
              new ProofWriter(
                      new ProofWriter.Setting(
                          problem, terms, style, hasSsreflect, problem.factNames()))
                  .close(problem.goal, proof));
        } catch (TermWriter.UnwritableException e) {
          // Another style may not need the term.
        }
      }
      // They share a template, so that Suggest shows only the first that works.
      return scripts.stream()
          .filter(it -> it.length() <= LONGEST_SCRIPT)
          .map(
              it ->
                  Candidate.byRule(
                      Tactic.of("$", new Argument.Term(it)), SOURCE, Signal.FOUND_BY_CLOSER))
          .toList();
    }
  }
}
