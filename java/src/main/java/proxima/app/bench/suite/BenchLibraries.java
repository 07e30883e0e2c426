package proxima.app.bench.suite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import proxima.app.batch.SolverCommand;
import proxima.app.batch.Workspace;
import proxima.app.learn.LibraryLearner;
import proxima.app.project.Build;
import proxima.app.project.Project;
import proxima.app.project.ProjectCopy;
import proxima.coq.release.Release;
import proxima.coq.source.SourceProof;
import proxima.coq.toolchain.Coqc;
import proxima.knowledge.learn.Replayer;
import proxima.knowledge.library.Library;
import proxima.knowledge.library.LoadPath;
import proxima.knowledge.library.Mapping;
import proxima.support.BadRequestException;

/** The compiled libraries that a benchmark takes place in. */
public final class BenchLibraries implements BenchFiles {
  private final LoadPath loadPath;
  private final List<String> coqFlags;
  private final Build.Tools tools;
  private final ProofFinder finder;
  private final @Nullable ProjectCopy project;

  /** This is the project's compiled files, by the names of their libraries. */
  private final Map<String, Path> own;

  private BenchLibraries(
      LoadPath loadPath,
      List<String> coqFlags,
      Build.Tools tools,
      @Nullable ProjectCopy project,
      Map<String, Path> own) {
    this.loadPath = loadPath;
    this.coqFlags = coqFlags;
    this.tools = tools;
    this.project = project;
    this.own = own;
    finder = new ProofFinder(tools);
  }

  public static BenchLibraries installed(
      List<Mapping> mappings, List<String> coqFlags, Build.Tools tools)
      throws IOException, BadRequestException {
    return new BenchLibraries(tools.loadPath(mappings), coqFlags, tools, null, Map.of());
  }

  /** Builds a copy, which records its proofs if {@code learns}. */
  public static BenchLibraries of(
      Project project, Workspace workspace, Build.Tools tools, boolean learns)
      throws IOException, InterruptedException, BadRequestException {
    ProjectCopy projectCopy = new ProjectCopy(project, workspace.build("project"), tools);
    Build.Mode mode = learns ? Build.Mode.RECORDING : Build.Mode.IDLE;
    Map<Path, Build.Built> built =
        new Build(projectCopy, tools, mode, file -> false).run(project.paths());
    project.reportFaults(project.missing());
    Build.reportFaults(project, built);
    Map<String, Path> own = new TreeMap<>();
    Set<Mapping> mappings = new LinkedHashSet<>();
    List<String> flags = List.of();
    for (Map.Entry<Path, Build.Built> file : built.entrySet()) {
      if (file.getValue().status() == Build.Status.COMPILED) {
        if (file.getKey().startsWith(project.home())) {
          own.put(libraryName(projectCopy, file.getKey()), file.getKey());
        }
        projectCopy.flags(file.getKey()).mappings().stream()
            .filter(it -> Files.isDirectory(it.folder()))
            .forEach(mappings::add);
        flags = projectCopy.flags(file.getKey()).others();
      }
    }
    return new BenchLibraries(
        tools.loadPath(List.copyOf(mappings)), flags, tools, projectCopy, own);
  }

  /** A file that no mapping reaches goes by its path, as several may have the same last name. */
  private static String libraryName(ProjectCopy projectCopy, Path file) {
    String qualifier = projectCopy.qualifier(file);
    String name =
        qualifier.isEmpty()
            ? projectCopy.project().home().relativize(file).toString().replace('/', '.')
            : qualifier + "." + file.getFileName();
    return name.replaceFirst("\\.v$", "");
  }

  /**
   * Returns the libraries with these names or under them. Without names, it returns those of the
   * project or of the given folders.
   */
  public List<BenchFile> select(List<String> names) throws BadRequestException {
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
  public Optional<BenchFile> find(String name) {
    Path file = own.get(name);
    if (project != null && file != null) {
      Path stem = Path.of(project.copyOf(file).toString().replaceFirst("\\.v$", ""));
      Mapping home =
          new Mapping(
              Mapping.Kind.QUALIFIED, stem.resolve("..").normalize(), project.qualifier(file));
      return Optional.of(
          new BenchFile(
              new Library(name, stem, home),
              home.name(),
              project.flags(file).words(),
              project.folder(file)));
    }
    return loadPath
        .find(name)
        .filter(it -> Files.exists(it.vo()))
        .map(it -> new BenchFile(it, it.qualifier(), flags(it), null));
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
  public void prepare(List<BenchFile> sites) throws IOException, InterruptedException {
    finder.prepare(sites.stream().filter(it -> !own.containsKey(it.library().name())).toList());
  }

  @Override
  public List<SourceProof> proofs(BenchFile site) throws IOException, InterruptedException {
    Path file = own.get(site.library().name());
    return project != null && file != null ? project.proofs(file) : finder.proofs(site);
  }

  @Override
  public String inUsersTerms(String message) {
    return project == null ? message : project.inUsersTerms(message);
  }

  /** Fails once, and at the start, if a solver needs a library that is not installed. */
  public void check(List<SolverCommand> solvers) throws IOException, InterruptedException {
    for (SolverCommand solver : solvers) {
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

  public LibraryLearner learner() {
    return new LibraryLearner(
        new Replayer(tools.coqc(), tools.environment(), loadPath, coqFlags, tools.limit()),
        loadPath,
        tools.jobs());
  }
}
