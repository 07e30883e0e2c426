package proxima.predict.closer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import proxima.predict.firstorder.Term;
import proxima.predict.logic.Connective;
import proxima.predict.terms.Symbol;

/**
 * Chooses the patterns that call for an instance of a clause. A trigger is a list of patterns that
 * together have all of its variables.
 */
final class Trigger {
  /** A pattern. If {@code mustHold}, it matches only what is known to be true. */
  record Part(Term pattern, boolean mustHold) {}

  private static final int MOST_INNER = 3;

  private final Clause clause;
  private final List<Part> conditions = new ArrayList<>();
  private final List<Part> comparisons = new ArrayList<>();
  private final List<Part> inner = new ArrayList<>();
  private final List<List<Part>> found = new ArrayList<>();

  private Trigger(Clause clause) {
    this.clause = clause;
    for (Term condition : clause.conditions) {
      for (Term part : condition.conjuncts()) {
        if (part.head != Symbol.NONE && !part.is(Connective.OR) && part.kind != Term.Kind.EXISTS) {
          (NumberSymbols.isComparison(part) && part.kind != Term.Kind.EQUATION
                  ? comparisons
                  : conditions)
              .add(new Part(part, true));
        }
      }
    }
    conditions.sort(Comparator.comparingInt(it -> -it.pattern.size));
    addInner(clause.conclusion, true);
    if (clause.conclusion.is(Connective.FALSE) || clause.use == Clause.Use.WITNESS) {
      clause.conditions.forEach(it -> addInner(it, true));
    }
  }

  static List<List<Part>> all(Clause clause) {
    return new Trigger(clause).choose();
  }

  private List<List<Part>> choose() {
    Term conclusion = clause.conclusion;
    boolean isEquation = conclusion.kind == Term.Kind.EQUATION;
    if (clause.use == Clause.Use.COMPUTATION) {
      return List.of(List.of(new Part(conclusion.left(), false)));
    } else if (isEquation) {
      for (Term side : List.of(conclusion.left(), conclusion.right())) {
        if (side.head != Symbol.NONE && !isBare(side)) {
          complete(new Part(side, false), conditions);
        }
      }
    } else if (conclusion.is(Connective.OR)) {
      complete(new Part(conclusion.left(), false), conditions);
    } else if (!conclusion.is(Connective.FALSE) && conclusion.kind == Term.Kind.CALL) {
      complete(new Part(conclusion, false), concat(conditions, comparisons));
    }
    if (!conditions.isEmpty()) {
      complete(conditions.get(0), concat(conditions, inner));
    }
    boolean isLocal = clause.source.isLocal();
    if (found.isEmpty()
        || NumberSymbols.isComparison(conclusion)
        || (isLocal && !isEquation)
        || (isLocal && conclusion.right().isValue)) {
      for (Part part : inner.subList(0, Math.min(MOST_INNER, inner.size()))) {
        complete(part, concat(conditions, inner));
      }
    }
    if (isLocal) {
      // A hypothesis such as "f (g x) = x" is also of use where the goal has only "g a".
      conclusion.subterms().stream()
          .filter(it -> isCall(it) && it.variables == clause.variables)
          .min(Comparator.comparingInt(it -> it.size))
          .ifPresent(it -> complete(new Part(it, false), List.of()));
    }
    if (found.isEmpty() && isLocal && !comparisons.isEmpty()) {
      complete(comparisons.get(0), comparisons);
    }
    return found;
  }

  /** A pattern such as {@code x :: l} or {@code a + b} would match all over the place. */
  private static boolean isBare(Term pattern) {
    return pattern.subterms().stream()
        .allMatch(
            it ->
                it.kind == Term.Kind.VARIABLE
                    || it.kind == Term.Kind.CONSTRUCTED
                    || NumberSymbols.isRing(it.head));
  }

  private static boolean isCall(Term term) {
    return term.kind == Term.Kind.CALL
        && term.head.connective() == Connective.OTHER
        && !NumberSymbols.isComparison(term)
        && !NumberSymbols.isRing(term.head);
  }

  /** Adds the calls in a statement, below its logic, its arithmetic and its boolean test. */
  private void addInner(Term term, boolean isStatement) {
    boolean isLogic = term.head.connective() != Connective.OTHER || term.kind == Term.Kind.EQUATION;
    if (term.variables == 0) {
      return;
    } else if (isCall(term) && (term.variables & ~clause.variables) == 0) {
      Part part = new Part(term, false);
      if (!inner.contains(part)) {
        inner.add(part);
      }
      if (!isStatement) {
        return;
      }
    }
    boolean isTest = term.kind == Term.Kind.EQUATION && term.right().isValue;
    for (int i = 0; i < term.arity(); i++) {
      addInner(term.argument(i), term.kind == Term.Kind.EQUATION ? isTest : isLogic);
    }
  }

  /** Adds the trigger that starts with one pattern, if the others can fill the other variables. */
  private void complete(Part first, List<Part> others) {
    List<Part> parts = new ArrayList<>(List.of(first));
    long filled = first.pattern.variables;
    for (Part other : others) {
      if ((other.pattern.variables & ~filled) != 0) {
        parts.add(other);
        filled |= other.pattern.variables;
      }
    }
    if ((clause.variables & ~filled) == 0 && !found.contains(parts)) {
      found.add(parts);
    }
  }

  private static List<Part> concat(List<Part> first, List<Part> second) {
    List<Part> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }
}
