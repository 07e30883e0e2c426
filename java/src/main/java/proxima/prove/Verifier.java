package proxima.prove;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import proxima.project.Build;
import proxima.project.Mirror;
import proxima.source.Source;

/**
 * Compiles the changed project in plain Coq, and takes back the fills that break it. One can, by
 * settling a variable that the author's steps share, or by leaving a section's hypothesis unused
 * that later files supply.
 *
 * @param files those that compiled before the change
 * @param mayReuse as for a {@link Build}
 */
record Verifier(Mirror mirror, List<Path> files, Build.Tools tools, Predicate<Path> mayReuse) {
  /** A fill, and Coq's message when it is in. */
  record Refusal(Fill fill, String error) {}

  private record Failure(Path file, String error) {}

  /** Leaves the mirror compiled with all the other fills. They are in the order of building. */
  List<Refusal> refusals(List<Fill> fills) throws IOException, InterruptedException {
    List<Fill> kept = new ArrayList<>(fills);
    List<Refusal> refusals = new ArrayList<>();
    for (var failure = build(kept, files); failure.isPresent(); failure = build(kept, files)) {
      Refusal refusal = blame(kept, failure.get());
      kept.remove(refusal.fill);
      refusals.add(refusal);
    }
    return refusals;
  }

  /** Bisects for a fill with which the file stops compiling. */
  private Refusal blame(List<Fill> fills, Failure failure)
      throws IOException, InterruptedException {
    int good = -1;
    int bad = fills.size();
    String error = failure.error;
    while (bad - good > 1) {
      int middle = (good + bad) / 2;
      Optional<Failure> found = build(fills.subList(0, middle), List.of(failure.file));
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
    return new Refusal(fills.get(bad - 1), error);
  }

  private Optional<Failure> build(List<Fill> fills, List<Path> targets)
      throws IOException, InterruptedException {
    Map<Path, Source> changed = changed(mirror, fills);
    for (Path file : files) {
      mirror.put(file, changed.getOrDefault(file, mirror.original(file)));
    }
    return new Build(mirror, tools, Build.Mode.PLAIN, mayReuse)
        .run(targets).entrySet().stream()
            .filter(built -> !built.getValue().error().isEmpty())
            .map(built -> new Failure(built.getKey(), built.getValue().error()))
            .findFirst();
  }

  static Map<Path, Source> changed(Mirror mirror, List<Fill> fills) {
    Map<Path, List<Source.Edit>> edits = new LinkedHashMap<>();
    fills.forEach(
        fill -> edits.computeIfAbsent(fill.file(), file -> new ArrayList<>()).addAll(fill.edits()));
    Map<Path, Source> changed = new LinkedHashMap<>();
    edits.forEach((file, some) -> changed.put(file, mirror.original(file).with(some)));
    return changed;
  }
}
