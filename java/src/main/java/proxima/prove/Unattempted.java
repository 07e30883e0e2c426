package proxima.prove;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import proxima.project.Build;
import proxima.project.Mirror;
import proxima.project.Project;
import proxima.source.Admission;
import proxima.source.Proof;
import proxima.source.Source;

/**
 * Counts what is admitted where no solver gets, so that a run never passes for complete by mistake.
 *
 * @param built what has been built of the project
 * @param attacked the files whose proofs were attempted
 */
record Unattempted(Mirror mirror, Map<Path, Build.Built> built, Set<Path> attacked) {
  List<Report> in(List<Path> targets, Selection selection) throws IOException {
    Project project = mirror.project();
    Set<Path> files = new TreeSet<>(targets);
    if (selection.files().isEmpty()) {
      files.addAll(project.sources());
      files.addAll(project.missing().keySet());
    }
    targets.forEach(file -> files.addAll(mirror.loadedBy(file)));
    List<Report> reports = new ArrayList<>();
    for (Path file : files) {
      List<Proof> seen = attacked.contains(file) ? mirror.proofs(file) : List.of();
      for (Admission admission : admissions(mirror.copyOf(file))) {
        boolean isAttempted =
            seen.stream()
                .anyMatch(
                    it -> it.closerStart() <= admission.offset() && admission.offset() < it.end());
        if (!isAttempted && selection.takes(admission)) {
          String place = project.root().relativize(file).toString();
          reports.add(
              new Report(
                  Report.VERSION,
                  place,
                  admission.line(),
                  admission.name(),
                  Report.Outcome.UNATTEMPTED,
                  "",
                  List.of(),
                  "not attempted, as " + reason(file)));
        }
      }
    }
    return reports;
  }

  /** The last names of all that looks admitted in the project. */
  static Set<String> names(Project project) throws IOException {
    Set<String> names = new HashSet<>();
    for (Path file : project.sources()) {
      admissions(file).forEach(it -> names.add(it.name()));
    }
    return names;
  }

  /** A file that the build leaves out may be unreadable, or of any size. */
  private static List<Admission> admissions(Path file) {
    try {
      return Admission.allIn(Source.read(file));
    } catch (IOException e) {
      return List.of();
    }
  }

  private String reason(Path file) {
    Build.Built result = built.get(file);
    if (attacked.contains(file)) {
      return "it ends no open proof";
    } else if (mirror.project().generated().containsKey(file)) {
      return "the build generates this file";
    } else if (result == null || result.fate() == Build.Fate.REUSED) {
      return "the build does not compile this file";
    }
    return result.fate() == Build.Fate.BLOCKED
        ? "a file that this one needs does not compile"
        : "its file does not compile";
  }
}
