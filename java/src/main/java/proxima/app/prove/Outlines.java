package proxima.app.prove;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import proxima.app.mend.MendedFile;
import proxima.app.project.ProjectCopy;
import proxima.coq.source.Source;
import proxima.coq.wire.Wire;

/**
 * The files that {@code prove} could compile only with their working text. An outline that the
 * follower has edited stays edited. Every other error is only stood in for, and goes back into the
 * patch.
 */
record Outlines(ProjectCopy projectCopy, Map<Path, MendedFile> files) {
  private static boolean isOutline(Wire.Mended entry) {
    return entry.verdict() == Wire.Cure.MENDED || entry.verdict() == Wire.Cure.UNMENDED;
  }

  /** Names the errors that stay, and returns whether there are any. */
  boolean reportFaults() {
    Map<Path, String> faults = new LinkedHashMap<>();
    files.forEach(
        (file, mended) ->
            mended.entries().stream()
                .filter(it -> !isOutline(it))
                .findFirst()
                .ifPresent(
                    it ->
                        faults.put(
                            file,
                            "does not compile"
                                + ReportBuilder.indented(
                                    "File \"%s\", line %d:\nError: %s"
                                        .formatted(
                                            file,
                                            mended.original().line(it.errorAt()),
                                            it.error().strip())))));
    return projectCopy.project().reportFaults(faults);
  }

  /**
   * Returns the files that need one in which a command fails, so that their statements may mean
   * something else.
   */
  List<Path> blocked() throws IOException, InterruptedException {
    List<Path> faulty =
        files.keySet().stream().filter(it -> failedCommand(it).isPresent()).toList();
    return faulty.isEmpty() ? List.of() : projectCopy.dependants(faulty);
  }

  private Optional<Wire.Mended> failedCommand(Path file) {
    return entries(file).stream().filter(it -> it.theorem().isEmpty()).findFirst();
  }

  private List<Wire.Mended> entries(Path file) {
    return files.containsKey(file) ? files.get(file).entries() : List.of();
  }

  /** Returns whether the place is in a broken proof, and not in an admitted one of the user's. */
  boolean isStandIn(Path file, int offset) {
    return entryAt(file, offset).filter(it -> !isOutline(it)).isPresent();
  }

  boolean isBelowFailedCommand(Path file, int offset) {
    return failedCommand(file).filter(it -> it.start() < originalOffset(file, offset)).isPresent();
  }

  /** Returns what the pass has found in the proof that has this place. */
  Optional<Wire.Mended> entryAt(Path file, int offset) {
    MendedFile mended = files.get(file);
    List<Source.Edit> places = mended == null ? List.of() : mended.undoing(it -> true);
    return IntStream.range(0, places.size())
        .filter(i -> places.get(i).start() <= offset && offset < places.get(i).end())
        .mapToObj(entries(file)::get)
        .findFirst();
  }

  /** Returns the file as the user has it. */
  Source original(Path file) {
    return files.containsKey(file) ? files.get(file).original() : projectCopy.original(file);
  }

  int originalOffset(Path file, int offset) {
    return files.containsKey(file) ? files.get(file).originalOffset(offset) : offset;
  }

  /**
   * Returns the edits to each working text that bring back the errors which are the user's to mend.
   */
  Map<Path, List<Source.Edit>> undoing() {
    Map<Path, List<Source.Edit>> edits = new LinkedHashMap<>();
    files.forEach(
        (file, mended) -> edits.put(file, new ArrayList<>(mended.undoing(it -> !isOutline(it)))));
    return edits;
  }
}
