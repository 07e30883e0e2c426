package proxima.predict.closer;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import proxima.coq.graph.GlobalName;
import proxima.predict.firstorder.Term;
import proxima.predict.firstorder.TermReader;
import proxima.predict.logic.Connective;
import proxima.predict.premise.index.Premise;

/**
 * One thing that a premise concludes, under its conditions. A conjunction gives a clause for each
 * part, an equivalence one for each direction, and {@code ~ A} also one from {@code A} to {@code
 * False}.
 */
final class Clause {
  /** How a script uses a clause. */
  enum Use {
    /** The premise concludes just this, so a script can rewrite with it. */
    WHOLE,
    /** Coq's {@code apply} finds this inside the premise's conclusion. */
    PART,
    LEFT_TO_RIGHT,
    RIGHT_TO_LEFT,
    /** The two sides are convertible. */
    COMPUTATION,
    /** A decision procedure shows that the two sides are equal. That proof is the one condition. */
    ARITHMETIC,
    /** The conditions are the body of the goal's existential. */
    WITNESS
  }

  /**
   * A lemma or a hypothesis.
   *
   * @param conditions a bit for each of its binders that is a condition
   * @param cost how much later than a hypothesis's its instances come
   */
  record Source(String name, int binders, long conditions, double cost) {
    boolean isLocal() {
      return !GlobalName.isGlobal(name);
    }
  }

  final Source source;
  final Use use;
  final List<Term> conditions;
  final Term conclusion;

  /** This has a bit for each variable that an instance must fill. */
  final long variables;

  private @Nullable List<List<Trigger.Part>> triggers;

  Clause(Source source, Use use, List<Term> conditions, Term conclusion) {
    this.source = source;
    this.use = use;
    this.conditions = conditions;
    this.conclusion = conclusion;
    long all = conclusion.variables;
    for (Term condition : conditions) {
      all |= condition.variables;
    }
    variables = all;
  }

  /** Returns the clauses of a statement that has no binders. */
  static List<Clause> of(String name, Term statement, TermReader reader) {
    List<Clause> clauses = new ArrayList<>();
    add(new Clause(new Source(name, 0, 0, 0), Use.WHOLE, List.of(), statement), reader, clauses);
    return clauses;
  }

  /** Returns none if the premise is not first-order, or concludes any proposition at all. */
  static List<Clause> of(Premise premise, double cost, TermReader reader) {
    int binders = premise.binders.length;
    List<Clause> clauses = new ArrayList<>();
    if (Long.bitCount(premise.variables | premise.conditions) < binders) {
      return clauses;
    }
    List<Term> bound = new ArrayList<>();
    List<Term> conditions = new ArrayList<>();
    for (int binder = 0; binder < binders; binder++) {
      if (premise.isCondition(binder)) {
        conditions.add(reader.read(premise.terms, premise.binders[binder], bound));
      }
      bound.add(Term.variable(binder));
    }
    Source source = new Source(premise.name, binders, premise.conditions, cost);
    Term conclusion = reader.read(premise.terms, premise.conclusion, bound);
    add(new Clause(source, Use.WHOLE, conditions, conclusion), reader, clauses);
    return clauses;
  }

  private static void add(Clause clause, TermReader reader, List<Clause> into) {
    Term conclusion = clause.conclusion;
    Use inner = clause.use == Use.WHOLE ? Use.PART : clause.use;
    if (conclusion.is(Connective.AND) && conclusion.arity() == 2) {
      for (Term part : conclusion.conjuncts()) {
        add(new Clause(clause.source, inner, clause.conditions, part), reader, into);
      }
    } else if (conclusion.is(Connective.IFF) && conclusion.arity() == 2) {
      boolean isClear = conclusion.left().head != conclusion.right().head;
      Use forth = isClear ? inner : Use.LEFT_TO_RIGHT;
      Use back = isClear ? inner : Use.RIGHT_TO_LEFT;
      add(clause.implying(forth, conclusion.left(), conclusion.right()), reader, into);
      add(clause.implying(back, conclusion.right(), conclusion.left()), reader, into);
    } else if ((clause.variables & Term.UNREADABLE.variables) == 0
        && conclusion.kind != Term.Kind.VARIABLE) {
      into.add(clause);
      if (conclusion.is(Connective.NOT)) {
        Term absurd = Term.call(reader.prelude("Logic:False"));
        into.add(clause.implying(inner, conclusion.right(), absurd));
      }
    }
  }

  private Clause implying(Use otherUse, Term condition, Term otherConclusion) {
    List<Term> more = new ArrayList<>(conditions);
    more.add(condition);
    return new Clause(source, otherUse, more, otherConclusion);
  }

  /** Returns a side of the equation. A conclusion such as {@code P x} has none, whatever P is. */
  Term side(boolean isRight) {
    return conclusion.kind != Term.Kind.EQUATION
        ? Term.HOLE
        : isRight ? conclusion.right() : conclusion.left();
  }

  /** Returns how many binders need arguments, so that each variable has one. */
  int bindersWithVariables() {
    return Long.SIZE - Long.numberOfLeadingZeros(variables);
  }

  /** Returns an array with room for the value of each variable. */
  Term[] noValues() {
    return new Term[Math.max(source.binders, bindersWithVariables())];
  }

  List<List<Trigger.Part>> triggers() {
    if (triggers == null) {
      triggers = Trigger.all(this);
    }
    return triggers;
  }
}
