package proxima.app.prove;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import proxima.coq.source.Source;
import proxima.support.AtomicFile;

/** The change to one file. */
public record Patch(Path file, Source before, Source after) {
  private static final int CONTEXT_LINES = 3;

  /**
   * Returns a unified diff that {@code patch -p1} and {@code git apply} take in the project's
   * folder.
   */
  public byte[] diff(Path root) {
    List<String> old = lines(before);
    List<String> all =
        UnifiedDiffUtils.generateUnifiedDiff(
            "", "", old, DiffUtils.diff(old, lines(after)), CONTEXT_LINES);
    String name = Source.encode(root.relativize(file).toString());
    name += name.contains(" ") ? "\t" : "";
    StringBuilder diff = new StringBuilder("--- a/" + name + "\n+++ b/" + name + "\n");
    for (String line : all.subList(2, all.size())) {
      diff.append(line);
      if (!line.endsWith("\n")) {
        diff.append(line.startsWith("@@") ? "\n" : "\n\\ No newline at end of file\n");
      }
    }
    return new Source(diff.toString()).bytes();
  }

  private static List<String> lines(Source source) {
    return List.of(source.text().split("(?<=\n)(?=(?s:.))", -1));
  }

  /** Writes the change, and keeps the file's permissions and any link to it. */
  public void apply() throws IOException {
    if (!Files.exists(file) || !Source.read(file).equals(before)) {
      throw new IOException(
          file + " was edited meanwhile and is left alone; run the command again");
    }
    Path real = file.toRealPath();
    try (AtomicFile draft = new AtomicFile(real)) {
      Files.write(draft.path(), after.bytes());
      Files.setPosixFilePermissions(draft.path(), Files.getPosixFilePermissions(real));
      draft.publishDurably();
    } catch (IOException e) {
      throw new IOException(
          "cannot write " + file + "; check its folder's permissions and space", e);
    }
  }
}
