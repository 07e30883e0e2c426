package proxima.coq.toolchain;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A process whose output is read as it comes. Closing it ends it. */
public final class RunningProcess implements AutoCloseable {
  private static final int KEPT_LINES = 100;
  private static final int POLL_MILLIS = 200;

  /** A line of output, or null for the end of the output. */
  private record Line(@Nullable String text) {}

  private final Process process;
  private final Coqc owner;
  private final Thread reader = new Thread(this::read);
  private final BlockingQueue<Line> lines = new ArrayBlockingQueue<>(KEPT_LINES);
  private final Deque<String> tail = new ArrayDeque<>();
  private boolean hasEnded;

  RunningProcess(Process process, Coqc owner) {
    this.process = process;
    this.owner = owner;
    reader.setDaemon(true);
    reader.start();
  }

  private void read() {
    try (BufferedReader output = process.inputReader(StandardCharsets.UTF_8)) {
      for (String line = output.readLine(); line != null; line = output.readLine()) {
        lines.put(new Line(line));
      }
      lines.put(new Line(null));
    } catch (IOException | InterruptedException e) {
      // The process was closed, so nobody reads the rest.
    }
  }

  /** Returns null at the end of the output. */
  public @Nullable String nextLine() throws InterruptedException {
    return nextLine(Duration.ofDays(1));
  }

  /** Returns null at the end of the output, or if no line comes in time. */
  public @Nullable String nextLine(Duration timeout) throws InterruptedException {
    long end = System.nanoTime() + timeout.toNanos();
    while (!hasEnded && System.nanoTime() < end) {
      // A fork can hold the pipe open after the process is gone.
      boolean wasAlive = process.isAlive();
      Line line = lines.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
      if (line != null && line.text != null) {
        tail.add(line.text);
        if (tail.size() > KEPT_LINES) {
          tail.remove();
        }
        return line.text;
      }
      hasEnded = line != null || !wasAlive;
    }
    return null;
  }

  public boolean hasEnded() {
    return hasEnded;
  }

  /** Waits for the process to end. Throws if it was ended by a signal that this program got too. */
  public Coqc.Result result() throws InterruptedException {
    int exitCode = process.waitFor();
    if (exitCode != 0) {
      owner.checkNotSignalled();
    }
    Coqc.Ending ending = exitCode == 0 ? Coqc.Ending.SUCCEEDED : Coqc.Ending.FAILED;
    return new Coqc.Result(ending, exitCode, String.join("\n", tail).strip());
  }

  /**
   * Ends the forks of the process, which a tactic can leave running when its time limit goes off.
   * The process must stand still, as any new child is a fork for a moment.
   */
  public void endForks() {
    Optional<String> program = process.info().command();
    process
        .descendants()
        .filter(child -> program.isPresent() && child.info().command().equals(program))
        .toList()
        .forEach(ProcessHandle::destroyForcibly);
  }

  /** Lets a process go on that waits for a byte of input. */
  public void resume() {
    try {
      process.getOutputStream().write('\n');
      process.getOutputStream().flush();
    } catch (IOException e) {
      // The process has ended, which its output will show.
    }
  }

  @Override
  public void close() {
    reader.interrupt();
    owner.end(process);
  }
}
