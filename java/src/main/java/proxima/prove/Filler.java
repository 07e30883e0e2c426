package proxima.prove;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import proxima.batch.Crew;
import proxima.batch.Finding;
import proxima.batch.Journal;
import proxima.batch.Solver;
import proxima.batch.Unit;
import proxima.batch.Workspace;
import proxima.graph.Hashing;
import proxima.project.Build;
import proxima.project.Mirror;
import proxima.project.Project;
import proxima.source.Proof;
import proxima.source.Proofs;
import proxima.source.Source;

/**
 * Builds a project with the recorder, attacks its admitted proofs, and checks the result.
 *
 * @param state changes when Proxima or its model does
 */
public record Filler(
    Project project,
    Workspace workspace,
    Build.Tools tools,
    Solver solver,
    int seconds,
    String state) {

  /** {@code isSound} if every file compiles. */
  public record Result(List<Patch> patches, int stillAdmitted, boolean isSound) {}

  public Result run(Crew crew) throws IOException, InterruptedException {
    Account account = new Account(project.root());
    Mirror learning = new Mirror(project, workspace.build("learning"), tools);
    List<Path> files = project.paths();
    Map<Path, Build.Built> built = Build.run(learning, files, tools, Build.RECORDING, "Building");
    boolean isSound = !Build.complain(built, project.root());
    built.values().removeIf(file -> !file.isCompiled());
    List<Fill> all = attack(learning, built, files, crew);

    List<Fill> kept = new ArrayList<>(all.stream().filter(it -> !it.edits().isEmpty()).toList());
    List<Patch> patches = new ArrayList<>();
    if (!kept.isEmpty()) {
      Mirror plain = learning.twin(workspace.build("plain"));
      for (var refusal : new Verifier(plain, List.copyOf(built.keySet()), tools).refusals(kept)) {
        kept.remove(refusal.fill());
        account.refused(refusal);
      }
      for (Map.Entry<Path, Source> changed : Verifier.changed(plain, kept).entrySet()) {
        Path file = changed.getKey();
        patches.add(new Patch(file, plain.original(file), changed.getValue()));
        List<Fill> own = kept.stream().filter(fill -> fill.file().equals(file)).toList();
        account.assumes(new Assumptions(project, plain, tools).of(file, own));
      }
    }
    return new Result(patches, account.close(all), isSound);
  }

  /** In the order of building. */
  private List<Fill> attack(
      Mirror mirror, Map<Path, Build.Built> built, List<Path> listed, Crew crew)
      throws IOException, InterruptedException {
    Map<Path, List<Unit>> units = new LinkedHashMap<>();
    built.forEach(
        (file, result) -> {
          if (listed.contains(file)) {
            units.put(file, unit(mirror, file, result.key()).split());
          }
        });
    crew.complete(units.values().stream().flatMap(List::stream).toList(), workspace.journals());
    List<Fill> fills = new ArrayList<>();
    for (Map.Entry<Path, List<Unit>> file : units.entrySet()) {
      Source source = mirror.original(file.getKey());
      var proofs = admitted(source).iterator();
      for (Unit unit : file.getValue()) {
        for (Finding finding : Journal.read(workspace.journals(), unit)) {
          fills.add(Fill.of(file.getKey(), source, proofs.next(), finding));
        }
      }
    }
    return fills;
  }

  private static List<Proof> admitted(Source source) {
    return Proofs.in(source).stream().filter(Proof::isAdmitted).toList();
  }

  private Unit unit(Mirror mirror, Path file, String key) {
    List<Unit.Task> tasks = new ArrayList<>();
    for (Proof proof : admitted(mirror.original(file))) {
      List<Unit.Span> admits =
          proof.admits().stream().map(it -> new Unit.Span(it.start(), it.end())).toList();
      tasks.add(new Unit.Task(proof.closerStart(), admits));
    }
    return new Unit(
        mirror.copyOf(file).toString(),
        Hashing.of(mirror.original(file).text()),
        key + " " + state,
        project.qualifier(file),
        mirror.flags(file),
        solver,
        seconds,
        (int) tools.limit().toSeconds(),
        tasks);
  }
}
