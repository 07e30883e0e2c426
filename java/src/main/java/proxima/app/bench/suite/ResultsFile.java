package proxima.app.bench.suite;

import com.google.gson.JsonParseException;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import proxima.support.BadRequestException;

/**
 * The rows of a run, for a report. They are read one at a time, as there may be millions.
 *
 * @param label goes after each solver's name
 * @param seconds a proof that took longer does not count
 */
public record ResultsFile(Path file, String label, int seconds) {
  private static final String FILE = "results.jsonl";

  public interface Sink {
    void accept(ResultRow row) throws IOException;
  }

  public static ResultsFile own(Path folder, int seconds) {
    return new ResultsFile(folder.resolve(FILE), "", seconds);
  }

  /** Opens all the results of a run, whatever its limit. */
  static ResultsFile ofFinishedRun(Path folder) throws BadRequestException {
    return new ResultsFile(finishedIn(folder), "", Integer.MAX_VALUE);
  }

  private static Path finishedIn(Path folder) throws BadRequestException {
    if (!Files.isRegularFile(folder.resolve(FILE))) {
      throw new BadRequestException(
          "%s has no %s; give the --out of a run that has ended".formatted(folder, FILE));
    }
    return folder.resolve(FILE);
  }

  /** Opens the results of another run, which must have had this suite and at least this limit. */
  public static ResultsFile earlier(Path folder, Suite suite, int seconds)
      throws IOException, BadRequestException {
    ResultsFile results =
        new ResultsFile(
            finishedIn(folder), " (" + folder.toRealPath().getFileName() + ")", seconds);
    Map<String, Integer> matching = new HashMap<>();
    int size = suite.theorems().size();
    results.forEach(
        row -> {
          int place = matching.getOrDefault(row.solver(), 0);
          boolean fits =
              row.limit() == seconds
                  && place >= 0
                  && place < size
                  && row.theorem().equals(suite.theorems().get(place));
          matching.put(row.solver(), fits ? place + 1 : -1);
        });
    if (matching.isEmpty() || matching.values().stream().anyMatch(count -> count != size)) {
      throw new BadRequestException(
          "%s had other theorems or a shorter limit; run with its suite.tsv and its --seconds"
              .formatted(folder));
    }
    return results;
  }

  public void forEach(Sink sink) throws IOException {
    try (BufferedReader lines = Files.newBufferedReader(file)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (line.isBlank()) {
          continue;
        }
        ResultRow row = ResultRow.parse(line);
        if (row != null && row.version() > ResultRow.VERSION) {
          throw new IOException(file + " was written by a newer Proxima; upgrade to read it");
        } else if (row == null || !row.isWhole()) {
          throw new JsonParseException("a field is missing");
        }
        sink.accept(row.shownAs(row.solver() + label, seconds));
      }
    } catch (JsonParseException | CharacterCodingException e) {
      throw new IOException(file + " is damaged; repeat its command, which writes it again", e);
    }
  }
}
