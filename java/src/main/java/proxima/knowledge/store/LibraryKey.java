package proxima.knowledge.store;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import proxima.coq.wire.Wire;

/** One build of a library: its logical name, and a digest of its {@code .vo} file. */
public record LibraryKey(String name, String digest) {
  private static final int VO_MAGIC = 0x436F7121; // "Coq!"
  private static final int VO_HEADER_BYTES = 16;
  private static final int VO_TABLE_POSITION = 8;
  private static final int MAX_TABLE_BYTES = 1 << 16;

  /**
   * Digests the table at the end of the file. It holds the MD5 of each segment, so it stands for
   * the whole file at the cost of two small reads.
   */
  public static LibraryKey of(String name, Path vo) throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(vo.toFile(), "r")) {
      long length = file.length();
      ByteBuffer header = ByteBuffer.allocate(VO_HEADER_BYTES);
      if (length >= VO_HEADER_BYTES) {
        file.readFully(header.array());
      }
      long position = header.getLong(VO_TABLE_POSITION);
      if (header.getInt(0) != VO_MAGIC
          || position < Math.max(VO_HEADER_BYTES, length - MAX_TABLE_BYTES)
          || position >= length) {
        throw new IOException(vo + " is not a complete .vo file; compile it again");
      }
      byte[] table = new byte[(int) (length - position)];
      file.seek(position);
      file.readFully(table);
      return ofTable(name, table);
    }
  }

  /** Returns null if the file has gone since Coq loaded it. */
  public static @Nullable LibraryKey of(Wire.Library library) {
    if (library.path().isEmpty()) {
      return library.segments().length == 0 ? null : ofTable(library.name(), library.segments());
    }
    try {
      return of(library.name(), Path.of(library.path()));
    } catch (IOException | InvalidPathException e) {
      return null;
    }
  }

  /** Returns whether what Coq describes of a library is sure to be what its key stands for. */
  public static boolean matchesLoaded(Wire.Library library) {
    return library.rebuilt() == 0;
  }

  /** Returns a text that changes whenever a loaded library's key may have. It reads no file. */
  public static String stamp(Wire.Library library) {
    String path = library.path();
    long build = path.isEmpty() ? fnv1a(library.segments()) : new File(path).lastModified();
    return library.name() + " " + build + " " + library.rebuilt() + " " + path;
  }

  private static LibraryKey ofTable(String name, byte[] table) {
    return new LibraryKey(name, Long.toHexString(fnv1a(table)));
  }

  /** A MessageDigest would take longer to load than 500 of these take to run. */
  private static long fnv1a(byte[] bytes) {
    long hash = 0xcbf29ce484222325L;
    for (byte b : bytes) {
      hash = (hash ^ (b & 0xff)) * 0x100000001b3L;
    }
    return hash;
  }

  // A record's own equals and hashCode link through invokedynamic, which is slow in a cold JVM.

  @Override
  public boolean equals(Object other) {
    return other instanceof LibraryKey key && name.equals(key.name) && digest.equals(key.digest);
  }

  @Override
  public int hashCode() {
    return 31 * name.hashCode() + digest.hashCode();
  }
}
