package proxima.app.bench.report;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import proxima.app.bench.suite.ResultRow;
import proxima.app.bench.suite.ResultsFile;

/** Every figure that the report shows. */
@SuppressWarnings("ArrayRecordComponent") // They are only written out.
public record Summary(
    int limit,
    List<String> packages,
    List<String> novelties,
    List<SolverSummary> solvers,
    List<Aggregate> aggregates,
    List<SolverScores.FrequentAxiom> suspicions,
    List<String> costs) {

  private static final List<String> NOVELTIES = List.of("0", "1–10", "11–100", "101–1,000", "more");
  private static final int MOST_AGGREGATES = 10;
  private static final int LARGEST_AGGREGATE = 3;

  /**
   * One solver's figures. For each other solver, {@code beyond} counts the theorems that only this
   * one proves.
   */
  record SolverSummary(
      String name,
      PassRate rate,
      int withinSecond,
      int broken,
      double[] times,
      int[] calls,
      List<PassRate> byPackage,
      List<PassRate> byNovelty,
      int[] beyond) {}

  /** The paper's aggregate solver: each of n members gets an nth of the time. */
  record Aggregate(String name, PassRate rate) {}

  /** Reads the runs, in which every solver must have the same theorems in the same order. */
  public static Summary read(List<ResultsFile> runs) throws IOException {
    Reader reader = new Reader();
    for (ResultsFile run : runs) {
      run.forEach(reader::add);
    }
    return reader.summary();
  }

  public String text() {
    StringBuilder text = new StringBuilder();
    for (SolverSummary solver : solvers) {
      PassRate rate = solver.rate;
      text.append(
          String.format(
              Locale.ROOT,
              "%s: %d of %d proved (95%% interval: %.0f%% to %.0f%%), %d within 1 s, %d hung, crashed or not reached%n",
              solver.name,
              rate.proved(),
              rate.total(),
              100 * rate.low(),
              100 * rate.high(),
              solver.withinSecond,
              solver.broken));
    }
    for (SolverScores.FrequentAxiom it : suspicions) {
      text.append(
          "Check the axiom %s: it is behind %d of the %d proofs of %s in %s.%n"
              .formatted(it.axiom(), it.proofs(), it.of(), it.solver(), it.packageName()));
    }
    costs.forEach(it -> text.append(it).append(System.lineSeparator()));
    return text.toString();
  }

  private static final class Reader {
    private final Map<String, SolverScores> bySolver = new LinkedHashMap<>();
    private final List<String> packages = new ArrayList<>();

    // Each theorem has a place in the packages, and one in the novelties or -1.
    private final IntArrayList packageOf = new IntArrayList();
    private final IntArrayList noveltyOf = new IntArrayList();
    private int limit;

    void add(ResultRow row) {
      SolverScores scores = bySolver.computeIfAbsent(row.solver(), SolverScores::new);
      int theorem = scores.size();
      scores.add(row);
      limit = row.limit();
      if (!packages.contains(row.packageName())) {
        packages.add(row.packageName());
      }
      if (theorem == packageOf.size()) {
        packageOf.add(packages.indexOf(row.packageName()));
        noveltyOf.add(-1);
      }
      Integer unseen = row.newDependencies();
      if (unseen != null) {
        int digits = unseen == 0 ? 0 : String.valueOf(unseen - 1).length();
        noveltyOf.set(theorem, Math.min(digits, NOVELTIES.size() - 1));
      }
    }

    Summary summary() {
      List<SolverScores> all = List.copyOf(bySolver.values());
      List<Aggregate> aggregates = new ArrayList<>();
      addAggregates(List.of(), all, aggregates);
      if (all.size() > LARGEST_AGGREGATE) {
        aggregates.add(aggregate(all));
      }
      aggregates.sort(Comparator.comparingInt(aggregate -> -aggregate.rate.proved()));
      return new Summary(
          limit,
          packages,
          noveltyOf.intStream().anyMatch(novelty -> novelty >= 0) ? NOVELTIES : List.of(),
          all.stream().map(scores -> solverSummary(scores, all)).toList(),
          aggregates.subList(0, Math.min(aggregates.size(), MOST_AGGREGATES)),
          all.stream().flatMap(scores -> scores.suspicions().stream()).toList(),
          all.stream().map(SolverScores::cost).filter(it -> !it.isEmpty()).toList());
    }

    private SolverSummary solverSummary(SolverScores scores, List<SolverScores> all) {
      return new SolverSummary(
          scores.solver,
          scores.among(theorem -> true, scores::proves),
          scores.among(theorem -> true, theorem -> scores.provesWithin(theorem, 1)).proved(),
          scores.broken,
          scores.times(),
          scores.calls(),
          rates(scores, packageOf, packages.size()),
          rates(scores, noveltyOf, NOVELTIES.size()),
          all.stream()
              .mapToInt(other -> scores.among(it -> !other.proves(it), scores::proves).proved())
              .toArray());
    }

    private static List<PassRate> rates(SolverScores scores, IntArrayList groupOf, int groups) {
      return IntStream.range(0, groups)
          .mapToObj(
              group -> scores.among(theorem -> groupOf.getInt(theorem) == group, scores::proves))
          .toList();
    }

    private void addAggregates(
        List<SolverScores> members, List<SolverScores> rest, List<Aggregate> aggregates) {
      if (members.size() > 1) {
        aggregates.add(aggregate(members));
      }
      for (int i = 0; i < rest.size() && members.size() < LARGEST_AGGREGATE; i++) {
        List<SolverScores> larger = new ArrayList<>(members);
        larger.add(rest.get(i));
        addAggregates(larger, rest.subList(i + 1, rest.size()), aggregates);
      }
    }

    private Aggregate aggregate(List<SolverScores> members) {
      double share = (double) limit / members.size();
      IntPredicate isProved =
          theorem -> members.stream().anyMatch(it -> it.provesWithin(theorem, share));
      String name = String.join(" + ", members.stream().map(it -> it.solver).toList());
      return new Aggregate(name, members.get(0).among(theorem -> true, isProved));
    }
  }
}
