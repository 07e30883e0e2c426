package proxima.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import proxima.batch.Solver;
import proxima.batch.Workspace;
import proxima.graph2tac.Cataloguer;
import proxima.graph2tac.EmbeddingCache;
import proxima.graph2tac.Glossary;
import proxima.knowledge.StepIndexer;
import proxima.learn.BadRequestException;
import proxima.learn.Learner;
import proxima.learn.Library;
import proxima.learn.LoadPath;
import proxima.learn.Mapping;
import proxima.learn.Progress;
import proxima.learn.Replayer;
import proxima.learn.WorkList;
import proxima.network.Model;
import proxima.network.ModelFile;
import proxima.network.Refresh;
import proxima.project.Build;
import proxima.project.Mirror;
import proxima.project.Project;
import proxima.release.Release;
import proxima.report.Atlas;
import proxima.store.KnowledgeStore;
import proxima.suite.Suite;
import proxima.suite.Theorem;
import proxima.toolchain.Coqc;
import proxima.toolchain.Terminal;
import proxima.torch.Processor;

/** The compiled libraries that a benchmark takes place in. */
record Venue(LoadPath loadPath, List<String> coqFlags, Build.Tools tools) {
  static Venue open(
      LibraryOptions options, @Nullable Path folder, Workspace workspace, Build.Tools tools)
      throws IOException, InterruptedException, BadRequestException {
    if (folder == null) {
      return new Venue(tools.loadPath(options.mappings()), options.coqFlags, tools);
    }
    Project project = options.project(folder);
    Mirror mirror = new Mirror(project, workspace.build("project"), tools);
    Build.complain(
        Build.run(mirror, project.paths(), tools, List.of(), "Building"), project.root());
    return new Venue(tools.loadPath(mirror.mappings()), project.files().get(0).flags(), tools);
  }

  List<String> flags(Library library) {
    List<String> flags =
        new ArrayList<>(library.ownPackage().map(Mapping::flags).orElse(List.of()));
    if (Release.isInPrelude(library.name())) {
      flags.add("-noinit");
    }
    flags.addAll(loadPath.flags());
    flags.addAll(coqFlags);
    return flags;
  }

  /** Says once what would otherwise fail every attempt. */
  void check(List<Solver> solvers) throws IOException, InterruptedException {
    for (Solver solver : solvers) {
      if (!solver.isOurs() && !solver.flags().isEmpty()) {
        try (Coqc.Scratch empty = tools.coqc().scratch("Empty.v", new byte[0])) {
          if (!empty.compile(solver.flags(), tools.environment(), tools.limit()).succeeded()) {
            throw new IOException(
                solver.name() + " needs CoqHammer; on Debian: apt install libcoq-hammer");
          }
        }
      }
    }
  }

  /** Does what {@code proxima learn} would, so that no attempt pays for it. */
  List<Atlas.Point> learn(
      Suite suite, List<Solver> solvers, Optional<ModelFile> file, String device)
      throws IOException, InterruptedException, BadRequestException {
    Replayer replayer =
        new Replayer(tools.coqc(), tools.environment(), loadPath, coqFlags, tools.limit());
    List<Library> wanted =
        suite.libraries().stream().flatMap(it -> loadPath.find(it).stream()).toList();
    KnowledgeStore store = KnowledgeStore.standard(new StepIndexer());
    store.checkWritable();
    List<Library> all;
    try (Progress progress = new Progress("Learning")) {
      all =
          WorkList.run(
                  wanted, loadPath, new Learner(replayer, store, false, progress), tools.jobs())
              .libraries();
    }
    if (file.isEmpty()) {
      return List.of();
    }
    Set<Refresh> refreshes = EnumSet.of(Refresh.UPDATE);
    solvers.forEach(solver -> Refresh.ofSolver(solver.name()).ifPresent(refreshes::add));
    Set<String> packages =
        suite.theorems().stream().map(Theorem::packageName).collect(Collectors.toSet());
    List<Atlas.Point> atlas = List.of();
    try (Model model = Model.load(file.get(), Processor.named(device))) {
      for (Refresh refresh : refreshes) {
        Glossary glossary = new Glossary(model, refresh);
        new Cataloguer(all, EmbeddingCache.standard(file.get(), refresh), replayer).fill(glossary);
        atlas =
            refresh == Refresh.UPDATE
                ? Atlas.of(glossary, packages, model.network().processor())
                : atlas;
      }
    } catch (IOException e) {
      Terminal.say("Warning: no embeddings were stored for Graph2Tac: " + e.getMessage());
    }
    return atlas;
  }
}
