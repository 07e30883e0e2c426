package proxima.report;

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
import proxima.suite.Results;
import proxima.suite.Row;

/** Every figure that the report shows. */
@SuppressWarnings("ArrayRecordComponent") // They are only written out.
public record Summary(
    int limit,
    List<String> packages,
    List<String> novelties,
    List<Entrant> solvers,
    List<Team> aggregates,
    List<Scores.Suspicion> suspicions) {

  private static final List<String> NOVELTIES = List.of("0", "1–10", "11–100", "101–1,000", "more");
  private static final int MOST_AGGREGATES = 10;
  private static final int LARGEST_TEAM = 3;

  /** {@code beyond} counts, for each solver, the theorems that this one proves and that one not. */
  record Entrant(
      String name,
      Rate rate,
      int withinSecond,
      int broken,
      double[] times,
      int[] calls,
      List<Rate> byPackage,
      List<Rate> byNovelty,
      int[] beyond) {}

  /** The paper's aggregate solver: each of n members gets an nth of the time. */
  record Team(String name, Rate rate) {}

  /** Each solver has the same theorems, in the same order. */
  public static Summary read(List<Results> runs) throws IOException {
    Reader reader = new Reader();
    for (Results run : runs) {
      run.forEach(reader::add);
    }
    return reader.summary();
  }

  /** For a terminal. */
  public String text() {
    StringBuilder text = new StringBuilder();
    for (Entrant solver : solvers) {
      Rate rate = solver.rate;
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
    for (Scores.Suspicion it : suspicions) {
      text.append(
          "Check the axiom %s: it is behind %d of the %d proofs of %s in %s.%n"
              .formatted(it.axiom(), it.proofs(), it.of(), it.solver(), it.packageName()));
    }
    return text.toString();
  }

  private static final class Reader {
    private final Map<String, Scores> bySolver = new LinkedHashMap<>();
    private final List<String> packages = new ArrayList<>();

    // For each theorem, a place in the packages, and one in the novelties or -1.
    private final IntArrayList packageOf = new IntArrayList();
    private final IntArrayList noveltyOf = new IntArrayList();
    private int limit;

    void add(Row row) {
      Scores scores = bySolver.computeIfAbsent(row.solver(), Scores::new);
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
      List<Scores> all = List.copyOf(bySolver.values());
      List<Team> teams = new ArrayList<>();
      addTeams(List.of(), all, teams);
      if (all.size() > LARGEST_TEAM) {
        teams.add(team(all));
      }
      teams.sort(Comparator.comparingInt(team -> -team.rate.proved()));
      return new Summary(
          limit,
          packages,
          noveltyOf.intStream().anyMatch(novelty -> novelty >= 0) ? NOVELTIES : List.of(),
          all.stream().map(scores -> entrant(scores, all)).toList(),
          teams.subList(0, Math.min(teams.size(), MOST_AGGREGATES)),
          all.stream().flatMap(scores -> scores.suspicions().stream()).toList());
    }

    private Entrant entrant(Scores scores, List<Scores> all) {
      return new Entrant(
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

    private static List<Rate> rates(Scores scores, IntArrayList groupOf, int groups) {
      return IntStream.range(0, groups)
          .mapToObj(
              group -> scores.among(theorem -> groupOf.getInt(theorem) == group, scores::proves))
          .toList();
    }

    private void addTeams(List<Scores> members, List<Scores> rest, List<Team> teams) {
      if (members.size() > 1) {
        teams.add(team(members));
      }
      for (int i = 0; i < rest.size() && members.size() < LARGEST_TEAM; i++) {
        List<Scores> larger = new ArrayList<>(members);
        larger.add(rest.get(i));
        addTeams(larger, rest.subList(i + 1, rest.size()), teams);
      }
    }

    private Team team(List<Scores> members) {
      double share = (double) limit / members.size();
      IntPredicate isProved =
          theorem -> members.stream().anyMatch(it -> it.provesWithin(theorem, share));
      String name = String.join(" + ", members.stream().map(it -> it.solver).toList());
      return new Team(name, members.get(0).among(theorem -> true, isProved));
    }
  }
}
