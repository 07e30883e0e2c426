package proxima.app.repair;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import proxima.app.batch.WorkUnit;
import proxima.app.mend.MendedFile;
import proxima.app.mend.ProjectMender;
import proxima.app.project.Build;
import proxima.app.project.Project;
import proxima.app.project.ProjectCopy;
import proxima.app.prove.Findings;
import proxima.app.prove.MendReports;
import proxima.app.prove.Patch;
import proxima.app.prove.ProofReport;
import proxima.app.prove.ProofReport.Outcome;
import proxima.app.prove.Request;
import proxima.app.prove.Selection;
import proxima.coq.source.Source;
import proxima.coq.wire.Wire;
import proxima.support.BadRequestException;

/**
 * Runs {@code proxima repair}.
 *
 * @param admits the patches also admit what is not mended
 * @param inlines the patches put each script in place of its {@code synth}
 * @param sentenceSeconds a sentence that takes longer counts as broken
 */
public record ProjectRepairer(
    Request request, boolean admits, boolean inlines, int sentenceSeconds) {
  /**
   * Under this variable, the plugin fails where it would search for what the source should have.
   */
  private static final String REFUSED = "PROXIMA_REFUSE";

  public Findings run() throws IOException, InterruptedException, BadRequestException {
    Project project = request.project();
    Selection selection = request.selection();
    ProjectCopy copy =
        new ProjectCopy(project, request.workspace().build("mending"), request.tools());
    List<Path> targets = selection.candidates(copy);
    Build.Probe probe =
        new Build.Probe(
            List.of("-set", "Default Timeout=" + sentenceSeconds),
            Map.of(REFUSED, inlines ? "synth" : "stale"));
    Build build = new Build(copy, request.tools(), Build.Mode.PLAIN, file -> false, probe);
    WorkUnit.Mending mending =
        new WorkUnit.Mending(selection.name(), false, inlines, sentenceSeconds, request.lemmas());
    ProjectMender.Mends mends =
        request
            .mender(copy, build)
            .run(
                targets,
                file -> request.wants(file, targets) ? mending : mending.ofNothing(),
                request.runner());
    boolean isSound = !Build.reportFaults(project, mends.built());
    isSound &= !(selection.isWhole() && project.reportFaults(project.missing()));
    List<Patch> patches = new ArrayList<>();
    List<ProofReport> reports = new ArrayList<>();
    Set<Path> settings = mends.files().isEmpty() ? Set.of() : copy.settings();
    Map<Path, MendedFile> files = new LinkedHashMap<>();
    GuessedTypes guesses = new GuessedTypes(this::isWritten);
    mends.files().forEach((file, mended) -> files.put(file, guesses.blocking(mended)));
    for (Map.Entry<Path, MendedFile> file : files.entrySet()) {
      MendedFile mended = file.getValue();
      MendReports reporter =
          new MendReports(project.home().relativize(file.getKey()).toString(), mended, admits);
      mended.entries().stream()
          .filter(it -> it.verdict() != Wire.Cure.PASSED)
          .map(reporter::of)
          .forEach(reports::add);
      Source after = mended.with(this::isWritten);
      if (!after.equals(mended.original())) {
        List<Path> checked = new ArrayList<>(settings);
        checked.add(file.getKey());
        patches.add(new Patch(file.getKey(), mended.original(), after, copy.inputs(checked)));
      }
    }
    if (isSound && reports.isEmpty() && !selection.name().isEmpty()) {
      throw new BadRequestException(
          "no broken proof is called "
              + selection.name()
              + "; leave out --only to see those that are");
    }
    isSound &=
        reports.stream()
            .noneMatch(it -> it.outcome() == Outcome.ERROR || it.outcome() == Outcome.CRASHED);
    return Findings.of(copy, patches, reports, isSound, summary(files.values()));
  }

  private boolean isWritten(Wire.Mended entry) {
    return entry.verdict() == Wire.Cure.MENDED
        || entry.verdict() == Wire.Cure.REFRESHED
        || (admits && entry.verdict() == Wire.Cure.UNMENDED);
  }

  private static List<String> summary(Collection<MendedFile> files) {
    List<Wire.Mended> entries =
        files.stream()
            .flatMap(it -> it.entries().stream())
            .filter(it -> it.verdict() != Wire.Cure.PASSED)
            .toList();
    List<Wire.Mended> mended =
        entries.stream().filter(it -> it.verdict() == Wire.Cure.MENDED).toList();
    Map<String, Integer> renames = new TreeMap<>();
    mended.forEach(
        entry ->
            entry
                .renames()
                .forEach(
                    it ->
                        renames.merge(
                            "`%s` is now `%s`".formatted(it.old(), it.now()), 1, Integer::sum)));
    List<String> lines = new ArrayList<>();
    renames.forEach(
        (rename, count) ->
            lines.add("%s, in %d %s.".formatted(rename, count, count == 1 ? "proof" : "proofs")));
    long scripts = entries.stream().filter(it -> it.verdict() == Wire.Cure.REFRESHED).count();
    if (scripts > 0) {
      lines.add(
          "Wrote the script of %d %s of synth."
              .formatted(scripts, scripts == 1 ? "call" : "calls"));
    }
    lines.add(
        "Repaired %d of %d broken proofs."
            .formatted(mended.size(), entries.stream().filter(MendedFile::isProof).count()));
    return lines;
  }
}
