package proxima.support;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A temporary file that replaces its target in one step, so that readers see the old file or the
 * new one and never a part.
 */
public final class AtomicFile implements AutoCloseable {
  public static final String SUFFIX = ".tmp";

  private final Path target;
  private final Path path;

  public AtomicFile(Path target) throws IOException {
    this.target = target.toAbsolutePath();
    Files.createDirectories(this.target.getParent());
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    path = target.resolveSibling(target.getFileName() + "." + unique + SUFFIX);
  }

  public static void write(Path target, byte[] content) throws IOException {
    try (AtomicFile draft = new AtomicFile(target)) {
      Files.write(draft.path, content, StandardOpenOption.CREATE_NEW);
      draft.publish();
    }
  }

  public Path path() {
    return path;
  }

  public void publish() throws IOException {
    Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
  }

  /**
   * Also flushes the file to the disk, for what took hours to make and must outlast a power cut.
   */
  public void publishDurably() throws IOException {
    try (FileChannel channel = FileChannel.open(path, StandardOpenOption.WRITE)) {
      channel.force(true);
    }
    publish();
  }

  @Override
  public void close() throws IOException {
    Files.deleteIfExists(path);
  }
}
