package proxima.app.prove;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import proxima.app.mend.MendedFile;
import proxima.app.project.Build;
import proxima.app.project.Project;
import proxima.app.project.ProjectCopy;
import proxima.coq.source.AdmittedCommand;
import proxima.coq.source.Source;
import proxima.coq.source.SourceProof;

/**
 * Reports what is admitted where no solver gets, so that a run never passes for complete by
 * mistake.
 *
 * @param built what has been built of the project
 * @param attempted the files whose proofs were attempted
 */
record UnattemptedProofs(
    Outlines outlines,
    Map<Path, Build.Built> built,
    List<ProofEdit> proofEdits,
    Set<Path> attempted) {
  List<ProofReport> in(List<Path> targets, Selection selection) throws IOException {
    ProjectCopy projectCopy = outlines.projectCopy();
    Project project = projectCopy.project();
    Set<Path> files = new TreeSet<>(targets);
    if (selection.files().isEmpty()) {
      files.addAll(project.sources());
      files.addAll(project.missing().keySet());
    }
    targets.forEach(file -> files.addAll(projectCopy.loadedBy(file)));
    List<ProofReport> reports = new ArrayList<>();
    for (Path file : files) {
      // The places of the admissions count in the user's text, and those of the proofs in the
      // working one.
      List<SourceProof> seen =
          new ArrayList<>(attempted.contains(file) ? projectCopy.proofs(file) : List.of());
      seen.removeIf(selection::takes);
      proofEdits.stream()
          .filter(it -> it.file().equals(file))
          .map(ProofEdit::proof)
          .forEach(seen::add);
      MendedFile mended = outlines.files().get(file);
      for (AdmittedCommand admission :
          mended == null
              ? admissions(projectCopy.copyOf(file))
              : AdmittedCommand.allIn(mended.original())) {
        boolean isAttempted =
            seen.stream()
                .anyMatch(
                    it ->
                        outlines.originalOffset(
                                    file, mended == null ? it.closerStart() : it.start() - 1)
                                <= admission.offset()
                            && admission.offset() < outlines.originalOffset(file, it.end()));
        String error =
            mended == null
                ? null
                : mended.entries().stream()
                    .filter(it -> it.start() <= admission.offset())
                    .filter(it -> it.theorem().isEmpty() || admission.offset() < it.stop())
                    .map(it -> it.error().strip())
                    .findFirst()
                    .orElse(null);
        if (!isAttempted && selection.takes(admission)) {
          String place = project.home().relativize(file).toString();
          reports.add(
              new ProofReport(
                  ProofReport.VERSION,
                  place,
                  admission.line(),
                  admission.name(),
                  ProofReport.Outcome.UNATTEMPTED,
                  "",
                  List.of(),
                  "not attempted, as "
                      + (error == null ? reason(file) : "its file does not compile"),
                  false,
                  null,
                  null,
                  error,
                  List.of(),
                  null,
                  null,
                  null));
        }
      }
    }
    return reports;
  }

  /** Returns the last names of all that looks admitted in the project. */
  static Set<String> names(Project project) throws IOException {
    Set<String> names = new HashSet<>();
    for (Path file : project.sources()) {
      admissions(file).forEach(it -> names.add(it.name()));
    }
    return names;
  }

  /** A file that the build leaves out may be unreadable, or of any size. */
  private static List<AdmittedCommand> admissions(Path file) {
    try {
      return AdmittedCommand.allIn(Source.read(file));
    } catch (IOException e) {
      return List.of();
    }
  }

  private String reason(Path file) {
    Build.Built result = built.get(file);
    if (attempted.contains(file)) {
      return "it ends no open proof";
    } else if (outlines.projectCopy().project().generated().containsKey(file)) {
      return "the build generates this file";
    } else if (result == null || result.status() == Build.Status.REUSED) {
      return "the build does not compile this file";
    }
    return result.status() == Build.Status.BLOCKED
        ? "a file that this one needs does not compile"
        : "its file does not compile";
  }
}
