package proxima.project;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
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
import proxima.graph.Hashing;
import proxima.learn.BadRequestException;
import proxima.learn.LoadPath;
import proxima.learn.Mapping;
import proxima.source.Source;
import proxima.store.Draft;
import proxima.toolchain.Coqc;
import proxima.toolchain.Futures;
import proxima.toolchain.Installation;
import proxima.toolchain.Meter;
import proxima.toolchain.Terminal;

/** Compiles a {@link Mirror} in dependency order. A file whose inputs are unchanged is skipped. */
public final class Build {
  /** The flags with which the files record their proofs. */
  public static final List<String> RECORDING = List.of("-rifrom", "Proxima", "Synth");

  /** How {@code coqc} is run. */
  public record Tools(Coqc coqc, Map<String, String> environment, Duration limit, int jobs) {
    /** With the variables that Coq inherits. */
    Map<String, String> wholeEnvironment() {
      Map<String, String> whole = new HashMap<>(System.getenv());
      whole.putAll(environment);
      return whole;
    }

    public LoadPath loadPath(List<Mapping> given)
        throws IOException, InterruptedException, BadRequestException {
      return new LoadPath(coqc.release(), coqc.libraryFolder(), wholeEnvironment(), given);
    }
  }

  /**
   * What became of a file.
   *
   * @param key changes with its text, its flags and all that it needs
   * @param error Coq's message, or empty
   * @param isBlocked whether a file that it needs has failed
   */
  public record Built(String key, String error, boolean isBlocked) {
    public boolean isCompiled() {
      return error.isEmpty() && !isBlocked;
    }
  }

  private final Mirror mirror;
  private final Tools tools;
  private final List<String> moreFlags;
  private final Map<Path, CompletableFuture<Built>> started = new LinkedHashMap<>();
  private final Set<Path> entered = new HashSet<>();

  private Build(Mirror mirror, Tools tools, List<String> moreFlags) {
    this.mirror = mirror;
    this.tools = tools;
    this.moreFlags = moreFlags;
  }

  /** Builds these files and what they need. Each result comes after those that it needs. */
  public static Map<Path, Built> run(
      Mirror mirror, List<Path> files, Tools tools, List<String> moreFlags, String task)
      throws IOException, InterruptedException {
    Build build = new Build(mirror, tools, moreFlags);
    ExecutorService threads = Executors.newFixedThreadPool(tools.jobs);
    try (Meter meter = new Meter(task, "files")) {
      for (Path file : files) {
        build.start(file, threads, meter);
      }
      Map<Path, Built> results = new LinkedHashMap<>();
      for (var entry : build.started.entrySet()) {
        results.put(entry.getKey(), Futures.await(entry.getValue()));
      }
      return results;
    } finally {
      threads.shutdownNow();
    }
  }

  /** Names the files that did not compile, and returns whether there are any. */
  public static boolean complain(Map<Path, Built> files, Path root) {
    files.forEach(
        (file, built) -> {
          if (built.isBlocked) {
            Terminal.say(
                root.relativize(file) + ": skipped, as a file that it needs does not compile");
          } else if (!built.isCompiled()) {
            Terminal.say(
                root.relativize(file)
                    + ": does not compile\n"
                    + built.error.indent(2).stripTrailing());
          }
        });
    return !files.values().stream().allMatch(Built::isCompiled);
  }

  /** In a cycle, one file starts without what it needs, and Coq says so. */
  private void start(Path file, ExecutorService threads, Meter meter)
      throws IOException, InterruptedException {
    if (!entered.add(file)) {
      return;
    }
    List<CompletableFuture<Built>> needs = new ArrayList<>();
    List<Path> inputs = new ArrayList<>();
    for (Path needed : mirror.needs(file)) {
      Path source = Mirror.sourceOf(needed);
      if (!source.equals(needed) && mirror.has(source)) {
        start(source, threads, meter);
        Optional.ofNullable(started.get(source)).ifPresent(needs::add);
      } else {
        inputs.add(needed);
      }
    }
    meter.expect(1);
    started.put(
        file,
        CompletableFuture.allOf(needs.toArray(CompletableFuture<?>[]::new))
            .thenApplyAsync(
                ready -> Futures.unchecked(() -> compile(file, needs, inputs, meter)), threads));
  }

  private Built compile(
      Path file, List<CompletableFuture<Built>> needs, List<Path> inputs, Meter meter)
      throws IOException, InterruptedException {
    try {
      List<Built> needed = needs.stream().map(CompletableFuture::join).toList();
      return needed.stream().allMatch(Built::isCompiled)
          ? compile(file, needed, inputs)
          : new Built("", "", true);
    } finally {
      meter.advance(1);
    }
  }

  private Built compile(Path file, List<Built> needed, List<Path> inputs)
      throws IOException, InterruptedException {
    Path copy = mirror.copyOf(file);
    List<String> flags = new ArrayList<>(mirror.flags(file));
    flags.addAll(moreFlags);
    StringBuilder all = new StringBuilder(Source.read(copy).text()).append(flags).append(needed);
    all.append(Installation.running().build());
    for (Path input : inputs) {
      File stored = mirror.copyOf(input).toFile();
      all.append(stored).append(stored.lastModified()).append(stored.length());
    }
    String key = Long.toHexString(Hashing.of(all.toString()));
    Path stamp = Path.of(copy + ".built");
    if (Files.exists(stamp)
        && Files.exists(Path.of(copy + "o"))
        && Files.readString(stamp).equals(key)) {
      return new Built(key, "", false);
    }
    Files.deleteIfExists(stamp);
    Coqc.Result result =
        tools.coqc.compile(mirror.folder(), copy, flags, tools.environment, tools.limit);
    if (result.succeeded()) {
      Draft.write(stamp, key.getBytes(StandardCharsets.UTF_8));
      return new Built(key, "", false);
    }
    String error =
        result.ending() == Coqc.Ending.TIMED_OUT
            ? "It ran past the limit of " + tools.limit.toSeconds() + " s; raise --timeout."
            : mirror.inUsersTerms(result.error());
    return new Built(key, error, false);
  }
}
