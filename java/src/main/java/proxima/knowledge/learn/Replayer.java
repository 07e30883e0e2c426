package proxima.knowledge.learn;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import proxima.coq.release.Release;
import proxima.coq.source.Source;
import proxima.coq.toolchain.Coqc;
import proxima.coq.wire.MalformedMessageException;
import proxima.coq.wire.Wire;
import proxima.knowledge.library.Library;
import proxima.knowledge.library.LoadPath;
import proxima.knowledge.library.Mapping;

/**
 * Compiles a copy of a library's source, under its own name and against the installed {@code .vo}
 * files, with the recorder loaded. So no library waits for another, and none is changed.
 */
public final class Replayer {
  private static final String PROBE = "ProximaProbe.v";
  private static final Duration PLUGIN_LIMIT = Duration.ofMinutes(1);

  private final Coqc coqc;
  private final Map<String, String> searchPaths;
  private final List<String> givenFolders;
  private final List<String> commonFlags = new ArrayList<>();
  private final Duration limit;

  /** These recordings were found in compiled libraries, and have not been asked for yet. */
  private final Map<String, byte[]> carried = new ConcurrentHashMap<>();

  sealed interface Output {}

  record Recorded(byte[] recording, byte[] descriptions) implements Output {}

  record Failed(String reason, boolean timedOut) implements Output {}

  public Replayer(
      Coqc coqc,
      Map<String, String> searchPaths,
      LoadPath loadPath,
      List<String> coqFlags,
      Duration limit) {
    this.coqc = coqc;
    this.searchPaths = Map.copyOf(searchPaths);
    this.limit = limit;
    givenFolders = loadPath.flags();
    commonFlags.addAll(coqFlags);
    commonFlags.addAll(List.of("-rfrom", "Proxima", "Plugin"));
  }

  /** Fails once, and at the start, if {@code coqc} cannot load the recorder. */
  void checkRecorder() throws IOException, InterruptedException {
    if (probe(List.of(), false, PLUGIN_LIMIT) instanceof Failed failed) {
      throw new IOException(
          "coqc cannot run the recorder; check any --coq-flag, and run `proxima doctor`\n"
              + failed.reason());
    }
  }

  Output replay(Library library, boolean describes) throws IOException, InterruptedException {
    return replay(library, describes, List.of());
  }

  Output replay(Library library, boolean describes, List<Source.Edit> edits)
      throws IOException, InterruptedException {
    if (!Files.isReadable(library.source())) {
      return new Failed(
          "cannot read its source " + library.source() + "; install the sources", false);
    }
    byte[] text =
        new Source(Files.readString(library.source(), StandardCharsets.ISO_8859_1))
            .with(edits)
            .bytes();
    Optional<Mapping> ownPackage = library.ownPackage();
    Output first =
        replay(library, text, ownPackage.map(Mapping::flags).orElse(List.of()), describes);
    // Since Coq 8.20 the recorder itself loads this library, which holds no proof.
    if (first instanceof Failed && Release.withinStandard(library.name()).equals("Init.Ltac")) {
      return probe(List.of(library.name()), describes, limit);
    }
    // In a package built with -Q, -R can make a short name mean the package's own library.
    if (first instanceof Failed failed
        && !failed.timedOut()
        && ownPackage.isPresent()
        && replay(library, text, List.of(), describes) instanceof Recorded second) {
      return second;
    }
    return first;
  }

  private Output replay(Library library, byte[] text, List<String> packageFlags, boolean describes)
      throws IOException, InterruptedException {
    Path source = library.source();
    try (Coqc.Scratch scratch = coqc.scratch(source.getFileName().toString(), text)) {
      List<String> flags = new ArrayList<>(packageFlags);
      if (Release.isInPrelude(library.name())) {
        flags.add("-noinit");
      }
      // A user's folder may hide a short name of the standard library, which needs nothing from it.
      if (library.mapping().kind() != Mapping.Kind.INSTALLED
          || !Release.isStandard(library.name())) {
        flags.addAll(givenFolders);
      }
      flags.addAll(commonFlags);
      flags.addAll(scratch.mappedTo(library.qualifier()));
      return record(scratch, source, flags, describes ? "" : null, limit);
    }
  }

  /**
   * Returns the recording in a library that was compiled with Proxima. Coq gives those of all that
   * it loads.
   */
  Optional<byte[]> recordingIn(Library library) throws IOException, InterruptedException {
    if (!carried.containsKey(library.name())
        && Files.readString(library.vo(), StandardCharsets.ISO_8859_1).contains("Proxima")) {
      try (Coqc.Scratch scratch = requiring(List.of(library.name()))) {
        Path folder = Files.createDirectory(scratch.folder().resolve("recordings"));
        Map<String, String> environment = new HashMap<>(searchPaths);
        environment.put("PROXIMA_EXPORT_LOADED", folder.toString());
        if (scratch.compile(probeFlags(), environment, limit).succeeded()) {
          keepRecordings(folder);
        }
      }
    }
    return Optional.ofNullable(carried.remove(library.name()));
  }

  private void keepRecordings(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        byte[] recording = Files.readAllBytes(file);
        Wire.Recording decoded = Wire.decodeRecording(recording);
        if (decoded.version() == Wire.RECORDING_VERSION) {
          carried.put(decoded.library(), recording);
        }
      }
    } catch (MalformedMessageException e) {
      // A library whose recording is damaged, or was not reached, is replayed instead.
    }
  }

  /**
   * Returns what a library loads, without replaying its source. Returns nothing if it cannot be
   * loaded.
   */
  public List<String> loads(Library library) throws IOException, InterruptedException {
    return probe(List.of(library.name()), false, limit) instanceof Recorded recorded
        ? Wire.decodeRecording(recorded.recording()).loads()
        : List.of();
  }

  /** Loads compiled libraries and takes their definitions. This needs no source. */
  Output describe(List<String> libraries) throws IOException, InterruptedException {
    return probe(libraries, true, limit);
  }

  /** Returns what {@link #describe} finds, by library. */
  public Map<String, Wire.Described> definitions(List<String> libraries)
      throws IOException, InterruptedException {
    Map<String, Wire.Described> found = new HashMap<>();
    for (Wire.Described part :
        Wire.decodeDescriptions(outputOf(describe(libraries)).descriptions()).parts()) {
      found.put(part.library(), part);
    }
    return found;
  }

  public Wire.Recording proofs(Library library) throws IOException, InterruptedException {
    return Wire.decodeRecording(outputOf(replay(library, false)).recording());
  }

  private static Recorded outputOf(Output replay) throws IOException {
    if (replay instanceof Failed failed) {
      throw new IOException(failed.reason());
    }
    return (Recorded) replay;
  }

  private Output probe(List<String> libraries, boolean describes, Duration limit)
      throws IOException, InterruptedException {
    try (Coqc.Scratch scratch = requiring(libraries)) {
      String described = describes ? String.join(" ", libraries) : null;
      return record(scratch, Path.of(PROBE), probeFlags(), described, limit);
    }
  }

  /** Writes a file that only loads these libraries. */
  private Coqc.Scratch requiring(List<String> libraries) throws IOException, InterruptedException {
    String source = libraries.stream().map(name -> "Require " + name + ".\n").collect(joining());
    return coqc.scratch(PROBE, source.getBytes(StandardCharsets.UTF_8));
  }

  private List<String> probeFlags() {
    return Stream.of(givenFolders, commonFlags, List.of("-noinit")).flatMap(List::stream).toList();
  }

  /** {@code described} names the loaded libraries to describe, or is null for no descriptions. */
  private Output record(
      Coqc.Scratch scratch,
      Path original,
      List<String> flags,
      @Nullable String described,
      Duration limit)
      throws IOException, InterruptedException {
    Path export = scratch.folder().resolve("recording.bin");
    Path descriptions = scratch.folder().resolve("descriptions.bin");
    Map<String, String> environment = new HashMap<>(searchPaths);
    environment.put("PROXIMA_EXPORT", export.toString());
    if (described != null) {
      environment.put("PROXIMA_PRINT_GOALS", "yes");
      environment.put("PROXIMA_DESCRIBE", descriptions.toString());
      environment.put("PROXIMA_DESCRIBE_LIBRARIES", described);
    }
    Coqc.Result result = scratch.compile(flags, environment, limit);
    return switch (result.ending()) {
      case TIMED_OUT ->
          new Failed("it ran past the limit of " + limit.toSeconds() + " s; raise --timeout", true);
      case FAILED ->
          new Failed(
              result.error().replace(scratch.source().toString(), original.toString()), false);
      case SUCCEEDED ->
          Files.exists(export)
              ? new Recorded(
                  Files.readAllBytes(export),
                  described == null ? new byte[0] : Files.readAllBytes(descriptions))
              : new Failed("the plugin wrote no recording; run `proxima doctor`", false);
    };
  }
}
