package proxima.prove;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import proxima.batch.Crew;
import proxima.batch.Finding;
import proxima.batch.Journal;
import proxima.batch.Solver;
import proxima.batch.Unit;
import proxima.batch.Workspace;
import proxima.graph.Hashing;
import proxima.learn.BadRequestException;
import proxima.project.Build;
import proxima.project.Mirror;
import proxima.project.Project;
import proxima.source.Admission;
import proxima.source.Indentation;
import proxima.source.Proof;
import proxima.source.Source;

/**
 * Builds a project with the recorder, attacks its admitted proofs, and checks the result.
 *
 * @param state changes when Proxima or its model does
 */
public record Filler(
    Project project,
    Selection selection,
    Workspace workspace,
    Build.Tools tools,
    Solver solver,
    int seconds,
    String state) {
  /** {@code isSound} if every file that was needed compiles. */
  public record Result(List<Patch> patches, List<Report> reports, boolean isSound) {}

  /** {@code mayReuse} says of which files the user's own libraries were good enough. */
  private record Base(Map<Path, Build.Built> built, Predicate<Path> mayReuse) {}

  public Result run(Crew crew) throws IOException, InterruptedException, BadRequestException {
    Mirror learning = new Mirror(project, workspace.build("learning"), tools);
    List<Path> targets = selection.targets(learning);
    Base base = build(learning, targets, crew);
    boolean isSound = !Build.complain(project, base.built);
    isSound &= !(selection.isWhole() && project.complain(project.missing()));

    Map<Path, String> keys = new LinkedHashMap<>();
    base.built.forEach(
        (file, result) -> {
          boolean isWanted = selection.isWhole() || targets.contains(file);
          if (isWanted
              && result.fate() == Build.Fate.COMPILED
              && !project.generated().containsKey(file)) {
            keys.put(file, result.key());
          }
        });
    List<Fill> fills = attack(learning, keys, crew);
    Account account = new Account(learning);
    List<Patch> patches = check(learning, base, fills, account);
    List<Report> reports = new ArrayList<>(account.reports(fills, Unattempted.names(project)));
    reports.addAll(new Unattempted(learning, base.built, keys.keySet()).in(targets, selection));
    if (isSound && reports.isEmpty() && !selection.name().isEmpty()) {
      throw new BadRequestException(
          "no admitted proof is called "
              + selection.name()
              + "; give the name of a theorem that ends in Admitted");
    }
    return new Result(patches, reports, isSound);
  }

  /** A whole project is built afresh, so that each file learns from those below it. */
  private Base build(Mirror mirror, List<Path> targets, Crew crew)
      throws IOException, InterruptedException {
    Base base =
        build(mirror, targets, file -> !selection.isWhole() && !targets.contains(file), crew);
    Collection<Build.Built> results = base.built.values();
    // The user's libraries may be from another Coq, or from other flags.
    boolean isInDoubt =
        !selection.isWhole()
            && results.stream().anyMatch(it -> it.fate() == Build.Fate.REUSED)
            && !results.stream().allMatch(Build.Built::isUsable);
    return isInDoubt ? build(mirror, targets, file -> false, crew) : base;
  }

  private Base build(Mirror mirror, List<Path> targets, Predicate<Path> mayReuse, Crew crew)
      throws IOException, InterruptedException {
    Build build = new Build(mirror, tools, Build.Mode.RECORDING, mayReuse);
    if (!selection.name().isEmpty() && targets.size() == 1) {
      searchEarly(mirror, build, targets.get(0), crew);
    }
    return new Base(build.run(targets), mayReuse);
  }

  /**
   * Searches where the text suggests, without waiting for Coq to read the file first. If Coq then
   * agrees, the unit is the same and its journal is complete. If not, this is never looked at.
   */
  private void searchEarly(Mirror mirror, Build build, Path file, Crew crew)
      throws IOException, InterruptedException {
    Optional<String> key = build.prepare(file);
    List<Unit.Task> tasks =
        Admission.allIn(mirror.original(file)).stream()
            .filter(selection::takes)
            .map(it -> Unit.Task.at(it.offset(), it.admits()))
            .toList();
    if (key.isPresent() && tasks.size() == 1) {
      crew.complete(units(mirror, file, key.get(), tasks), workspace.journals());
    }
  }

  /** In the order of building. {@code keys} has the files to attack. */
  private List<Fill> attack(Mirror mirror, Map<Path, String> keys, Crew crew)
      throws IOException, InterruptedException {
    Map<Path, List<Proof>> proofs = new HashMap<>();
    Map<Path, List<Unit>> units = new LinkedHashMap<>();
    for (Map.Entry<Path, String> file : keys.entrySet()) {
      List<Proof> admitted =
          mirror.proofs(file.getKey()).stream().filter(selection::takes).toList();
      List<Unit.Task> tasks =
          admitted.stream().map(it -> Unit.Task.at(it.closerStart(), it.admits())).toList();
      proofs.put(file.getKey(), admitted);
      units.put(file.getKey(), units(mirror, file.getKey(), file.getValue(), tasks));
    }
    crew.complete(units.values().stream().flatMap(List::stream).toList(), workspace.journals());
    List<Fill> fills = new ArrayList<>();
    for (Map.Entry<Path, List<Unit>> file : units.entrySet()) {
      Source source = mirror.original(file.getKey());
      String indent = Indentation.of(source);
      Iterator<Proof> admitted = proofs.getOrDefault(file.getKey(), List.of()).iterator();
      for (Unit unit : file.getValue()) {
        for (Finding finding : Journal.read(workspace.journals(), unit)) {
          fills.add(Fill.of(file.getKey(), source, indent, admitted.next(), finding));
        }
      }
    }
    return fills;
  }

  private List<Unit> units(Mirror mirror, Path file, String key, List<Unit.Task> tasks) {
    return new Unit(
            mirror.copyOf(file).toString(),
            Hashing.of(mirror.original(file).text()),
            key + " " + state,
            mirror.qualifier(file),
            mirror.flags(file).words(),
            solver,
            seconds,
            (int) tools.limit().toSeconds(),
            tasks,
            mirror.folder(file).toString())
        .split();
  }

  /** Returns the changes with which the project compiles in plain Coq. */
  private List<Patch> check(Mirror learning, Base base, List<Fill> fills, Account account)
      throws IOException, InterruptedException {
    List<Fill> kept = new ArrayList<>(fills.stream().filter(it -> !it.edits().isEmpty()).toList());
    List<Patch> patches = new ArrayList<>();
    if (kept.isEmpty()) {
      return patches;
    }
    Mirror plain = learning.twin(workspace.build("plain"));
    List<Path> files = new ArrayList<>(usable(base.built));
    if (!selection.isWhole()) {
      // An admitted theorem takes all the variables of its section, and a proved one may take
      // fewer.
      List<Path> restated =
          kept.stream().filter(it -> it.proof().isInSection()).map(Fill::file).toList();
      if (!restated.isEmpty()) {
        Predicate<Path> mayReuse = file -> base.mayReuse.test(file) || restated.contains(file);
        files.addAll(
            usable(
                new Build(plain, tools, Build.Mode.PLAIN, mayReuse)
                    .run(plain.dependants(restated))));
      }
    }
    for (var refusal : new Verifier(plain, files, tools, base.mayReuse).refusals(kept)) {
      kept.remove(refusal.fill());
      account.refused(refusal);
    }
    for (Map.Entry<Path, Source> changed : Verifier.changed(plain, kept).entrySet()) {
      Path file = changed.getKey();
      patches.add(new Patch(file, plain.original(file), changed.getValue()));
      List<Fill> own = kept.stream().filter(fill -> fill.file().equals(file)).toList();
      account.assumes(new Assumptions(plain, tools).of(file, own));
    }
    return patches;
  }

  private static List<Path> usable(Map<Path, Build.Built> built) {
    return built.entrySet().stream()
        .filter(it -> it.getValue().isUsable())
        .map(Map.Entry::getKey)
        .toList();
  }
}
