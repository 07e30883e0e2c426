package proxima.knowledge.learn;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import proxima.coq.wire.MalformedMessageException;
import proxima.coq.wire.Wire;
import proxima.knowledge.library.Library;
import proxima.knowledge.store.CacheFolder;
import proxima.knowledge.store.LibraryKey;

/** Stores what Coq has reported about each library, so that an extraction can resume. */
public final class Transcripts {
  /**
   * A library's proofs, and its definitions from one proof to the next.
   *
   * @param loads in the order of loading, without itself
   */
  public record Transcript(
      String library, List<String> loads, List<byte[]> proofs, List<Wire.Described> definitions) {
    /** Returns false for a transcript from a release that did not print goals. */
    boolean hasPrintedGoals() {
      return proofs.isEmpty() || !Wire.decodeProof(proofs.get(0)).printedGoals().isEmpty();
    }
  }

  private final CacheFolder replayed;
  private final CacheFolder described;
  private final FoundProofs found;

  /** The transcript of a library that has found proofs is kept apart from its plain one. */
  public Transcripts(Path folder, FoundProofs found) {
    this.found = found;
    replayed = new CacheFolder(folder, ".replayed");
    described = new CacheFolder(folder, ".described");
  }

  void write(Library library, boolean withProofs, Replayer.Recorded recorded) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(
          Wire.encodeTranscript(
              new Wire.Transcript(recorded.recording(), recorded.descriptions())));
    }
    (withProofs ? replayed : described).write(key(library, withProofs), bytes.toByteArray());
  }

  FoundProofs found() {
    return found;
  }

  private LibraryKey key(Library library, boolean withProofs) throws IOException {
    LibraryKey plain = library.key();
    return withProofs
        ? new LibraryKey(plain.name(), plain.digest() + found.digest(library))
        : plain;
  }

  /**
   * Returns nothing if the transcript is missing, damaged or of another version. It is then made
   * again.
   */
  public Optional<Transcript> read(Library library, boolean withProofs) throws IOException {
    Path file = (withProofs ? replayed : described).fileOf(key(library, withProofs));
    try (InputStream in = new GZIPInputStream(Files.newInputStream(file), 1 << 16)) {
      Wire.Transcript stored = Wire.decodeTranscript(in.readAllBytes());
      Wire.Recording recording = Wire.decodeRecording(stored.recording());
      Wire.Descriptions descriptions = Wire.decodeDescriptions(stored.descriptions());
      if (recording.version() != Wire.RECORDING_VERSION
          || descriptions.version() != Wire.DESCRIPTIONS_VERSION) {
        return Optional.empty();
      }
      String name = library.name();
      return Optional.of(
          new Transcript(
              name,
              recording.loads().stream()
                  .filter(load -> !load.equals(name) && !load.startsWith("Proxima."))
                  .toList(),
              recording.proofs(),
              descriptions.parts().stream().filter(part -> part.library().equals(name)).toList()));
    } catch (IOException | MalformedMessageException e) {
      return Optional.empty();
    }
  }
}
