package proxima.suite;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import proxima.batch.Crew;
import proxima.batch.Finding;
import proxima.batch.Journal;
import proxima.batch.Solver;
import proxima.batch.Unit;
import proxima.graph.Hashing;
import proxima.learn.BadRequestException;
import proxima.learn.Library;
import proxima.source.Proof;
import proxima.source.Source;
import proxima.store.Draft;

/** Every solver on every theorem of a suite. */
public final class Contest {
  /**
   * What all attempts share.
   *
   * @param state changes when Proxima or its model does
   */
  public record Rules(List<Solver> solvers, int seconds, int patience, String state) {}

  private record Heat(Site site, List<Theorem> theorems, List<Unit> units) {}

  private final Sites sites;
  private final List<Heat> heats = new ArrayList<>();

  /** Refuses a suite that does not fit the installed sources. */
  public Contest(Suite suite, Sites sites, Rules rules)
      throws IOException, InterruptedException, BadRequestException {
    this.sites = sites;
    sites.prepare(suite.libraries().stream().flatMap(it -> sites.find(it).stream()).toList());
    Map<String, List<Theorem>> byLibrary =
        suite.theorems().stream()
            .collect(
                Collectors.groupingBy(Theorem::library, LinkedHashMap::new, Collectors.toList()));
    for (Map.Entry<String, List<Theorem>> group : byLibrary.entrySet()) {
      Optional<Site> found = sites.find(group.getKey());
      if (found.isEmpty()) {
        throw new BadRequestException(
            "the suite needs "
                + group.getKey()
                + "; install or compile it, or give its folder with -R DIR NAME");
      }
      Site site = found.get();
      Library library = site.library();
      Source source = Source.read(library.source());
      List<Unit.Task> tasks =
          proofs(site, group.getValue()).stream()
              .map(it -> new Unit.Task(it.start(), List.of()))
              .toList();
      String state = library.key().digest() + " ";
      List<Unit> units = new ArrayList<>();
      for (Solver solver : rules.solvers) {
        units.addAll(
            new Unit(
                    library.source().toString(),
                    Hashing.of(source.text()),
                    state + (solver.isOurs() ? rules.state : ""),
                    site.qualifier(),
                    site.flags(),
                    solver,
                    rules.seconds,
                    rules.patience,
                    tasks,
                    site.folder() == null ? null : site.folder().toString())
                .split());
      }
      heats.add(new Heat(site, group.getValue(), units));
    }
  }

  private List<Proof> proofs(Site site, List<Theorem> theorems)
      throws IOException, InterruptedException, BadRequestException {
    Map<String, Proof> all = new HashMap<>();
    sites.proofs(site).forEach(it -> all.put(it.line() + it.name(), it));
    List<Proof> proofs = new ArrayList<>();
    for (Theorem theorem : theorems) {
      Proof proof = all.get(theorem.line() + theorem.name());
      if (proof == null) {
        throw new BadRequestException(
            "%s has no %s on line %d; the suite is for another version, so sample a new one"
                .formatted(
                    sites.inUsersTerms(site.library().source().toString()),
                    theorem.name(),
                    theorem.line()));
      }
      proofs.add(proof);
    }
    return proofs;
  }

  public void run(Crew crew, Path journals) throws IOException, InterruptedException {
    crew.complete(heats.stream().flatMap(heat -> heat.units.stream()).toList(), journals);
  }

  /** {@code trained} names the libraries that the model has seen, if there is one. */
  public void write(Path journals, Path results, @Nullable Set<String> trained)
      throws IOException, InterruptedException, BadRequestException {
    try (Draft draft = new Draft(results)) {
      try (Writer out = Files.newBufferedWriter(draft.path())) {
        for (Heat heat : heats) {
          List<Proof> proofs = proofs(heat.site, heat.theorems);
          int attempts = 0;
          for (Unit unit : heat.units) {
            for (Finding finding : Journal.read(journals, unit)) {
              int i = attempts++ % proofs.size();
              out.write(
                  row(heat.theorems.get(i), proofs.get(i), unit, finding, trained).json() + "\n");
            }
          }
        }
      }
      draft.publishDurably();
    }
  }

  private Row row(
      Theorem theorem, Proof proof, Unit unit, Finding finding, @Nullable Set<String> trained) {
    List<Finding.Goal> goals = finding.goals();
    boolean isProved = finding.outcome() == Finding.Outcome.PROVED;
    return new Row(
        Row.VERSION,
        theorem.packageName(),
        theorem.file(),
        theorem.line(),
        theorem.name(),
        proof.statement(),
        unit.solver().name(),
        unit.seconds(),
        finding.outcome().word(),
        goals.stream().mapToDouble(Finding.Goal::seconds).sum(),
        goals.stream().mapToInt(Finding.Goal::modelCalls).sum(),
        goals.stream().mapToInt(Finding.Goal::tacticsRun).sum(),
        isProved
            ? goals.stream().map(it -> it.script() + ".").collect(Collectors.joining("\n"))
            : "",
        goals.stream().flatMap(it -> it.axioms().stream()).distinct().toList(),
        trained == null || goals.isEmpty() ? null : unseen(finding, trained),
        sites.inUsersTerms(finding.message()));
  }

  private static Integer unseen(Finding finding, Set<String> trained) {
    return finding.dependencies().entrySet().stream()
        .filter(library -> !trained.contains(library.getKey()))
        .mapToInt(Map.Entry::getValue)
        .sum();
  }
}
