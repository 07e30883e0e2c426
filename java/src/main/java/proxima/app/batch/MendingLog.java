package proxima.app.batch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import proxima.coq.wire.MalformedMessageException;
import proxima.coq.wire.Wire;
import proxima.support.AtomicFile;

/**
 * What the plugin has found in one file, as a line of hexadecimal for each {@code Mended} message.
 */
public record MendingLog(Path file) {
  private static final String RENAMES = "renames";

  public static MendingLog of(Path folder, WorkUnit unit) {
    return new MendingLog(folder.resolve(unit.id() + ".mended"));
  }

  /**
   * Returns the log in which the files of one run tell each other of the renames that have worked.
   */
  public static MendingLog ofRenames(Path folder) {
    return new MendingLog(folder.resolve(RENAMES));
  }

  /** Returns the last entry for each place, in the order of the text. */
  public List<Wire.Mended> entries() throws IOException {
    SortedMap<Integer, Wire.Mended> last = new TreeMap<>();
    all().stream()
        .filter(it -> it.verdict() != Wire.Cure.FINISHED)
        .forEach(it -> last.put(it.start(), it));
    return List.copyOf(last.values());
  }

  List<Wire.Mended> all() throws IOException {
    try {
      return wholeLines().lines().map(MendingLog::decode).toList();
    } catch (IllegalArgumentException | MalformedMessageException e) {
      throw new IOException(file + " is damaged; delete it, and its work is done again", e);
    }
  }

  static Wire.Mended decode(String line) {
    return Wire.decodeMended(HexFormat.of().parseHex(line));
  }

  /** Creates the file, or drops a last line that a kill has cut short. */
  void prepare() throws IOException {
    AtomicFile.write(file, wholeLines().getBytes(ISO_8859_1));
  }

  void append(String line) throws IOException {
    Files.writeString(file, line + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
  }

  private String wholeLines() throws IOException {
    String text = Files.exists(file) ? Files.readString(file, ISO_8859_1) : "";
    return text.substring(0, text.lastIndexOf('\n') + 1);
  }

  /** Returns the entry with another verdict, and without the renames and gaps of the old one. */
  public static Wire.Mended overruled(Wire.Mended entry, Wire.Cure verdict, String note) {
    return new Wire.Mended(
        verdict,
        entry.theorem(),
        entry.statement(),
        entry.start(),
        entry.stop(),
        entry.text(),
        entry.error(),
        entry.errorAt(),
        0,
        List.of(),
        List.of(),
        note,
        entry.infersVariables(),
        entry.usage());
  }
}
