package proxima.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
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
import proxima.source.Proof;
import proxima.store.KnowledgeStore;
import proxima.suite.ProofFinder;
import proxima.suite.Site;
import proxima.suite.Sites;
import proxima.suite.Suite;
import proxima.suite.Theorem;
import proxima.toolchain.Coqc;
import proxima.toolchain.Terminal;
import proxima.torch.Processor;

/** The compiled libraries that a benchmark takes place in. */
final class Venue implements Sites {
  private final LoadPath loadPath;
  private final List<String> coqFlags;
  private final Build.Tools tools;
  private final ProofFinder finder;
  private final @Nullable Mirror project;

  /** The project's compiled files, by the names of their libraries. */
  private final Map<String, Path> own;

  private Venue(
      LoadPath loadPath,
      List<String> coqFlags,
      Build.Tools tools,
      @Nullable Mirror project,
      Map<String, Path> own) {
    this.loadPath = loadPath;
    this.coqFlags = coqFlags;
    this.tools = tools;
    this.project = project;
    this.own = own;
    finder = new ProofFinder(tools);
  }

  static Venue installed(LibraryOptions options, Build.Tools tools)
      throws IOException, BadRequestException {
    return new Venue(tools.loadPath(options.mappings()), options.coqFlags, tools, null, Map.of());
  }

  /** Builds a copy, which records its proofs if {@code learns}. */
  static Venue of(Project project, Workspace workspace, Build.Tools tools, boolean learns)
      throws IOException, InterruptedException, BadRequestException {
    Mirror mirror = new Mirror(project, workspace.build("project"), tools);
    Build.Mode mode = learns ? Build.Mode.RECORDING : Build.Mode.IDLE;
    Map<Path, Build.Built> built =
        new Build(mirror, tools, mode, file -> false).run(project.paths());
    project.complain(project.missing());
    Build.complain(project, built);
    Map<String, Path> own = new TreeMap<>();
    Set<Mapping> mappings = new LinkedHashSet<>();
    List<String> flags = List.of();
    for (Map.Entry<Path, Build.Built> file : built.entrySet()) {
      if (file.getValue().fate() == Build.Fate.COMPILED) {
        own.put(libraryName(mirror, file.getKey()), file.getKey());
        mirror.flags(file.getKey()).mappings().stream()
            .filter(it -> Files.isDirectory(it.folder()))
            .forEach(mappings::add);
        flags = mirror.flags(file.getKey()).others();
      }
    }
    return new Venue(tools.loadPath(List.copyOf(mappings)), flags, tools, mirror, own);
  }

  /** A file that no mapping reaches goes by its path, as several may have the same last name. */
  private static String libraryName(Mirror mirror, Path file) {
    String qualifier = mirror.qualifier(file);
    String name =
        qualifier.isEmpty()
            ? mirror.project().root().relativize(file).toString().replace('/', '.')
            : qualifier + "." + file.getFileName();
    return name.replaceFirst("\\.v$", "");
  }

  /** Those with these names or under them; without names, the project's or the given folders'. */
  List<Site> select(List<String> names) throws BadRequestException {
    List<String> found =
        own.keySet().stream()
            .filter(
                it ->
                    names.isEmpty()
                        || names.stream().anyMatch(name -> (it + ".").startsWith(name + ".")))
            .toList();
    if (found.isEmpty() && (project == null || !names.isEmpty())) {
      found =
          loadPath.select(names).stream()
              .filter(it -> Files.exists(it.source()))
              .map(Library::name)
              .toList();
    }
    return found.stream().flatMap(it -> find(it).stream()).toList();
  }

  @Override
  public Optional<Site> find(String name) {
    Path file = own.get(name);
    if (project != null && file != null) {
      Path stem = Path.of(project.copyOf(file).toString().replaceFirst("\\.v$", ""));
      Mapping home =
          new Mapping(
              Mapping.Kind.QUALIFIED, stem.resolve("..").normalize(), project.qualifier(file));
      return Optional.of(
          new Site(
              new Library(name, stem, home),
              home.name(),
              project.flags(file).words(),
              project.folder(file)));
    }
    return loadPath
        .find(name)
        .filter(it -> Files.exists(it.vo()))
        .map(it -> new Site(it, it.qualifier(), flags(it), null));
  }

  private List<String> flags(Library library) {
    List<String> flags =
        new ArrayList<>(library.ownPackage().map(Mapping::flags).orElse(List.of()));
    if (Release.isInPrelude(library.name())) {
      flags.add("-noinit");
    }
    flags.addAll(loadPath.flags());
    flags.addAll(coqFlags);
    return flags;
  }

  @Override
  public void prepare(List<Site> sites) throws IOException, InterruptedException {
    finder.prepare(sites.stream().filter(it -> !own.containsKey(it.library().name())).toList());
  }

  @Override
  public List<Proof> proofs(Site site) throws IOException, InterruptedException {
    Path file = own.get(site.library().name());
    return project != null && file != null ? project.proofs(file) : finder.proofs(site);
  }

  @Override
  public String inUsersTerms(String message) {
    return project == null ? message : project.inUsersTerms(message);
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
