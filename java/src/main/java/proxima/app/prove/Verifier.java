package proxima.app.prove;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import proxima.app.project.Build;
import proxima.app.project.ProjectCopy;
import proxima.coq.source.Source;

/**
 * Compiles the changed project in plain Coq, and takes back the edits that break it. A new proof
 * can do that with a constraint on universes, or by computing where it used to be opaque.
 *
 * @param files those that compiled before the change
 * @param dependants more files to compile, of which some may have been broken already
 * @param mayReuse as for a {@link Build}
 */
record Verifier(
    ProjectCopy projectCopy,
    List<Path> files,
    List<Path> dependants,
    Build.Tools tools,
    Predicate<Path> mayReuse) {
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
    List<Path> all = Stream.concat(files.stream(), dependants.stream()).toList();
    Set<Path> broken = new HashSet<>();
    for (var failure = build(kept, all, broken);
        failure.isPresent();
        failure = build(kept, all, broken)) {
      Path file = failure.get().file;
      Optional<Refusal> refusal = blame(kept, failure.get());
      if (refusal.isPresent()) {
        kept.remove(refusal.get().proofEdit);
        refusals.add(refusal.get());
      } else if (files.contains(file)) {
        throw new IOException(
            "%s compiles only with Proxima loaded; add `From Proxima Require Import Synth.` to it.\n%s"
                .formatted(file, failure.get().error));
      } else {
        broken.add(file);
      }
    }
    return refusals;
  }

  /** Bisects for an edit with which the file stops compiling. There is none if it never did. */
  private Optional<Refusal> blame(List<ProofEdit> proofEdits, Failure failure)
      throws IOException, InterruptedException {
    int good = -1;
    int bad = proofEdits.size();
    String error = failure.error;
    while (bad - good > 1) {
      int middle = (good + bad) / 2;
      Optional<Failure> found =
          build(proofEdits.subList(0, middle), List.of(failure.file), Set.of());
      if (found.isPresent()) {
        bad = middle;
        error = found.get().error;
      } else {
        good = middle;
      }
    }
    return bad == 0 ? Optional.empty() : Optional.of(new Refusal(proofEdits.get(bad - 1), error));
  }

  private Optional<Failure> build(List<ProofEdit> proofEdits, List<Path> targets, Set<Path> broken)
      throws IOException, InterruptedException {
    Map<Path, Source> changed = changed(projectCopy, proofEdits);
    for (Path file : files) {
      projectCopy.put(file, changed.getOrDefault(file, projectCopy.original(file)));
    }
    return new Build(projectCopy, tools, Build.Mode.PLAIN, mayReuse)
        .run(targets).entrySet().stream()
            .filter(
                built -> !built.getValue().error().isEmpty() && !broken.contains(built.getKey()))
            .map(built -> new Failure(built.getKey(), built.getValue().error()))
            .findFirst();
  }

  private static Map<Path, Source> changed(ProjectCopy projectCopy, List<ProofEdit> proofEdits) {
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
