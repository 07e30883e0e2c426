package proxima.app.prove;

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
import proxima.app.batch.Journal;
import proxima.app.batch.TaskResult;
import proxima.app.batch.WorkUnit;
import proxima.app.mend.ProjectMender;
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
 */
public record ProjectProver(Request request, boolean writesPartial) {
  /**
   * The first build. {@code mayReuse} says for which files the user's own libraries were good
   * enough.
   */
  private record Base(Build build, Map<Path, Build.Built> built, Predicate<Path> mayReuse) {}

  public Findings run() throws IOException, InterruptedException, BadRequestException {
    Project project = request.project();
    Selection selection = request.selection();
    Build.Tools tools = request.tools();
    ProjectCopy learning = new ProjectCopy(project, request.workspace().build("learning"), tools);
    List<Path> targets = selection.targets(learning);
    Base base = build(learning, targets);
    WorkUnit.Mending mending =
        new WorkUnit.Mending(
            selection.name(), true, false, (int) tools.limit().toSeconds(), request.lemmas());
    ProjectMender.Mends mends =
        request
            .mender(learning, base.build)
            .run(
                targets,
                file ->
                    request.wants(file, targets) && request.solver().isOurs()
                        ? mending
                        : mending.ofNothing(),
                request.runner());
    Outlines outlines = new Outlines(learning, mends.files());
    Map<Path, Build.Built> built = new LinkedHashMap<>(mends.built());
    outlines
        .blocked()
        .forEach(file -> built.replace(file, new Build.Built("", Build.Status.BLOCKED, "")));
    boolean isSound = !outlines.reportFaults();
    isSound &= !Build.reportFaults(project, built);
    isSound &= !(selection.isWhole() && project.reportFaults(project.missing()));
    Map<Path, String> keys = new LinkedHashMap<>();
    built.forEach(
        (file, result) -> {
          if (request.wants(file, targets) && result.status() == Build.Status.COMPILED) {
            keys.put(file, result.key());
          }
        });
    List<ProofEdit> proofEdits = attempt(outlines, keys);
    ReportBuilder reportBuilder = new ReportBuilder(outlines);
    List<Patch> patches =
        new PatchChecker(outlines, built, base.mayReuse, request.workspace().build("plain"), tools)
            .check(proofEdits, reportBuilder);
    List<ProofReport> reports =
        new ArrayList<>(reportBuilder.reports(proofEdits, UnattemptedProofs.names(project)));
    reports.addAll(
        new UnattemptedProofs(outlines, built, proofEdits, keys.keySet()).in(targets, selection));
    if (isSound && reports.isEmpty() && !selection.name().isEmpty()) {
      throw new BadRequestException(
          "no admitted proof is called "
              + selection.name()
              + "; give the name of a theorem that ends in Admitted");
    }
    isSound &=
        proofEdits.stream()
            .noneMatch(it -> it.taskResult().outcome() == TaskResult.Outcome.ENGINE_FAILED);
    String summary =
        "Proved %d of %d admitted proofs."
            .formatted(reports.stream().filter(ProofReport::isDone).count(), reports.size());
    return Findings.of(learning, patches, reports, isSound, List.of(summary));
  }

  /** A whole project is built afresh, so that each file learns from those below it. */
  private Base build(ProjectCopy projectCopy, List<Path> targets)
      throws IOException, InterruptedException {
    Selection selection = request.selection();
    Base base =
        build(projectCopy, targets, file -> !selection.isWhole() && !targets.contains(file));
    Collection<Build.Built> results = base.built.values();
    // The user's libraries may be from another Coq, or from other flags.
    boolean isInDoubt =
        !selection.isWhole()
            && results.stream().anyMatch(it -> it.status() == Build.Status.REUSED)
            && !results.stream().allMatch(Build.Built::isUsable);
    return isInDoubt ? build(projectCopy, targets, file -> false) : base;
  }

  private Base build(ProjectCopy projectCopy, List<Path> targets, Predicate<Path> mayReuse)
      throws IOException, InterruptedException {
    Build build =
        new Build(projectCopy, request.tools(), Build.Mode.RECORDING, mayReuse, Build.Probe.NONE);
    if (!request.selection().name().isEmpty() && targets.size() == 1) {
      searchEarly(projectCopy, build, targets.get(0));
    }
    return new Base(build, build.run(targets), mayReuse);
  }

  /**
   * Searches where the text suggests, without waiting for Coq to read the file first. If Coq then
   * agrees, the unit is the same and its journal is complete. If not, this is never looked at.
   */
  private void searchEarly(ProjectCopy projectCopy, Build build, Path file)
      throws IOException, InterruptedException {
    Optional<String> key = build.prepare(file);
    List<WorkUnit.Task> tasks =
        AdmittedCommand.allIn(projectCopy.original(file)).stream()
            .filter(request.selection()::takes)
            .map(it -> WorkUnit.Task.at(it.offset(), it.admits()))
            .toList();
    if (key.isPresent() && tasks.size() == 1) {
      request
          .runner()
          .complete(units(projectCopy, file, key.get(), tasks), request.workspace().journals());
    }
  }

  /**
   * Attempts the admitted proofs of the files in {@code keys}, and returns the edits in the order
   * of building.
   */
  private List<ProofEdit> attempt(Outlines outlines, Map<Path, String> keys)
      throws IOException, InterruptedException {
    ProjectCopy projectCopy = outlines.projectCopy();
    Map<Path, List<SourceProof>> proofs = new HashMap<>();
    Map<Path, List<WorkUnit>> units = new LinkedHashMap<>();
    for (Map.Entry<Path, String> file : keys.entrySet()) {
      List<SourceProof> admitted =
          projectCopy.proofs(file.getKey()).stream()
              .filter(request.selection()::takes)
              .filter(it -> !outlines.isStandIn(file.getKey(), it.closerStart()))
              .filter(it -> !outlines.isBelowFailedCommand(file.getKey(), it.closerStart()))
              .toList();
      List<WorkUnit.Task> tasks =
          admitted.stream().map(it -> WorkUnit.Task.at(it.closerStart(), it.admits())).toList();
      proofs.put(file.getKey(), admitted);
      units.put(file.getKey(), units(projectCopy, file.getKey(), file.getValue(), tasks));
    }
    request
        .runner()
        .complete(
            units.values().stream().flatMap(List::stream).toList(), request.workspace().journals());
    List<ProofEdit> proofEdits = new ArrayList<>();
    for (Map.Entry<Path, List<WorkUnit>> file : units.entrySet()) {
      Source source = projectCopy.original(file.getKey());
      String indent = Indentation.of(source);
      Iterator<SourceProof> admitted = proofs.getOrDefault(file.getKey(), List.of()).iterator();
      for (WorkUnit unit : file.getValue()) {
        for (TaskResult taskResult : Journal.read(request.workspace().journals(), unit)) {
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
            key + " " + request.state(),
            projectCopy.qualifier(file),
            projectCopy.flags(file).words(),
            request.solver().using(request.lemmas()),
            request.seconds(),
            (int) request.tools().limit().toSeconds(),
            tasks,
            projectCopy.folder(file).toString(),
            null)
        .split();
  }
}
