package proxima.app.prove;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import proxima.app.project.Build;
import proxima.app.project.ProjectCopy;
import proxima.coq.source.Source;

/**
 * Turns the proofs that were found into patches, keeping only those with which the project still
 * compiles in plain Coq.
 *
 * @param outlines has the copy in which the proofs were found
 * @param built what was built there
 * @param wasReusable says for which files the user's own libraries were good enough
 * @param folder where to build the changed project
 */
record PatchChecker(
    Outlines outlines,
    Map<Path, Build.Built> built,
    Predicate<Path> wasReusable,
    Path folder,
    Build.Tools tools) {
  /** Returns the changes with which the project compiles in plain Coq. */
  List<Patch> check(List<ProofEdit> proofEdits, ReportBuilder reportBuilder)
      throws IOException, InterruptedException {
    List<ProofEdit> kept =
        new ArrayList<>(proofEdits.stream().filter(it -> !it.edits().isEmpty()).toList());
    ProjectCopy learning = outlines.projectCopy();
    if (kept.isEmpty() && outlines.files().isEmpty()) {
      return List.of();
    }
    ProjectCopy plain = learning.twin(folder, built.keySet());
    verify(plain, kept, List.of(), reportBuilder);
    List<Inspection> inspections = inspect(plain, kept);
    Set<Path> visible =
        inspections.stream()
            .filter(Inspection::isVisible)
            .map(it -> it.proofEdit().file())
            .collect(Collectors.toSet());
    List<Path> dependants =
        new ArrayList<>(visible.isEmpty() ? List.of() : plain.dependants(visible));
    dependants.removeAll(built.keySet());
    if (!dependants.isEmpty() && verify(plain, kept, dependants, reportBuilder)) {
      inspections = inspect(plain, kept);
    }
    inspections.forEach(reportBuilder::inspected);
    List<Patch> patches = new ArrayList<>();
    Set<Path> settings = learning.settings();
    Map<Path, List<Source.Edit>> edits = outlines.undoing();
    for (Inspection inspection : inspections) {
      edits
          .computeIfAbsent(inspection.proofEdit().file(), it -> new ArrayList<>())
          .addAll(inspection.shortest().edits());
    }
    for (Path file : built.keySet().stream().filter(edits::containsKey).toList()) {
      Source after = plain.original(file).with(edits.getOrDefault(file, List.of()));
      List<Path> checked = new ArrayList<>(List.of(file));
      checked.addAll(visible.contains(file) ? plain.dependants(List.of(file)) : List.of());
      checked.addAll(settings);
      if (!after.equals(outlines.original(file))) {
        patches.add(new Patch(file, outlines.original(file), after, learning.inputs(checked)));
      }
    }
    return patches;
  }

  /** Removes the edits that break the build, and returns whether there were any. */
  private boolean verify(
      ProjectCopy plain, List<ProofEdit> kept, List<Path> dependants, ReportBuilder reportBuilder)
      throws IOException, InterruptedException {
    List<Verifier.Refusal> refusals =
        new Verifier(plain, usable(built), dependants, tools, wasReusable).refusals(kept);
    for (Verifier.Refusal refusal : refusals) {
      kept.remove(refusal.proofEdit());
      reportBuilder.refused(refusal);
    }
    return !refusals.isEmpty();
  }

  private List<Inspection> inspect(ProjectCopy plain, List<ProofEdit> proofEdits)
      throws IOException, InterruptedException {
    Map<Path, List<ProofEdit>> byFile =
        proofEdits.stream()
            .collect(
                Collectors.groupingBy(ProofEdit::file, LinkedHashMap::new, Collectors.toList()));
    List<Inspection> inspections = new ArrayList<>();
    for (Map.Entry<Path, List<ProofEdit>> file : byFile.entrySet()) {
      inspections.addAll(new ProofInspector(plain, tools).of(file.getKey(), file.getValue()));
    }
    return inspections;
  }

  private static List<Path> usable(Map<Path, Build.Built> built) {
    return built.entrySet().stream()
        .filter(it -> it.getValue().isUsable())
        .map(Map.Entry::getKey)
        .toList();
  }
}
