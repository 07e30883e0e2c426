package proxima.support;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.Set;
import java.util.stream.Stream;

/** Makes and deletes the folders in which Proxima keeps its own files. */
public final class Folders {
  private static final Set<PosixFilePermission> OWNER_ONLY =
      PosixFilePermissions.fromString("rwx------");

  private Folders() {}

  /** Makes a folder that only its user can enter, or closes the one that is there to others. */
  public static Path createPrivate(Path folder) throws IOException {
    Files.createDirectories(folder);
    Set<PosixFilePermission> permissions = Files.getPosixFilePermissions(folder);
    if (permissions.retainAll(OWNER_ONLY)) {
      try {
        Files.setPosixFilePermissions(folder, permissions);
      } catch (FileSystemException e) {
        // Another user has made it to be shared, or its file system has no permissions.
      }
    }
    return folder;
  }

  /** Deletes a folder with all that it holds. It follows no link. */
  public static void delete(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(file);
      }
    }
  }
}
