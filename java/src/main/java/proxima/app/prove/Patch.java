package proxima.app.prove;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import proxima.coq.source.Source;
import proxima.support.AtomicFile;

/**
 * The change to one file.
 *
 * @param inputs the files with which it has been checked
 */
public record Patch(Path file, Source before, Source after, Set<Path> inputs) {
  private static final int CONTEXT_LINES = 3;
  private static final String IDENTITY = "unix:uid,gid,mode,nlink";
  private static final Set<PosixFilePermission> WRITING =
      PosixFilePermissions.fromString("-w--w--w-");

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

  /** Writes the change, and keeps the file's owner, its permissions and any link to it. */
  public void apply() throws IOException {
    if (!Files.exists(file) || !Source.read(file).equals(before)) {
      throw new IOException(
          file + " was edited meanwhile and is left alone; run the command again");
    }
    Path real = file.toRealPath();
    // root could write to it all the same.
    if (!Files.isWritable(real)
        || Collections.disjoint(Files.getPosixFilePermissions(real), WRITING)) {
      throw new IOException(
          file + " is read-only and is left alone; make it writable, and run the command again");
    }
    try (AtomicFile draft = new AtomicFile(real)) {
      Files.copy(real, draft.path(), StandardCopyOption.COPY_ATTRIBUTES);
      if (Files.readAttributes(real, IDENTITY)
          .equals(Files.readAttributes(draft.path(), IDENTITY))) {
        Files.write(draft.path(), after.bytes());
        draft.publishDurably();
      } else {
        overwrite(real);
      }
    } catch (IOException e) {
      throw new IOException(
          "cannot write " + file + "; check its folder's permissions and space", e);
    }
  }

  /**
   * A new file could not have this one's owner or its other names. A full disk must lose nothing.
   */
  private void overwrite(Path real) throws IOException {
    try (RandomAccessFile out = new RandomAccessFile(real.toFile(), "rwd")) {
      try {
        out.write(after.bytes());
        out.setLength(after.text().length());
      } catch (IOException e) {
        out.seek(0);
        out.write(before.bytes());
        out.setLength(before.text().length());
        throw e;
      }
    }
  }
}
