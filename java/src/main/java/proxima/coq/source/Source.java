package proxima.coq.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A file with one character for each byte, so that an edit leaves any encoding as it is. */
public record Source(String text) {
  private static final int LARGEST_BYTES = 64 << 20;
  private static final String BYTE_ORDER_MARK = "\u00EF\u00BB\u00BF";

  /** Puts {@code text}, which has a character for each byte, in place of a range. */
  public record Edit(int start, int end, String text) {
    public static Edit insertion(int offset, String text) {
      return new Edit(offset, offset, text);
    }
  }

  public static Source read(Path file) throws IOException {
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      throw new IOException("cannot read " + file + "; check its path and permissions");
    }
    if (Files.size(file) > LARGEST_BYTES) {
      throw new IOException(file + " is larger than 64 MB; split it, or leave it out");
    }
    return new Source(Files.readString(file, ISO_8859_1));
  }

  public static String encode(String unicode) {
    return new String(unicode.getBytes(UTF_8), ISO_8859_1);
  }

  public static String decode(String bytes) {
    return new String(bytes.getBytes(ISO_8859_1), UTF_8);
  }

  public byte[] bytes() {
    return text.getBytes(ISO_8859_1);
  }

  /** The edits must not overlap. */
  public Source with(List<Edit> edits) {
    StringBuilder result = new StringBuilder();
    int copied = 0;
    for (Edit edit : edits.stream().sorted(Comparator.comparingInt(Edit::start)).toList()) {
      result.append(text, copied, edit.start).append(edit.text);
      copied = edit.end;
    }
    return new Source(result.append(text, copied, text.length()).toString());
  }

  public Source withoutByteOrderMark() {
    return text.startsWith(BYTE_ORDER_MARK)
        ? new Source(text.substring(BYTE_ORDER_MARK.length()))
        : this;
  }

  public Source upTo(int end) {
    return new Source(text.substring(0, end));
  }

  /** Returns how many lines end between two offsets. */
  int lineEnds(int start, int end) {
    return (int) text.substring(start, end).chars().filter(c -> c == '\n').count();
  }

  /** Returns the number of the line that an offset is on, from 1. */
  public int line(int offset) {
    return 1 + lineEnds(0, offset);
  }

  /** Counts characters from 1. */
  public int column(int offset) {
    return 1 + decode(new Source(lineBefore(offset)).withoutByteOrderMark().text).length();
  }

  /** Returns the contents of its string literals. */
  public List<String> strings() {
    String code = CommentBlanker.of(text);
    List<String> strings = new ArrayList<>();
    for (int open = code.indexOf('"'); open >= 0; ) {
      int close = code.indexOf('"', open + 1);
      if (close < 0) {
        break;
      }
      strings.add(decode(text.substring(open + 1, close)));
      open = code.indexOf('"', close + 1);
    }
    return strings;
  }

  /** Returns what stands on a line before this offset. */
  public String lineBefore(int offset) {
    return text.substring(text.lastIndexOf('\n', offset - 1) + 1, offset);
  }

  /** Returns the line ending before this offset, or the file's first if there is none before it. */
  public String lineEnding(int offset) {
    int end = Math.max(text.lastIndexOf('\n', offset), text.indexOf('\n'));
    return end > 0 && text.charAt(end - 1) == '\r' ? "\r\n" : "\n";
  }
}
