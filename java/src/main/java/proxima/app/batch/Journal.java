package proxima.app.batch;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;

/**
 * The results of a work unit so far, one line for each task in order. One process writes at a time,
 * and a line that a kill has cut short does not count.
 */
public final class Journal implements AutoCloseable {
  private final FileChannel lock;
  private final FileChannel lines;
  private int size;

  /** Waits for any other writer, such as a Slurm task that has outlived its command. */
  Journal(Path folder, WorkUnit unit) throws IOException {
    Path file = fileOf(folder, unit);
    // The lock has its own file, as closing any channel to a file drops the process's lock on it.
    lock = open(Path.of(file + ".lock"));
    lock.lock();
    String whole = standing(file, unit);
    size = (int) whole.lines().count();
    lines = open(file);
    lines.truncate(whole.getBytes(StandardCharsets.UTF_8).length).position(lines.size());
  }

  private static FileChannel open(Path file) throws IOException {
    return FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
  }

  private static Path fileOf(Path folder, WorkUnit unit) {
    return folder.resolve(unit.id() + ".jsonl");
  }

  /**
   * Returns the lines that still count. Tasks that Coq did not reach in time are dropped if the
   * timeout has changed, so that they are tried again.
   */
  private static String standing(Path file, WorkUnit unit) throws IOException {
    String text =
        Files.exists(file) ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8) : "";
    int end = text.lastIndexOf('\n') + 1;
    while (end > 0) {
      int start = text.lastIndexOf('\n', end - 2) + 1;
      TaskResult last = VersionedJson.read(text.substring(start, end), TaskResult.class, file);
      if (!last.isLate() || last.equals(TaskResult.late(unit.patience()))) {
        break;
      }
      end = start;
    }
    return text.substring(0, end);
  }

  public static List<TaskResult> read(Path folder, WorkUnit unit) throws IOException {
    Path file = fileOf(folder, unit);
    List<TaskResult> taskResults = new ArrayList<>();
    for (String line : standing(file, unit).lines().toList()) {
      taskResults.add(VersionedJson.read(line, TaskResult.class, file));
    }
    return taskResults;
  }

  static int tasksLeft(Path folder, WorkUnit unit) throws IOException {
    return unit.tasks().size() - (int) standing(fileOf(folder, unit), unit).lines().count();
  }

  int size() {
    return size;
  }

  void add(TaskResult taskResult) throws IOException {
    ByteBuffer line = StandardCharsets.UTF_8.encode(VersionedJson.write(taskResult) + "\n");
    while (line.hasRemaining()) {
      lines.write(line);
    }
    lines.force(false);
    size++;
  }

  @Override
  public void close() throws IOException {
    try (lock) {
      lines.close();
    }
  }
}
