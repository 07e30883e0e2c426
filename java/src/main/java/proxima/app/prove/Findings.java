package proxima.app.prove;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import proxima.app.project.ProjectCopy;

/**
 * The patches and reports of a run.
 *
 * @param outdated for each patch that no longer holds, a file that the user has edited meanwhile
 * @param isSound the run has met no error that it could not deal with
 * @param summary lines to end on
 */
public record Findings(
    List<Patch> patches,
    Map<Path, Path> outdated,
    List<ProofReport> reports,
    boolean isSound,
    List<String> summary) {
  public static Findings of(
      ProjectCopy projectCopy,
      List<Patch> patches,
      List<ProofReport> reports,
      boolean isSound,
      List<String> summary)
      throws IOException {
    Set<Path> edited = new HashSet<>();
    for (Path input : patches.stream().flatMap(it -> it.inputs().stream()).distinct().toList()) {
      if (projectCopy.isEdited(input)) {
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
    return new Findings(patches, outdated, reports, isSound, summary);
  }
}
