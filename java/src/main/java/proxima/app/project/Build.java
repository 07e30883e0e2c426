package proxima.app.project;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import proxima.coq.graph.Hashing;
import proxima.coq.source.Source;
import proxima.coq.toolchain.Coqc;
import proxima.coq.toolchain.Installation;
import proxima.coq.toolchain.PluginFlags;
import proxima.knowledge.library.LoadPath;
import proxima.knowledge.library.Mapping;
import proxima.support.AtomicFile;
import proxima.support.BadRequestException;
import proxima.support.Futures;
import proxima.support.Progress;

/**
 * Compiles a {@link ProjectCopy} in dependency order. A file whose inputs are unchanged is skipped.
 */
public final class Build {
  /** How {@code coqc} is run. {@code coqLibrary} is what its {@code -where} prints. */
  public record Tools(
      Coqc coqc, Path coqLibrary, Map<String, String> environment, Duration limit, int jobs) {
    /** Returns the environment together with the variables that Coq inherits. */
    Map<String, String> wholeEnvironment() {
      Map<String, String> whole = new HashMap<>(System.getenv());
      whole.putAll(environment);
      return whole;
    }

    public LoadPath loadPath(List<Mapping> given) throws IOException, BadRequestException {
      return new LoadPath(coqc.release(), coqLibrary, wholeEnvironment(), given);
    }

    public String tooSlow() {
      return "It ran past the limit of " + limit.toSeconds() + " s; raise --timeout.";
    }
  }

  /** What Proxima's plugin does in a build. Where it is loaded, it lists each file's sentences. */
  public enum Mode {
    PLAIN,
    IDLE,
    RECORDING
  }

  /**
   * What became of a file.
   *
   * @param key changes with its text, its flags and all that it needs
   * @param error Coq's message, or empty
   */
  public record Built(String key, Status status, String error) {
    public boolean isUsable() {
      return status == Status.COMPILED || status == Status.REUSED;
    }
  }

  public enum Status {
    COMPILED,
    /** Its library is a copy of the one that the user's own build made. */
    REUSED,
    FAILED,
    /** A file that it needs has failed. */
    BLOCKED
  }

  /**
   * What is added to the first attempt at each file, so that one which needs mending fails soon.
   */
  public record Probe(List<String> flags, Map<String, String> environment) {
    public static final Probe NONE = new Probe(List.of(), Map.of());
  }

  /** What compiling a file reads: the sources whose libraries it loads, and all else. */
  private record Needs(List<Path> sources, List<Path> inputs) {}

  private final ProjectCopy projectCopy;
  private final Tools tools;
  private final Mode mode;
  private final Predicate<Path> mayReuse;
  private final Map<Path, CompletableFuture<Built>> started = new LinkedHashMap<>();
  private final Set<Path> entered = new HashSet<>();
  private final Set<Path> retried = new HashSet<>();
  private final @Nullable Probe probe;

  /**
   * {@code mayReuse} says for which of the project's files the user's own {@code .vo} will do, if
   * it is up to date.
   */
  public Build(ProjectCopy projectCopy, Tools tools, Mode mode, Predicate<Path> mayReuse) {
    this(projectCopy, tools, mode, mayReuse, null);
  }

  /**
   * With a probe, a failure is remembered, and counts until the file is given to {@link #retry}.
   */
  public Build(
      ProjectCopy projectCopy,
      Tools tools,
      Mode mode,
      Predicate<Path> mayReuse,
      @Nullable Probe probe) {
    this.probe = probe;
    this.projectCopy = projectCopy;
    this.tools = tools;
    this.mode = mode;
    this.mayReuse = mayReuse;
  }

  /**
   * Builds these files and what they need. Returns all that this build has done so far, each after
   * those that it needs.
   */
  public Map<Path, Built> run(List<Path> files) throws IOException, InterruptedException {
    ExecutorService threads = Executors.newFixedThreadPool(tools.jobs);
    try (Progress progress = Progress.of(mode == Mode.PLAIN ? "Checking" : "Building", "files")) {
      for (Path file : files) {
        start(file, threads, progress);
      }
      Map<Path, Built> results = new LinkedHashMap<>();
      for (var entry : started.entrySet()) {
        results.put(entry.getKey(), Futures.await(entry.getValue()));
      }
      return results;
    } finally {
      threads.shutdownNow();
    }
  }

  /**
   * Has the next run compile these files again, without the probe, and then all that was blocked.
   */
  public void retry(Collection<Path> files) {
    retried.addAll(files);
    started
        .entrySet()
        .removeIf(
            it -> files.contains(it.getKey()) || it.getValue().join().status == Status.BLOCKED);
    entered.retainAll(started.keySet());
  }

  /**
   * Builds only what a file needs, and returns the key that the file will have. Returns nothing if
   * that build fails.
   */
  public Optional<String> prepare(Path file) throws IOException, InterruptedException {
    Needs needs = needs(file);
    Map<Path, Built> built = run(needs.sources);
    List<Built> needed = needs.sources.stream().map(built::get).toList();
    return needed.stream().allMatch(Built::isUsable)
        ? Optional.of(key(file, needed, needs.inputs))
        : Optional.empty();
  }

  /** Names the files that did not compile, and returns whether there are any. */
  public static boolean reportFaults(Project project, Map<Path, Built> files) {
    Map<Path, String> faults = new LinkedHashMap<>();
    files.forEach(
        (file, built) -> {
          if (built.status == Status.BLOCKED) {
            faults.put(file, "skipped, as a file that it needs does not compile");
          } else if (built.status == Status.FAILED) {
            faults.put(file, "does not compile\n" + built.error.indent(2).stripTrailing());
          }
        });
    return project.reportFaults(faults);
  }

  private Needs needs(Path file) throws IOException, InterruptedException {
    Needs needs = new Needs(new ArrayList<>(), new ArrayList<>());
    for (Path needed : projectCopy.needs(file)) {
      Path source = ProjectCopy.sourceOf(needed);
      if (!source.equals(needed) && projectCopy.has(source)) {
        needs.sources.add(source);
      } else {
        needs.inputs.add(needed);
      }
    }
    needs.inputs.addAll(projectCopy.loadedBy(file));
    return needs;
  }

  /** In a cycle, one file starts without what it needs, and Coq says so. */
  private void start(Path file, ExecutorService threads, Progress progress)
      throws IOException, InterruptedException {
    if (!entered.add(file)) {
      return;
    }
    projectCopy.remember(file);
    Needs needs = needs(file);
    List<CompletableFuture<Built>> before = new ArrayList<>();
    for (Path source : needs.sources) {
      start(source, threads, progress);
      Optional.ofNullable(started.get(source)).ifPresent(before::add);
    }
    progress.expect(1);
    started.put(
        file,
        CompletableFuture.allOf(before.toArray(CompletableFuture<?>[]::new))
            .thenApplyAsync(
                ready -> {
                  List<Built> needed = before.stream().map(CompletableFuture::join).toList();
                  Built built = Futures.unchecked(() -> build(file, needed, needs.inputs));
                  progress.advance(1);
                  return built;
                },
                threads));
  }

  private List<String> flags(Path file) throws IOException {
    List<String> flags = projectCopy.flags(file).words();
    return switch (mode) {
      case PLAIN -> flags;
      case IDLE -> PluginFlags.idle(flags);
      case RECORDING -> PluginFlags.recording(flags);
    };
  }

  private String key(Path file, List<Built> needed, List<Path> inputs) throws IOException {
    StringBuilder all = new StringBuilder(Source.read(projectCopy.copyOf(file)).text());
    all.append(flags(file)).append(needed).append(Installation.running().build());
    all.append(probe == null || probe.environment.isEmpty() ? "" : probe.environment);
    inputs.forEach(input -> all.append(stamp(projectCopy.copyOf(input))));
    return Long.toHexString(Hashing.of(all.toString()));
  }

  private static String stamp(Path file) {
    return file + " " + file.toFile().lastModified() + " " + file.toFile().length();
  }

  private Built build(Path file, List<Built> needed, List<Path> inputs)
      throws IOException, InterruptedException {
    if (!needed.stream().allMatch(Built::isUsable)) {
      return new Built("", Status.BLOCKED, "");
    }
    String key = key(file, needed, inputs);
    Path copy = projectCopy.copyOf(file);
    Path library = Path.of(copy + "o");
    Path stamp = Path.of(copy + ".built");
    boolean isWhole =
        Files.exists(library)
            && (mode == Mode.PLAIN || Files.exists(projectCopy.sentencesFile(file)));
    if (isWhole && Files.exists(stamp) && Files.readString(stamp).equals(key)) {
      return new Built(key, Status.COMPILED, "");
    }
    // The library of the mended text must outlast the next run's attempt at the broken one.
    Probe own = retried.contains(file) ? null : probe;
    Path failure = Path.of(copy + ".failed");
    if (own != null && Files.exists(failure) && Files.readString(failure).equals(key + own.flags)) {
      return new Built(key, Status.FAILED, "");
    }
    Files.deleteIfExists(stamp);
    Files.deleteIfExists(projectCopy.sentencesFile(file));
    Optional<Path> users = reusable(file, needed, inputs);
    if (users.isPresent()) {
      FileTree.copy(users.get(), library);
      return new Built(Long.toHexString(Hashing.of(stamp(users.get()))), Status.REUSED, "");
    }
    Map<String, String> environment = new HashMap<>(tools.environment);
    if (mode != Mode.PLAIN) {
      environment.put(PluginFlags.SENTENCES, projectCopy.sentencesFile(file).toString());
    }
    List<String> flags = new ArrayList<>(flags(file));
    if (own != null) {
      flags.addAll(own.flags);
      environment.putAll(own.environment);
    }
    Coqc.Result result =
        tools.coqc.compile(projectCopy.folder(file), copy, flags, environment, tools.limit);
    if (result.succeeded()) {
      AtomicFile.write(stamp, key.getBytes(StandardCharsets.UTF_8));
      return new Built(key, Status.COMPILED, "");
    }
    boolean isLate = result.ending() == Coqc.Ending.TIMED_OUT;
    if (own != null && !isLate) {
      AtomicFile.write(failure, (key + own.flags).getBytes(StandardCharsets.UTF_8));
    }
    return new Built(
        key, Status.FAILED, isLate ? tools.tooSlow() : projectCopy.inUsersTerms(result.error()));
  }

  /**
   * Returns the user's library of a file, if it was made from this text and from the same
   * libraries.
   */
  private Optional<Path> reusable(Path file, List<Built> needed, List<Path> inputs)
      throws IOException {
    if ((projectCopy.isListed(file) && !mayReuse.test(file))
        || !needed.stream().allMatch(it -> it.status == Status.REUSED)) {
      return Optional.empty();
    }
    Project project = projectCopy.project();
    Path source = project.buildFolder().resolve(project.root().relativize(file));
    Path library = Path.of(source + "o");
    long made = library.toFile().lastModified();
    // dune keeps the text that it compiled, and make goes by dates.
    boolean isCurrent =
        made > 0
            && Files.exists(source)
            && Files.mismatch(source, projectCopy.copyOf(file)) < 0
            && Stream.concat(Stream.of(file).filter(source::equals), inputs.stream())
                .allMatch(input -> input.toFile().lastModified() <= made);
    return isCurrent ? Optional.of(library) : Optional.empty();
  }
}
