package proxima.app.bench.report;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import proxima.app.bench.suite.ResultRow;

/** One solver's results, as a few numbers for each theorem in the suite's order. */
final class SolverScores {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /**
   * An axiom is flagged when at least this share of a package's proofs use it, and at least the
   * number below.
   */
  private static final double SUSPICIOUS_SHARE = 0.25;

  private static final int FEWEST_SUSPICIOUS = 5;

  record FrequentAxiom(String solver, String packageName, String axiom, int proofs, int of) {}

  final String solver;
  int broken;

  private final DoubleArrayList seconds = new DoubleArrayList();
  private final IntArrayList calls = new IntArrayList();
  private final IntArrayList tokens = new IntArrayList();
  private int requests;
  private final Object2IntOpenHashMap<String> provedByPackage = new Object2IntOpenHashMap<>();
  private final Map<String, Map<String, Integer>> axiomsByPackage = new LinkedHashMap<>();

  SolverScores(String solver) {
    this.solver = solver;
  }

  void add(ResultRow row) {
    seconds.add(row.isProved() ? Math.min(row.seconds(), row.limit()) : NEVER);
    calls.add(row.modelCalls());
    if (row.requests() != null && row.requests() > 0) {
      requests += row.requests();
      tokens.add(row.tokens());
    }
    broken += row.isProved() || row.outcome().equals("failed") ? 0 : 1;
    if (row.isProved()) {
      provedByPackage.addTo(row.packageName(), 1);
      var counts = axiomsByPackage.computeIfAbsent(row.packageName(), name -> new TreeMap<>());
      row.axioms().forEach(axiom -> counts.merge(axiom, 1, Integer::sum));
    }
  }

  int size() {
    return seconds.size();
  }

  boolean proves(int theorem) {
    return seconds.getDouble(theorem) < NEVER;
  }

  boolean provesWithin(int theorem, double limit) {
    return seconds.getDouble(theorem) <= limit;
  }

  PassRate among(IntPredicate theorems, IntPredicate isProved) {
    int proved = 0;
    int total = 0;
    for (int theorem = 0; theorem < size(); theorem++) {
      total += theorems.test(theorem) ? 1 : 0;
      proved += theorems.test(theorem) && isProved.test(theorem) ? 1 : 0;
    }
    return PassRate.of(proved, total);
  }

  /** Returns the seconds that each proof took, in rising order. */
  double[] times() {
    return seconds.doubleStream().filter(time -> time < NEVER).sorted().toArray();
  }

  /**
   * Returns the model calls that each proof took, in rising order. A solver without a model has
   * none.
   */
  int[] calls() {
    IntArrayList ofProofs = new IntArrayList();
    for (int theorem = 0; theorem < size(); theorem++) {
      if (proves(theorem) && calls.getInt(theorem) > 0) {
        ofProofs.add(calls.getInt(theorem));
      }
    }
    return ofProofs.intStream().sorted().toArray();
  }

  /** Returns the empty text if the solver has sent no request. */
  String cost() {
    int[] sorted = tokens.intStream().sorted().toArray();
    return sorted.length == 0
        ? ""
        : String.format(
            Locale.ROOT,
            "The language model of %s got %,d requests for %,d theorems: %,d tokens in all, and a median of %,d for a theorem.",
            solver,
            requests,
            sorted.length,
            tokens.intStream().asLongStream().sum(),
            sorted[sorted.length / 2]);
  }

  List<FrequentAxiom> suspicions() {
    List<FrequentAxiom> found = new ArrayList<>();
    axiomsByPackage.forEach(
        (name, axioms) ->
            axioms.forEach(
                (axiom, proofs) -> {
                  int all = provedByPackage.getInt(name);
                  if (proofs >= Math.max(FEWEST_SUSPICIOUS, SUSPICIOUS_SHARE * all)) {
                    found.add(new FrequentAxiom(solver, name, axiom, proofs, all));
                  }
                }));
    return found;
  }
}
