package proxima.app.batch;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import proxima.support.AtomicFile;

/**
 * The results of a work unit so far, one line for each task in order. The line of a task that is to
 * be tried again is empty. One process writes at a time.
 */
public final class Journal implements AutoCloseable {
  private final Path file;
  private final FileChannel lock;
  private final List<Optional<TaskResult>> lines;

  /** Waits for any other writer, such as a Slurm task that has outlived its command. */
  Journal(Path folder, WorkUnit unit) throws IOException {
    file = fileOf(folder, unit);
    lock =
        FileChannel.open(
            Path.of(file + ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    lock.lock();
    lines = lines(folder, unit);
  }

  private static Path fileOf(Path folder, WorkUnit unit) {
    return folder.resolve(unit.id() + ".jsonl");
  }

  /** Returns an entry for each task. A last line that has been cut short does not count. */
  private static List<Optional<TaskResult>> lines(Path folder, WorkUnit unit) throws IOException {
    Path file = fileOf(folder, unit);
    String text =
        Files.exists(file) ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8) : "";
    Iterator<String> written = text.substring(0, text.lastIndexOf('\n') + 1).lines().iterator();
    List<Optional<TaskResult>> lines = new ArrayList<>();
    while (lines.size() < unit.tasks().size()) {
      String line = written.hasNext() ? written.next() : "";
      lines.add(
          line.isBlank()
              ? Optional.empty()
              : Optional.of(VersionedJson.read(line, TaskResult.class, file)));
    }
    return lines;
  }

  /** Returns the results that are there. After {@link Runner#complete} each task has one. */
  public static List<TaskResult> read(Path folder, WorkUnit unit) throws IOException {
    return lines(folder, unit).stream().flatMap(Optional::stream).toList();
  }

  static int tasksLeft(Path folder, WorkUnit unit) throws IOException {
    return unit.tasks().size() - read(folder, unit).size();
  }

  /** Empties the lines of the tasks that a new run tries again, and counts the tasks left. */
  static int reopen(Path folder, WorkUnit unit) throws IOException {
    List<TaskResult> results = read(folder, unit);
    if (results.stream().anyMatch(TaskResult::isRetried)) {
      try (Journal journal = new Journal(folder, unit)) {
        journal.lines.replaceAll(line -> line.filter(it -> !it.isRetried()));
        journal.save();
        return journal.open().size();
      }
    }
    return unit.tasks().size() - results.size();
  }

  /** Returns the places of the tasks that have no result. */
  List<Integer> open() {
    return IntStream.range(0, lines.size()).filter(i -> lines.get(i).isEmpty()).boxed().toList();
  }

  /** Stores the result of the first task that has none. */
  void add(TaskResult taskResult) throws IOException {
    lines.set(open().get(0), Optional.of(taskResult));
    save();
  }

  private void save() throws IOException {
    String text =
        lines.stream()
            .map(line -> line.map(VersionedJson::write).orElse(""))
            .collect(Collectors.joining("\n"));
    try (AtomicFile draft = new AtomicFile(file)) {
      Files.write(draft.path(), (text.stripTrailing() + "\n").getBytes(StandardCharsets.UTF_8));
      draft.publishDurably();
    }
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
