package proxima.learn;

import java.time.Duration;
import me.tongfei.progressbar.ProgressBar;
import org.jspecify.annotations.Nullable;
import proxima.toolchain.Terminal;

/**
 * Shows how far the work on libraries is: a bar on a terminal, an occasional line elsewhere. It
 * measures bytes of source, since a count of files would crawl at first, while the largest run.
 */
public final class Progress implements AutoCloseable {
  private static final Duration BETWEEN_LINES = Duration.ofSeconds(15);
  private static final int KILOBYTE = 1000;

  private final @Nullable ProgressBar bar;
  private final String task;
  private int libraries;
  private int finishedLibraries;
  private long bytes;
  private long finishedBytes;
  private long lastLineNanos = System.nanoTime();

  public Progress(String task) {
    this.task = task;
    this.bar = Terminal.bar(task, "kB", KILOBYTE);
  }

  public synchronized void added(long sourceBytes) {
    libraries++;
    bytes += sourceBytes;
    show();
  }

  public synchronized void finished(long sourceBytes) {
    finishedLibraries++;
    finishedBytes += sourceBytes;
    show();
  }

  void skipped(String library, String reason) {
    say("Skipped " + library + ": " + reason.replace("\n", "\n  "));
  }

  void say(String message) {
    Terminal.say(message);
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
    }
  }

  private void show() {
    if (bar != null) {
      bar.maxHint(bytes).stepTo(finishedBytes).setExtraMessage(finishedLibraries + "/" + libraries);
    } else if (System.nanoTime() - lastLineNanos >= BETWEEN_LINES.toNanos()) {
      lastLineNanos = System.nanoTime();
      say(
          "%s: %d of %d libraries, %d%% of their source"
              .formatted(
                  task, finishedLibraries, libraries, 100 * finishedBytes / Math.max(1, bytes)));
    }
  }
}
