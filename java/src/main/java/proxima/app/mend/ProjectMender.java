package proxima.app.mend;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import proxima.app.batch.MendingLog;
import proxima.app.batch.Runner;
import proxima.app.batch.SolverCommand;
import proxima.app.batch.WorkUnit;
import proxima.app.project.Build;
import proxima.app.project.ProjectCopy;
import proxima.coq.graph.Hashing;
import proxima.coq.wire.Wire;

/**
 * Builds a project's copy in waves. Each file that fails goes through one pass of the plugin, and
 * then has its {@link MendedFile#working} text. Compiling that checks the pass, and frees the next
 * wave.
 *
 * @param build one with a probe
 * @param journals the folder in which the passes keep their results
 * @param state changes when Proxima or its model does
 */
public record ProjectMender(
    ProjectCopy projectCopy,
    Build build,
    Build.Tools tools,
    Path journals,
    SolverCommand solver,
    int seconds,
    String state) {
  /** The last build, and the files that compile there only with their working text. */
  public record Mends(Map<Path, Build.Built> built, Map<Path, MendedFile> files) {}

  public Mends run(List<Path> targets, Function<Path, WorkUnit.Mending> mendingOf, Runner runner)
      throws IOException, InterruptedException {
    Files.deleteIfExists(MendingLog.ofRenames(journals).file());
    Set<Path> passed = new HashSet<>();
    Map<Path, MendedFile> mended = new HashMap<>();
    while (true) {
      Map<Path, Build.Built> built = build.run(targets);
      Map<Path, WorkUnit> wave = new LinkedHashMap<>();
      built.forEach(
          (file, result) -> {
            if (result.status() == Build.Status.FAILED
                && !result.error().equals(tools.tooSlow())
                && passed.add(file)) {
              wave.put(file, unit(file, result.key(), mendingOf.apply(file)));
            }
          });
      if (wave.isEmpty()) {
        Map<Path, MendedFile> files = new LinkedHashMap<>();
        built.forEach(
            (file, result) -> {
              if (result.isUsable() && mended.containsKey(file)) {
                files.put(file, mended.get(file));
              }
            });
        return new Mends(built, files);
      }
      runner.complete(List.copyOf(wave.values()), journals);
      for (Map.Entry<Path, WorkUnit> unit : wave.entrySet()) {
        Path file = unit.getKey();
        List<Wire.Mended> entries = MendingLog.of(journals, unit.getValue()).entries();
        MendedFile found =
            new MendedFile(
                projectCopy.original(file),
                entries.stream().filter(ProjectMender::isVerdict).toList());
        if (!found.entries().isEmpty()) {
          mended.put(file, found);
          projectCopy.replace(file, found.working());
        }
      }
      build.retry(wave.keySet());
    }
  }

  private static boolean isVerdict(Wire.Mended entry) {
    return entry.verdict() != Wire.Cure.BEGAN && entry.verdict() != Wire.Cure.ABANDONED;
  }

  private WorkUnit unit(Path file, String key, WorkUnit.Mending mending) {
    return new WorkUnit(
        projectCopy.copyOf(file).toString(),
        Hashing.of(projectCopy.original(file).text()),
        key + " " + state,
        projectCopy.qualifier(file),
        projectCopy.flags(file).words(),
        solver,
        seconds,
        (int) tools.limit().toSeconds(),
        List.of(new WorkUnit.Task(0, List.of())),
        projectCopy.folder(file).toString(),
        projectCopy.project().generated().containsKey(file) ? mending.ofNothing() : mending);
  }
}
