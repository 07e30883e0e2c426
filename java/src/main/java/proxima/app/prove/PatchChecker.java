package proxima.app.prove;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import proxima.app.project.Build;
import proxima.app.project.ProjectCopy;
import proxima.coq.source.Source;

/**
 * Turns the proofs that were found into patches, keeping only those with which the project still
 * compiles in plain Coq.
 *
 * @param learning the copy in which the proofs were found
 * @param built what was built there
 * @param wasReusable says for which files the user's own libraries were good enough
 * @param folder where to build the changed project
 */
record PatchChecker(
    ProjectCopy learning,
    Map<Path, Build.Built> built,
    Predicate<Path> wasReusable,
    boolean isWholeProject,
    Path folder,
    Build.Tools tools) {
  /** Returns the changes with which the project compiles in plain Coq. */
  List<Patch> check(List<ProofEdit> proofEdits, ReportBuilder reportBuilder)
      throws IOException, InterruptedException {
    List<ProofEdit> kept =
        new ArrayList<>(proofEdits.stream().filter(it -> !it.edits().isEmpty()).toList());
    List<Patch> patches = new ArrayList<>();
    if (kept.isEmpty()) {
      return patches;
    }
    ProjectCopy plain = learning.twin(folder);
    List<Path> files = new ArrayList<>(usable(built));
    if (!isWholeProject) {
      // A proved theorem may take fewer of its section's variables than an admitted one.
      List<Path> restated =
          kept.stream().filter(it -> it.proof().isInSection()).map(ProofEdit::file).toList();
      if (!restated.isEmpty()) {
        Predicate<Path> mayReuse = file -> wasReusable.test(file) || restated.contains(file);
        files.addAll(
            usable(
                new Build(plain, tools, Build.Mode.PLAIN, mayReuse)
                    .run(plain.dependants(restated))));
      }
    }
    for (var refusal : new Verifier(plain, files, tools, wasReusable).refusals(kept)) {
      kept.remove(refusal.proofEdit());
      reportBuilder.refused(refusal);
    }
    for (Map.Entry<Path, Source> changed : Verifier.changed(plain, kept).entrySet()) {
      Path file = changed.getKey();
      patches.add(new Patch(file, plain.original(file), changed.getValue()));
      List<ProofEdit> own =
          kept.stream().filter(proofEdit -> proofEdit.file().equals(file)).toList();
      reportBuilder.assumes(new Assumptions(plain, tools).of(file, own));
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
