package proxima.knowledge.store;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import proxima.support.AtomicFile;
import proxima.support.StandardFolders;

/**
 * A folder with a file for each library, which several processes may write at once without locks.
 */
public record CacheFolder(Path path, String suffix) {
  private static final int MAX_STEM = 180; // file systems allow 255 bytes
  private static final long DAY_MILLIS = 24 * 60 * 60 * 1000L;

  /** What nobody has used for this long is swept from the cache. */
  public static final long UNUSED_MILLIS = 30 * DAY_MILLIS;

  public Path fileOf(LibraryKey key) {
    return path.resolve(stem(key.name()) + key.digest() + suffix);
  }

  /** Returns a test of whether the folder now has a file for some build of a library. */
  public Predicate<String> listing() {
    Set<String> stems = new HashSet<>();
    String[] names = path.toFile().list();
    for (String name : names == null ? new String[0] : names) {
      if (name.endsWith(suffix)) {
        stems.add(name.substring(0, name.lastIndexOf('-') + 1));
      }
    }
    return library -> stems.contains(stem(library));
  }

  /** Readers see the old file or the new one, never a part. */
  public void write(LibraryKey key, byte[] content) throws IOException {
    StandardFolders.protectCache(path);
    AtomicFile.write(fileOf(key), content);
    sweep(stem(key.name()));
  }

  /**
   * Tests the folder by writing to it, since permissions say nothing of a read-only or full disk.
   */
  void probe() throws IOException {
    StandardFolders.protectCache(path);
    Files.createDirectories(path);
    Files.delete(Files.createTempFile(path, suffix + ".", AtomicFile.SUFFIX));
  }

  /** Access times are often switched off, so the modification time records use, to the day. */
  public void markUsed(LibraryKey key) {
    File file = fileOf(key).toFile();
    if (age(file) > DAY_MILLIS) {
      file.setLastModified(System.currentTimeMillis());
    }
  }

  /** Deletes what killed writers left, and builds of this library that nobody uses any more. */
  private void sweep(String stem) {
    String[] names = path.toFile().list();
    for (String name : names == null ? new String[0] : names) {
      File file = new File(path.toFile(), name);
      boolean isDraft = name.endsWith(AtomicFile.SUFFIX) && name.contains(suffix + ".");
      boolean isBuild = name.startsWith(stem) && name.endsWith(suffix);
      if ((isDraft && age(file) > DAY_MILLIS) || (isBuild && age(file) > UNUSED_MILLIS)) {
        file.delete();
      }
    }
  }

  /** Deletes the folders beside this one in which nothing has been used for as long. */
  public void sweepSiblings() {
    File own = path.toFile();
    File[] siblings = own.getAbsoluteFile().getParentFile().listFiles();
    for (File sibling : siblings == null ? new File[0] : siblings) {
      File[] files = sibling.equals(own.getAbsoluteFile()) ? null : sibling.listFiles();
      if (files != null
          && files.length > 0
          && Stream.of(files)
              .allMatch(it -> it.getName().contains(suffix) && age(it) > UNUSED_MILLIS)) {
        Stream.of(files).forEach(File::delete);
        sibling.delete();
      }
    }
  }

  private static long age(File file) {
    return System.currentTimeMillis() - file.lastModified();
  }

  /** File names are kept to ASCII, since Java cannot name other files in the C locale. */
  private static String stem(String name) {
    StringBuilder stem = new StringBuilder();
    for (int i = 0; i < name.length() && stem.length() < MAX_STEM; i++) {
      char c = name.charAt(i);
      if (c == '.' || c == '_' || (c < 128 && Character.isLetterOrDigit(c))) {
        stem.append(c);
      } else {
        stem.append('%').append(Integer.toHexString(c));
      }
    }
    return stem.append('-').toString();
  }
}
