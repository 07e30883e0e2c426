package proxima.neural.torch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Makes files that are whole, and on which libtorch fails. */
public final class EditedArchive {
  private EditedArchive() {}

  /** Edits the entries whose names end so. */
  public static void rewrite(Path archive, String suffix, UnaryOperator<String> edit)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    boolean hasChanged = false;
    try (ZipFile in = new ZipFile(archive.toFile());
        ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (ZipEntry entry : Collections.list(in.entries())) {
        String old = new String(in.getInputStream(entry).readAllBytes(), ISO_8859_1);
        String content = entry.getName().endsWith(suffix) ? edit.apply(old) : old;
        hasChanged |= !content.equals(old);
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write(content.getBytes(ISO_8859_1));
      }
    }
    assertTrue(hasChanged, "the edit changed nothing");
    Files.write(archive, bytes.toByteArray());
  }
}
