package proxima.app.batch;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** The folder in which a run keeps what it needs to resume. One run uses it at a time. */
public final class Workspace implements AutoCloseable {
  private final Path folder;
  private final FileChannel lock;

  public Workspace(Path folder) throws IOException {
    this.folder = folder.toAbsolutePath().normalize();
    try {
      Files.createDirectories(folder);
      lock =
          FileChannel.open(
              folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    } catch (IOException e) {
      throw new IOException("cannot write to " + folder + "; choose another folder", e);
    }
    if (lock.tryLock() == null) {
      lock.close();
      throw new IOException(
          "another run is using " + folder + "; wait for it, or choose another folder");
    }
  }

  public Path journals() {
    return folder.resolve("units");
  }

  /**
   * Returns a hidden subfolder to build in. Coq passes over those, so it may lie inside a project.
   */
  public Path build(String name) {
    return folder.resolve("." + name);
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
