package proxima.app.batch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.Stream;
import proxima.knowledge.store.CacheFolder;
import proxima.support.Folders;
import proxima.support.StandardFolders;

/**
 * The folder in which a run keeps what it needs to resume. One run uses it at a time, and only its
 * user can enter the subfolders.
 */
public final class Workspace implements AutoCloseable {
  private static final String LOCK = "lock";

  private final Path folder;
  private final FileChannel lock;

  public Workspace(Path folder) throws IOException {
    this.folder = folder.toAbsolutePath().normalize();
    try {
      StandardFolders.protectCache(this.folder);
      Files.createDirectories(folder);
      lock =
          FileChannel.open(
              folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    } catch (IOException e) {
      throw new IOException("cannot write to " + folder + "; choose another folder", e);
    }
    if (lock.tryLock() == null) {
      lock.close();
      throw new IOException(
          "another run is using " + folder + "; wait for it, or choose another folder");
    }
    // The date records the last use, for the sweep.
    folder.resolve(LOCK).toFile().setLastModified(System.currentTimeMillis());
  }

  /** Opens the workspace of this name in the cache, and deletes those there that nobody uses. */
  public static Workspace inCache(String name) throws IOException {
    Path all = StandardFolders.cache("projects");
    Workspace own = new Workspace(all.resolve(name));
    long oldest = System.currentTimeMillis() - CacheFolder.UNUSED_MILLIS;
    try (Stream<Path> others = Files.list(all)) {
      others
          .filter(it -> !it.equals(own.folder) && Files.exists(it.resolve(LOCK)))
          .filter(it -> it.resolve(LOCK).toFile().lastModified() < oldest)
          .forEach(Workspace::sweep);
    }
    return own;
  }

  private static void sweep(Path folder) {
    try (Workspace unused = new Workspace(folder)) {
      Folders.delete(unused.folder);
    } catch (IOException | UncheckedIOException e) {
      // A run is using it, or it is not ours to delete.
    }
  }

  public Path journals() throws IOException {
    return Folders.createPrivate(folder.resolve("units"));
  }

  /**
   * Returns a hidden subfolder to build in. Coq passes over those, so it may lie inside a project.
   */
  public Path build(String name) throws IOException {
    return Folders.createPrivate(folder.resolve("." + name));
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
