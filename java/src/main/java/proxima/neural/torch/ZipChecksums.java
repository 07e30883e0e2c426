package proxima.neural.torch;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Verifies the checksums of libtorch's zip archives, which neither libtorch nor ZipFile does. */
public final class ZipChecksums {
  private ZipChecksums() {}

  /** Returns whether a file is an archive, and holds the bytes that were written to it. */
  public static boolean isWhole(Path path) throws IOException {
    try (ZipFile zip = new ZipFile(path.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        verify(zip, entry);
      }
      return true;
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      return false;
    }
  }

  public static void verify(ZipFile zip, ZipEntry entry) throws IOException {
    CRC32 sum = new CRC32();
    byte[] buffer = new byte[1 << 16];
    try (InputStream content = zip.getInputStream(entry)) {
      for (int read = 0; read >= 0; read = content.read(buffer)) {
        sum.update(buffer, 0, read);
      }
    }
    if (sum.getValue() != entry.getCrc()) {
      throw new ZipException(entry.getName());
    }
  }
}
