package proxima.predict.closer;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import proxima.coq.graph.Hashing;
import proxima.predict.firstorder.Term;
import proxima.predict.logic.Connective;
import proxima.predict.logic.NumberType;
import proxima.predict.terms.Symbol;

/**
 * Draws the consequences of clauses until the goal is among them. Each round matches all triggers,
 * and takes the instances that add the fewest new terms. Where that stalls, it splits on a
 * disjunction.
 */
final class Saturation {
  private static final int FIRST_BATCH = 24;
  private static final double GROWTH_OF_BATCH = 1.4;
  private static final int LAST_GENERATION = 9;
  private static final int LARGEST_INSTANCE = 120;
  private static final int MOST_WAITING = 300;

  // An instance costs what its clause does, and these.
  private static final double EACH_GENERATION = 0.6;
  private static final double EACH_NEW_TERM = 0.4;

  private static final int DEEPEST_SPLIT = 4;
  private static final int SPLITS_TRIED = 2;

  /** Where there is something to split on, the rounds get this share of the work. */
  private static final double SHARE_BEFORE_SPLIT = 0.3;

  /** An instance whose conditions are yet to be proved. */
  private record Match(
      Clause clause,
      List<Term> values,
      List<Term> conditions,
      Term conclusion,
      int generation,
      double cost) {}

  private final Problem problem;
  private final Facts facts;
  private final List<Clause> clauses = new ArrayList<>();
  private final Set<Symbol> defined = new HashSet<>();
  private final LongOpenHashSet seen = new LongOpenHashSet();
  private final List<Match> found = new ArrayList<>();
  private final List<Match> waiting = new ArrayList<>();
  private final List<Proof> disjunctions = new ArrayList<>();
  private @Nullable Proof witnessed;
  private boolean hasLearnt;

  /** The hypotheses come first among the clauses. */
  Saturation(Problem problem, Facts facts, List<Clause> given) {
    this.problem = problem;
    this.facts = facts;
    facts.graph.add(problem.goal, 0);
    given.forEach(this::add);
    Term body = problem.goal;
    while (body.kind == Term.Kind.EXISTS) {
      body = body.right();
    }
    if (body.variables != 0) {
      add(new Clause(new Clause.Source("", 0, 0, 0), Clause.Use.WITNESS, List.of(body), Term.HOLE));
    }
  }

  private Saturation(Saturation other) {
    problem = other.problem;
    facts = other.facts.copy();
    clauses.addAll(other.clauses);
    defined.addAll(other.defined);
    seen.addAll(other.seen);
    found.addAll(other.found);
    waiting.addAll(other.waiting);
    disjunctions.addAll(other.disjunctions);
  }

  private void add(Clause clause) {
    add(clause, 0);
  }

  private void add(Clause clause, int generation) {
    if (clause.variables != 0 || !clause.source.isLocal()) {
      clauses.add(clause);
    } else {
      take(new Match(clause, List.of(), clause.conditions, clause.conclusion, generation, 0));
    }
  }

  /** Returns a proof of the goal or of {@code False}, if it finds one before this much work. */
  @Nullable Proof prove(long end) {
    return prove(end, 0);
  }

  private @Nullable Proof prove(long end, int depth) {
    Work work = problem.work;
    long pause = work.steps() + (long) (SHARE_BEFORE_SPLIT * (end - work.steps()));
    double batch = FIRST_BATCH;
    Proof proof = settle(end);
    while (proof == null && work.steps() < end) {
      boolean maySplit = depth < DEEPEST_SPLIT && work.steps() > pause;
      if ((maySplit && !splits().isEmpty()) || !round((int) batch, end)) {
        return depth < DEEPEST_SPLIT ? split(end, depth) : null;
      }
      batch *= GROWTH_OF_BATCH;
      proof = settle(end);
    }
    return proof;
  }

  /** Concludes all that the waiting instances allow. */
  private @Nullable Proof settle(long end) {
    while (true) {
      Proof absurd = facts.propagate();
      Proof proof = witnessed == null ? facts.prove(problem.goal) : witnessed;
      if (proof != null || absurd != null) {
        return absurd == null || proof instanceof Proof.Equal ? proof : absurd;
      }
      hasLearnt = false;
      List<Match> before = List.copyOf(waiting);
      waiting.clear();
      problem.work.spend(before.size());
      for (Match match : before) {
        if (problem.work.steps() >= end || !conclude(match)) {
          waiting.add(match);
        }
      }
      if (!hasLearnt) {
        return null;
      }
    }
  }

  /** Returns false if no instance is left. */
  private boolean round(int batch, long end) {
    EMatcher matcher = new EMatcher(facts.graph, problem.work);
    for (Symbol head : matcher.heads()) {
      if (defined.add(head)) {
        clauses.addAll(problem.definitions.of(head));
      }
    }
    for (int i = 0; i < clauses.size() && problem.work.steps() < end; i++) {
      int number = i;
      Clause clause = clauses.get(i);
      for (List<Trigger.Part> trigger : clause.triggers()) {
        matcher.match(
            trigger,
            clause.noValues().length,
            (nodes, generation) -> offer(number, nodes, generation + 1));
      }
    }
    found.sort(Comparator.comparingDouble(Match::cost));
    problem.work.spend(found.size());
    List<Match> best = found.subList(0, Math.min(batch, found.size()));
    boolean hasAny = !best.isEmpty();
    best.forEach(this::take);
    best.clear();
    return hasAny;
  }

  private void offer(int number, int[] nodes, int generation) {
    EGraph graph = facts.graph;
    long key = number;
    for (int node : nodes) {
      key = Hashing.mix(key, node < 0 ? node : graph.root(node), 1);
    }
    if (generation > LAST_GENERATION || !seen.add(key)) {
      return;
    }
    Clause clause = clauses.get(number);
    Term[] values = clause.noValues();
    for (int i = 0; i < nodes.length; i++) {
      values[i] =
          nodes[i] < 0
              ? (i < clause.source.binders() ? Term.HOLE : Term.variable(i))
              : graph.term(nodes[i]);
    }
    Term conclusion = clause.conclusion.instantiate(values);
    int novelty = novelty(conclusion);
    List<Term> conditions = new ArrayList<>();
    for (Term condition : clause.conditions) {
      conditions.add(condition.instantiate(values));
      novelty += novelty(conditions.get(conditions.size() - 1));
    }
    problem.work.spend(6);
    if (conclusion.size < LARGEST_INSTANCE
        && !conditions.contains(conclusion)
        && !graph.isKnown(conclusion)) {
      double cost = clause.source.cost() + EACH_GENERATION * generation + EACH_NEW_TERM * novelty;
      found.add(new Match(clause, List.of(values), conditions, conclusion, generation, cost));
    }
  }

  /** Counts the new terms in a statement. To compare terms that are known adds none. */
  private int novelty(Term statement) {
    if (statement.is(Connective.NOT)) {
      return novelty(statement.right());
    }
    return statement.kind == Term.Kind.EQUATION || NumberSymbols.isComparison(statement)
        ? facts.graph.novelty(statement.left()) + facts.graph.novelty(statement.right())
        : facts.graph.novelty(statement);
  }

  /** The conditions enter the graph, where they call for the instances that may prove them. */
  private void take(Match match) {
    if (match.conditions.isEmpty()) {
      conclude(match);
    } else if (waiting.size() < MOST_WAITING) {
      match.conditions.forEach(it -> facts.graph.add(it, match.generation));
      waiting.add(match);
    }
  }

  /** Returns false if a condition does not hold yet. */
  private boolean conclude(Match match) {
    List<Proof> proofs = new ArrayList<>();
    for (Term condition : match.conditions) {
      Proof proof = facts.prove(condition);
      if (proof == null) {
        return false;
      }
      proofs.add(proof);
    }
    Proof.Fact fact = new Proof.Fact(match.conclusion, match.clause, match.values, proofs);
    if (match.clause.use == Clause.Use.WITNESS) {
      witnessed = witnessed == null ? new Proof.Witnessed(problem.goal, fact) : witnessed;
      hasLearnt = true;
    } else if (facts.assume(fact, match.generation)) {
      hasLearnt = true;
      if (match.conclusion.kind == Term.Kind.EXISTS) {
        open(fact, match.generation);
      } else if (match.conclusion.is(Connective.OR) && match.conclusion.arity() == 2) {
        disjunctions.add(fact);
      }
    }
    return true;
  }

  private void open(Proof.Fact existential, int generation) {
    Problem.Opening opening =
        new Problem.Opening(existential, problem.newName("w"), problem.newName("Hw"));
    problem.openings.put(opening.witness(), opening);
    problem.openings.put(opening.hypothesis(), opening);
    Term statement = existential.statement();
    Term[] values = new Term[statement.number + 1];
    values[statement.number] = problem.reader.local(opening.witness());
    assume(opening.hypothesis(), statement.right().instantiate(values), generation + 1);
  }

  private void assume(String name, Term statement, int generation) {
    Clause.of(name, statement, problem.reader).forEach(it -> add(it, generation));
  }

  /**
   * Returns the open disjunctions, and then those that would decide an instance's last condition.
   */
  private List<Proof> splits() {
    disjunctions.removeIf(
        it ->
            facts.prove(it.statement().left()) != null
                || facts.prove(it.statement().right()) != null);
    List<Proof> splits = new ArrayList<>(disjunctions);
    String lia = problem.procedures.onIntegers();
    for (int i = 0; i < waiting.size() && splits.size() < SPLITS_TRIED && !lia.isEmpty(); i++) {
      Match match = waiting.get(i);
      boolean isWanted =
          match.clause.source.isLocal() || facts.graph.areEqual(match.conclusion, problem.goal);
      List<Term> open =
          match.conditions.stream().filter(it -> isWanted && facts.prove(it) == null).toList();
      NumberType numbers = open.size() == 1 ? NumberSymbols.compared(open.get(0)) : null;
      if (numbers != null && numbers != NumberType.REAL && !match.conclusion.is(Connective.FALSE)) {
        Term test = open.get(0).is(Connective.NOT) ? open.get(0).right() : open.get(0);
        Term denial = Term.call(problem.reader.prelude("Logic:not"), test);
        Term either = Term.call(problem.reader.prelude("Logic:or"), test, denial);
        facts.graph.add(either, match.generation);
        if (facts.prove(either) == null
            && splits.stream().noneMatch(it -> it.statement().isSame(either))) {
          splits.add(new Proof.Decided(either, lia, List.of()));
        }
      }
    }
    return splits.subList(0, Math.min(SPLITS_TRIED, splits.size()));
  }

  private @Nullable Proof split(long end, int depth) {
    List<Proof> splits = splits();
    for (int i = 0; i < splits.size() && problem.work.steps() < end; i++) {
      Term either = splits.get(i).statement();
      String name = problem.newName("Hc");
      long left = end - problem.work.steps();
      Proof first = inCase(name, either.left()).prove(end - left / 2, depth + 1);
      Proof second = first == null ? null : inCase(name, either.right()).prove(end, depth + 1);
      if (first != null && second != null) {
        return new Proof.Split(problem.goal, splits.get(i), name, List.of(first, second));
      }
    }
    return null;
  }

  private Saturation inCase(String name, Term statement) {
    Saturation inner = new Saturation(this);
    inner.assume(name, statement, 0);
    return inner;
  }
}
