package proxima.predict.closer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Looks for a contradiction among linear constraints, by eliminating their variables in turn. */
final class FourierMotzkin {
  /** How a sum compares with 0. */
  enum Relation {
    ZERO,
    AT_LEAST_ZERO,
    POSITIVE
  }

  /**
   * A constraint.
   *
   * @param factors one for each variable, and then the constant
   * @param origins a bit for each of the given constraints that it follows from
   */
  @SuppressWarnings("ArrayRecordComponent") // Rows are never compared.
  record Row(long[] factors, Relation relation, long origins) {}

  private static final int MOST_ROWS = 100;

  private final boolean isIntegral;
  private final Work work;
  private List<Row> rows = new ArrayList<>();
  private long contradiction;

  private FourierMotzkin(boolean isIntegral, Work work) {
    this.isIntegral = isIntegral;
    this.work = work;
  }

  /** Returns the origins of a contradiction, or 0 if it finds none. */
  static long refute(List<Row> given, boolean isIntegral, Work work) {
    FourierMotzkin solver = new FourierMotzkin(isIntegral, work);
    try {
      given.forEach(it -> solver.add(it.factors.clone(), it.relation, it.origins));
      while (solver.contradiction == 0
          && !solver.rows.isEmpty()
          && solver.rows.size() < MOST_ROWS) {
        solver.eliminateOne();
      }
    } catch (ArithmeticException e) {
      // The numbers have outgrown a long, so nothing more can be concluded.
    }
    return solver.contradiction;
  }

  /** Divides a row by its common factor, which on integers may round the constant down. */
  private void add(long[] factors, Relation given, long origins) {
    work.spend(1 + factors.length / 4);
    int last = factors.length - 1;
    boolean isTightened = isIntegral && given == Relation.POSITIVE;
    Relation relation = isTightened ? Relation.AT_LEAST_ZERO : given;
    long constant = Math.subtractExact(factors[last], isTightened ? 1 : 0);
    long common = 0;
    for (int i = 0; i < last; i++) {
      common = gcd(common, Math.absExact(factors[i]));
    }
    boolean isAbsurd =
        switch (relation) {
          case ZERO -> common == 0 ? constant != 0 : isIntegral && constant % common != 0;
          case AT_LEAST_ZERO -> common == 0 && constant < 0;
          case POSITIVE -> common == 0 && constant <= 0;
        };
    if (isAbsurd && (contradiction == 0 || Long.bitCount(origins) < Long.bitCount(contradiction))) {
      contradiction = origins;
    } else if (common != 0) {
      long divisor = isIntegral ? common : gcd(common, Math.absExact(constant));
      factors[last] = constant;
      Arrays.setAll(factors, i -> Math.floorDiv(factors[i], divisor));
      keep(new Row(factors, relation, origins));
    }
  }

  /** Of two bounds on one sum, only the tighter matters. */
  private void keep(Row row) {
    int last = row.factors.length - 1;
    work.spend(rows.size() / 8);
    for (int i = 0; i < rows.size() && row.relation != Relation.ZERO; i++) {
      Row other = rows.get(i);
      if (other.relation == row.relation
          && Arrays.equals(other.factors, 0, last, row.factors, 0, last)) {
        rows.set(i, row.factors[last] < other.factors[last] ? row : other);
        return;
      }
    }
    rows.add(row);
  }

  private static long gcd(long a, long b) {
    return b == 0 ? a : gcd(b, a % b);
  }

  private void eliminateOne() {
    List<Row> before = rows;
    Row equation = null;
    for (int i = before.size() - 1; i >= 0; i--) {
      equation = before.get(i).relation == Relation.ZERO ? before.get(i) : equation;
    }
    int variable = equation == null ? cheapestVariable() : smallestFactor(equation);
    rows = new ArrayList<>();
    for (Row row : before) {
      long factor = row.factors[variable];
      if (factor == 0) {
        rows.add(row);
      } else if (equation != null) {
        combine(row, equation, variable);
      } else if (factor > 0 && rows.size() < MOST_ROWS) {
        for (Row other : before) {
          if (other.factors[variable] < 0) {
            combine(row, other, variable);
          }
        }
      }
    }
  }

  /** Adds a positive multiple of one row to the multiple of another that cancels the variable. */
  private void combine(Row row, Row other, int variable) {
    long own = Math.absExact(other.factors[variable]);
    long theirs = -Long.signum(other.factors[variable]) * row.factors[variable];
    long[] sum = new long[row.factors.length];
    for (int i = 0; i < sum.length; i++) {
      sum[i] =
          Math.addExact(
              Math.multiplyExact(own, row.factors[i]),
              Math.multiplyExact(theirs, other.factors[i]));
    }
    add(
        sum,
        other.relation == Relation.POSITIVE ? other.relation : row.relation,
        row.origins | other.origins);
  }

  private static int smallestFactor(Row equation) {
    int best = -1;
    for (int i = 0; i < equation.factors.length - 1; i++) {
      long size = Math.abs(equation.factors[i]);
      best = size != 0 && (best < 0 || size < Math.abs(equation.factors[best])) ? i : best;
    }
    return best;
  }

  /** Returns the variable whose elimination adds the fewest rows. */
  private int cheapestVariable() {
    int best = -1;
    int fewest = Integer.MAX_VALUE;
    int variables = rows.get(0).factors.length - 1;
    work.spend(1 + variables * rows.size() / 8);
    for (int variable = 0; variable < variables; variable++) {
      int above = 0;
      int below = 0;
      for (Row row : rows) {
        above += row.factors[variable] > 0 ? 1 : 0;
        below += row.factors[variable] < 0 ? 1 : 0;
      }
      if (above + below > 0 && above * below - above - below < fewest) {
        best = variable;
        fewest = above * below - above - below;
      }
    }
    return best;
  }
}
