package proxima.predict.firstorder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import proxima.coq.graph.GlobalName;
import proxima.predict.logic.Connective;
import proxima.predict.terms.Symbol;

/**
 * A symbol with its arguments, or a pattern. Arguments that are types or structures are {@link
 * #HOLE}s, so two instances of one class, which Coq would find convertible, make equal terms. Terms
 * of different types can then be equal too, and Coq must check whatever is concluded from that.
 */
public final class Term {
  /** What a term is. */
  public enum Kind {
    CALL,
    CONSTRUCTED,
    /** The last two arguments can replace each other. */
    EQUATION,
    /** The first argument is a function that has no name yet, such as a pattern's variable. */
    APPLIED,
    /** The last argument has a free variable, whose number is this term's. */
    EXISTS,
    VARIABLE,
    /** A closed term that is not taken apart, such as a {@code fun}. Its number is a hash. */
    OPAQUE
  }

  /** The parameters are the variables from 0. */
  private record Function(int parameters, Term body) {}

  private static final Term[] NO_TERMS = {};
  private static final int LARGEST_SIZE = 1 << 20;

  /** Variables have smaller numbers than this. */
  public static final int MOST_VARIABLES = Long.SIZE - 1;

  public static final Term HOLE = leaf(Kind.OPAQUE, 0);

  /** This stands where a pattern has a variable under a binder. Nothing ever fills it. */
  public static final Term UNREADABLE = leaf(Kind.VARIABLE, MOST_VARIABLES);

  public final Kind kind;
  public final Symbol head;
  public final int number;

  /** This is the head of the type of an equation's sides, if known. Comparing terms ignores it. */
  public final Symbol type;

  /** This has a bit for each free variable. */
  public final long variables;

  /** A value is made of constructors alone, and has the size 1 like any other leaf. */
  public final boolean isValue;

  public final int size;
  private final Term[] arguments;

  /** This is what an opaque {@code fun} returns, if that is first-order in its parameters. */
  private @Nullable Function function;

  private final int hash;

  Term(Kind kind, Symbol head, int number, Symbol type, Term[] arguments) {
    this.kind = kind;
    this.head = head;
    this.number = number;
    this.type = type;
    this.arguments = arguments;
    long free = kind == Kind.VARIABLE ? 1L << number : 0;
    boolean hasOnlyValues = kind == Kind.CONSTRUCTED;
    int parts = 1;
    int mixed = (int) head.key() + 31 * number + kind.ordinal();
    for (Term argument : arguments) {
      free |= argument.variables;
      hasOnlyValues &= argument.isValue || argument.isHole();
      parts = Math.min(LARGEST_SIZE, parts + (argument.isHole() ? 0 : argument.size));
      mixed = Integer.rotateLeft(mixed * 0x9E3779B1, 13) + argument.hash;
    }
    variables = kind == Kind.EXISTS ? free & ~(1L << number) : free;
    isValue = hasOnlyValues;
    size = isValue ? 1 : parts;
    hash = mixed;
  }

  static Term leaf(Kind kind, int number) {
    return new Term(kind, Symbol.NONE, number, Symbol.NONE, NO_TERMS);
  }

  static Term function(int hash, int parameters, Term body) {
    Term opaque = leaf(Kind.OPAQUE, hash);
    opaque.function = new Function(parameters, body);
    return opaque;
  }

  public static Term variable(int number) {
    return leaf(Kind.VARIABLE, number);
  }

  public static Term call(Symbol head, Term... arguments) {
    return new Term(Kind.CALL, head, 0, Symbol.NONE, arguments);
  }

  public static Term constructed(Symbol head, Term... arguments) {
    return new Term(Kind.CONSTRUCTED, head, 0, Symbol.NONE, arguments);
  }

  public int arity() {
    return arguments.length;
  }

  public Term argument(int place) {
    return arguments[place];
  }

  public Term left() {
    return arguments[arguments.length - 2];
  }

  public Term right() {
    return arguments[arguments.length - 1];
  }

  public boolean isHole() {
    return kind == Kind.OPAQUE && number == 0;
  }

  public boolean isReadable() {
    return (variables & UNREADABLE.variables) == 0;
  }

  public boolean is(Connective connective) {
    return head.connective() == connective && (arity() > 0 || connective == Connective.FALSE);
  }

  /** Returns the same head with other arguments. */
  public Term with(Term... others) {
    return kind == Kind.APPLIED
        ? others[0].appliedTo(Arrays.copyOfRange(others, 1, others.length))
        : new Term(kind, head, number, type, others);
  }

  public Term appliedTo(Term... more) {
    if (more.length == 0) {
      return this;
    } else if (function != null && function.parameters == more.length) {
      return function.body.instantiate(more);
    }
    boolean isFunction = kind == Kind.CALL || kind == Kind.CONSTRUCTED || kind == Kind.APPLIED;
    Term[] first = isFunction ? arguments : new Term[] {this};
    Term[] all = Arrays.copyOf(first, first.length + more.length);
    System.arraycopy(more, 0, all, first.length, more.length);
    return new Term(isFunction ? kind : Kind.APPLIED, head, 0, type, all);
  }

  /** Edits each argument. */
  public Term map(UnaryOperator<Term> edit) {
    Term[] edited = new Term[arguments.length];
    boolean isChanged = false;
    for (int i = 0; i < edited.length; i++) {
      edited[i] = edit.apply(arguments[i]);
      isChanged |= !edited[i].isSame(arguments[i]);
    }
    return isChanged ? with(edited) : this;
  }

  /** Fills each variable that has a value, by its number. */
  public Term instantiate(Term[] values) {
    if (kind == Kind.VARIABLE) {
      return number < values.length && values[number] != null ? values[number] : this;
    }
    return variables == 0 ? this : map(it -> it.instantiate(values));
  }

  /** Replaces every occurrence, as Coq's {@code rewrite} does. */
  public Term replace(Term from, Term to) {
    return isSame(from) ? to : isValue ? this : map(it -> it.replace(from, to));
  }

  /** Gives the variables of this pattern the values with which it is the other term, if it can. */
  public boolean matches(Term other, Term[] values) {
    if (kind == Kind.VARIABLE) {
      values[number] = values[number] == null ? other : values[number];
      return values[number].isSame(other);
    }
    int extra = other.arity() - arity() + 1;
    if (kind == Kind.APPLIED && other.head != Symbol.NONE && extra >= 0) {
      Term[] parts = Arrays.copyOfRange(other.arguments, extra, other.arity() + 1);
      System.arraycopy(parts, 0, parts, 1, parts.length - 1);
      parts[0] = other.with(Arrays.copyOf(other.arguments, extra));
      return argumentsMatch(parts, values);
    }
    return hasHeadOf(other) && argumentsMatch(other.arguments, values);
  }

  private boolean argumentsMatch(Term[] others, Term[] values) {
    for (int i = 0; i < arguments.length; i++) {
      if (!arguments[i].matches(others[i], values)) {
        return false;
      }
    }
    return true;
  }

  public boolean hasHeadOf(Term other) {
    return head == other.head
        && kind == other.kind
        && number == other.number
        && arguments.length == other.arguments.length;
  }

  /** Returns the distinct subterms, from the outermost and the left, as Coq looks for a match. */
  public Set<Term> subterms() {
    Set<Term> found = new LinkedHashSet<>();
    addSubterms(found);
    return found;
  }

  private void addSubterms(Set<Term> into) {
    if (!isHole() && into.add(this) && !isValue) {
      for (Term argument : arguments) {
        argument.addSubterms(into);
      }
    }
  }

  /** Returns the parts of a conjunction, or else the term alone. */
  public List<Term> conjuncts() {
    if (!is(Connective.AND) || arity() != 2) {
      return List.of(this);
    }
    List<Term> parts = new ArrayList<>(left().conjuncts());
    parts.addAll(right().conjuncts());
    return parts;
  }

  @SuppressWarnings("ReferenceEquality") // Most equal terms are shared, which saves the walk.
  public boolean isSame(Term other) {
    return this == other
        || (hash == other.hash && hasHeadOf(other) && Arrays.equals(arguments, other.arguments));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Term term && isSame(term);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    String name = head == Symbol.NONE ? "?" + number : GlobalName.label(head.name());
    return isHole() ? "_" : arity() == 0 ? name : name + Arrays.toString(arguments);
  }
}
