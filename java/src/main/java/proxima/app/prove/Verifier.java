package proxima.app.prove;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import proxima.app.project.Build;
import proxima.app.project.ProjectCopy;
import proxima.coq.source.Source;

/**
 * Compiles the changed project in plain Coq, and takes back the edits that break it. A new proof
 * can do that by settling a variable that the author's steps share, or by leaving unused a
 * section's hypothesis that later files supply.
 *
 * @param files those that compiled before the change
 * @param mayReuse as for a {@link Build}
 */
record Verifier(
    ProjectCopy projectCopy, List<Path> files, Build.Tools tools, Predicate<Path> mayReuse) {
  /** An edit that breaks the build, and Coq's message. */
  record Refusal(ProofEdit proofEdit, String error) {}

  private record Failure(Path file, String error) {}

  /**
   * Returns the edits that break the build, and leaves the copy compiled with all the others. They
   * must come in the order of building.
   */
  List<Refusal> refusals(List<ProofEdit> proofEdits) throws IOException, InterruptedException {
    List<ProofEdit> kept = new ArrayList<>(proofEdits);
    List<Refusal> refusals = new ArrayList<>();
    for (var failure = build(kept, files); failure.isPresent(); failure = build(kept, files)) {
      Refusal refusal = blame(kept, failure.get());
      kept.remove(refusal.proofEdit);
      refusals.add(refusal);
    }
    return refusals;
  }

  /** Bisects for an edit with which the file stops compiling. */
  private Refusal blame(List<ProofEdit> proofEdits, Failure failure)
      throws IOException, InterruptedException {
    int good = -1;
    int bad = proofEdits.size();
    String error = failure.error;
    while (bad - good > 1) {
      int middle = (good + bad) / 2;
      Optional<Failure> found = build(proofEdits.subList(0, middle), List.of(failure.file));
      if (found.isPresent()) {
        bad = middle;
        error = found.get().error;
      } else {
        good = middle;
      }
    }
    if (bad == 0) {
      throw new IOException(
          "%s compiles only with Proxima loaded; add `From Proxima Require Import Synth.` to it.\n%s"
              .formatted(failure.file, error));
    }
    return new Refusal(proofEdits.get(bad - 1), error);
  }

  private Optional<Failure> build(List<ProofEdit> proofEdits, List<Path> targets)
      throws IOException, InterruptedException {
    Map<Path, Source> changed = changed(projectCopy, proofEdits);
    for (Path file : files) {
      projectCopy.put(file, changed.getOrDefault(file, projectCopy.original(file)));
    }
    return new Build(projectCopy, tools, Build.Mode.PLAIN, mayReuse)
        .run(targets).entrySet().stream()
            .filter(built -> !built.getValue().error().isEmpty())
            .map(built -> new Failure(built.getKey(), built.getValue().error()))
            .findFirst();
  }

  static Map<Path, Source> changed(ProjectCopy projectCopy, List<ProofEdit> proofEdits) {
    Map<Path, List<Source.Edit>> edits = new LinkedHashMap<>();
    proofEdits.forEach(
        proofEdit ->
            edits
                .computeIfAbsent(proofEdit.file(), file -> new ArrayList<>())
                .addAll(proofEdit.edits()));
    Map<Path, Source> changed = new LinkedHashMap<>();
    edits.forEach((file, some) -> changed.put(file, projectCopy.original(file).with(some)));
    return changed;
  }
}
