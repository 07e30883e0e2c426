package proxima.app.mend;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import proxima.coq.source.Source;
import proxima.coq.source.Source.Edit;
import proxima.coq.wire.Wire;

/**
 * A file, and what one pass has found in it.
 *
 * @param entries in the order of the text
 */
public record MendedFile(Source original, List<Wire.Mended> entries) {
  /**
   * Returns the text that compiles: each proof mended or admitted, and each failed command blanked.
   */
  public Source working() {
    return with(entry -> true);
  }

  /** Returns the text with only these entries applied. */
  public Source with(Predicate<Wire.Mended> isApplied) {
    return original.with(
        entries.stream()
            .filter(isApplied)
            .map(it -> new Edit(it.start(), it.stop(), textOf(it)))
            .toList());
  }

  /** Returns the edits to the {@link #working} text that take these entries back. */
  public List<Edit> undoing(Predicate<Wire.Mended> isUndone) {
    List<Edit> edits = new ArrayList<>();
    int shift = 0;
    for (Wire.Mended entry : entries) {
      String old = original.text().substring(entry.start(), entry.stop());
      int start = entry.start() + shift;
      if (isUndone.test(entry)) {
        edits.add(new Edit(start, start + textOf(entry).length(), old));
      }
      shift += textOf(entry).length() - old.length();
    }
    return edits;
  }

  /**
   * Returns where a place of the {@link #working} text was. One inside an edit moves as little as
   * it can.
   */
  public int originalOffset(int offset) {
    int at = offset;
    for (Wire.Mended entry : entries) {
      if (at >= entry.start() + textOf(entry).length()) {
        at -= textOf(entry).length() - (entry.stop() - entry.start());
      } else if (at > entry.start()) {
        return Math.min(at, entry.stop());
      }
    }
    return at;
  }

  /** Returns whether the entry is for a whole proof, and not for a command or a {@code synth}. */
  public static boolean isProof(Wire.Mended entry) {
    return !entry.theorem().isEmpty() && entry.verdict() != Wire.Cure.REFRESHED;
  }

  private String textOf(Wire.Mended entry) {
    return entry.theorem().isEmpty()
        ? original.text().substring(entry.start(), entry.stop()).replaceAll("[^\n]", " ")
        : new String(entry.text(), ISO_8859_1);
  }
}
