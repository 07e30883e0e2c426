package proxima.app.prove;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import proxima.app.batch.Journal;
import proxima.app.batch.Runner;
import proxima.app.batch.SolverCommand;
import proxima.app.batch.TaskResult;
import proxima.app.batch.WorkUnit;
import proxima.app.batch.Workspace;
import proxima.app.project.Build;
import proxima.app.project.Project;
import proxima.app.project.ProjectCopy;
import proxima.coq.graph.Hashing;
import proxima.coq.source.AdmittedCommand;
import proxima.coq.source.Indentation;
import proxima.coq.source.Source;
import proxima.coq.source.SourceProof;
import proxima.support.BadRequestException;

/**
 * Runs {@code proxima prove}: builds a project with the recorder, attempts its admitted proofs, and
 * checks the result.
 *
 * @param writesPartial whether the patches also hold partial proofs
 * @param state changes when Proxima or its model does
 */
public record ProjectProver(
    Project project,
    Selection selection,
    Workspace workspace,
    Build.Tools tools,
    SolverCommand solver,
    int seconds,
    boolean writesPartial,
    String state) {
  /**
   * The patches and reports of a run. It {@code isSound} if every file that was needed compiles,
   * and the engine has not failed.
   *
   * @param outdated for each patch that no longer holds, a file that the user has edited meanwhile
   */
  public record Result(
      List<Patch> patches, Map<Path, Path> outdated, List<ProofReport> reports, boolean isSound) {}

  /**
   * The first build. {@code mayReuse} says for which files the user's own libraries were good
   * enough.
   */
  private record Base(Map<Path, Build.Built> built, Predicate<Path> mayReuse) {}

  public Result run(Runner runner) throws IOException, InterruptedException, BadRequestException {
    ProjectCopy learning = new ProjectCopy(project, workspace.build("learning"), tools);
    List<Path> targets = selection.targets(learning);
    Base base = build(learning, targets, runner);
    boolean isSound = !Build.reportFaults(project, base.built);
    isSound &= !(selection.isWhole() && project.reportFaults(project.missing()));

    Map<Path, String> keys = new LinkedHashMap<>();
    base.built.forEach(
        (file, result) -> {
          boolean isWanted =
              selection.isWhole() ? file.startsWith(project.home()) : targets.contains(file);
          if (isWanted
              && result.status() == Build.Status.COMPILED
              && !project.generated().containsKey(file)) {
            keys.put(file, result.key());
          }
        });
    List<ProofEdit> proofEdits = attempt(learning, keys, runner);
    ReportBuilder reportBuilder = new ReportBuilder(learning);
    List<Patch> patches =
        new PatchChecker(learning, base.built, base.mayReuse, workspace.build("plain"), tools)
            .check(proofEdits, reportBuilder);
    List<ProofReport> reports =
        new ArrayList<>(reportBuilder.reports(proofEdits, UnattemptedProofs.names(project)));
    reports.addAll(
        new UnattemptedProofs(learning, base.built, keys.keySet()).in(targets, selection));
    if (isSound && reports.isEmpty() && !selection.name().isEmpty()) {
      throw new BadRequestException(
          "no admitted proof is called "
              + selection.name()
              + "; give the name of a theorem that ends in Admitted");
    }
    isSound &=
        proofEdits.stream()
            .noneMatch(it -> it.taskResult().outcome() == TaskResult.Outcome.ENGINE_FAILED);
    return new Result(patches, outdated(patches, learning), reports, isSound);
  }

  /** Maps the file of each patch to one of its inputs that has been edited, if any has. */
  private static Map<Path, Path> outdated(List<Patch> patches, ProjectCopy learning)
      throws IOException {
    Set<Path> edited = new HashSet<>();
    for (Path input : patches.stream().flatMap(it -> it.inputs().stream()).distinct().toList()) {
      if (learning.isEdited(input)) {
        edited.add(input);
      }
    }
    Map<Path, Path> outdated = new HashMap<>();
    for (Patch patch : patches) {
      patch.inputs().stream()
          .filter(edited::contains)
          .findFirst()
          .ifPresent(input -> outdated.put(patch.file(), input));
    }
    return outdated;
  }

  /** A whole project is built afresh, so that each file learns from those below it. */
  private Base build(ProjectCopy projectCopy, List<Path> targets, Runner runner)
      throws IOException, InterruptedException {
    Base base =
        build(
            projectCopy, targets, file -> !selection.isWhole() && !targets.contains(file), runner);
    Collection<Build.Built> results = base.built.values();
    // The user's libraries may be from another Coq, or from other flags.
    boolean isInDoubt =
        !selection.isWhole()
            && results.stream().anyMatch(it -> it.status() == Build.Status.REUSED)
            && !results.stream().allMatch(Build.Built::isUsable);
    return isInDoubt ? build(projectCopy, targets, file -> false, runner) : base;
  }

  private Base build(
      ProjectCopy projectCopy, List<Path> targets, Predicate<Path> mayReuse, Runner runner)
      throws IOException, InterruptedException {
    Build build = new Build(projectCopy, tools, Build.Mode.RECORDING, mayReuse);
    if (!selection.name().isEmpty() && targets.size() == 1) {
      searchEarly(projectCopy, build, targets.get(0), runner);
    }
    return new Base(build.run(targets), mayReuse);
  }

  /**
   * Searches where the text suggests, without waiting for Coq to read the file first. If Coq then
   * agrees, the unit is the same and its journal is complete. If not, this is never looked at.
   */
  private void searchEarly(ProjectCopy projectCopy, Build build, Path file, Runner runner)
      throws IOException, InterruptedException {
    Optional<String> key = build.prepare(file);
    List<WorkUnit.Task> tasks =
        AdmittedCommand.allIn(projectCopy.original(file)).stream()
            .filter(selection::takes)
            .map(it -> WorkUnit.Task.at(it.offset(), it.admits()))
            .toList();
    if (key.isPresent() && tasks.size() == 1) {
      runner.complete(units(projectCopy, file, key.get(), tasks), workspace.journals());
    }
  }

  /**
   * Attempts the admitted proofs of the files in {@code keys}, and returns the edits in the order
   * of building.
   */
  private List<ProofEdit> attempt(ProjectCopy projectCopy, Map<Path, String> keys, Runner runner)
      throws IOException, InterruptedException {
    Map<Path, List<SourceProof>> proofs = new HashMap<>();
    Map<Path, List<WorkUnit>> units = new LinkedHashMap<>();
    for (Map.Entry<Path, String> file : keys.entrySet()) {
      List<SourceProof> admitted =
          projectCopy.proofs(file.getKey()).stream().filter(selection::takes).toList();
      List<WorkUnit.Task> tasks =
          admitted.stream().map(it -> WorkUnit.Task.at(it.closerStart(), it.admits())).toList();
      proofs.put(file.getKey(), admitted);
      units.put(file.getKey(), units(projectCopy, file.getKey(), file.getValue(), tasks));
    }
    runner.complete(units.values().stream().flatMap(List::stream).toList(), workspace.journals());
    List<ProofEdit> proofEdits = new ArrayList<>();
    for (Map.Entry<Path, List<WorkUnit>> file : units.entrySet()) {
      Source source = projectCopy.original(file.getKey());
      String indent = Indentation.of(source);
      Iterator<SourceProof> admitted = proofs.getOrDefault(file.getKey(), List.of()).iterator();
      for (WorkUnit unit : file.getValue()) {
        for (TaskResult taskResult : Journal.read(workspace.journals(), unit)) {
          proofEdits.add(
              ProofEdit.of(
                  file.getKey(), source, indent, admitted.next(), taskResult, writesPartial));
        }
      }
    }
    return proofEdits;
  }

  private List<WorkUnit> units(
      ProjectCopy projectCopy, Path file, String key, List<WorkUnit.Task> tasks) {
    return new WorkUnit(
            projectCopy.copyOf(file).toString(),
            Hashing.of(projectCopy.original(file).text()),
            key + " " + state,
            projectCopy.qualifier(file),
            projectCopy.flags(file).words(),
            solver,
            seconds,
            (int) tools.limit().toSeconds(),
            tasks,
            projectCopy.folder(file).toString())
        .split();
  }
}
