package proxima.learn;

import java.io.PrintStream;
import java.time.Duration;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarConsumer;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/**
 * Shows how far learning is: a bar on a terminal, an occasional line elsewhere. It measures bytes
 * of source, since a count of files would crawl at first, while the largest run.
 */
public final class Progress implements AutoCloseable {
  private static final Duration BETWEEN_LINES = Duration.ofSeconds(15);
  private static final int BAR_COLUMNS = 79;
  private static final int BAR_REFRESH_MILLIS = 250;
  private static final int KILOBYTE = 1000;
  private static final String ERASE_LINE = "\r\033[K";

  private final PrintStream out = System.err;
  private final @Nullable ProgressBar bar;
  private int libraries;
  private int finishedLibraries;
  private long bytes;
  private long finishedBytes;
  private long lastLineNanos = System.nanoTime();

  public Progress(boolean isTerminal) {
    this.bar = isTerminal ? bar(out) : null;
  }

  synchronized void added(long sourceBytes) {
    libraries++;
    bytes += sourceBytes;
    show();
  }

  synchronized void finished(long sourceBytes) {
    finishedLibraries++;
    finishedBytes += sourceBytes;
    show();
  }

  void skipped(String library, String reason) {
    say("Skipped " + library + ": " + reason.replace("\n", "\n  "));
  }

  /** One write, which the bar's own thread cannot split. */
  void say(String message) {
    out.print((bar == null ? "" : ERASE_LINE) + message + "\n");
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
          "Learning: %d of %d libraries, %d%% of their source"
              .formatted(finishedLibraries, libraries, 100 * finishedBytes / Math.max(1, bytes)));
    }
  }

  private static ProgressBar bar(PrintStream out) {
    return ProgressBar.builder()
        .setTaskName("Learning")
        .setStyle(ProgressBarStyle.ASCII)
        .setUnit("kB", KILOBYTE)
        .setUpdateIntervalMillis(BAR_REFRESH_MILLIS)
        .continuousUpdate()
        .setConsumer(new LastLine(out))
        .build();
  }

  /** Draws the bar on the terminal's last line, below any messages. */
  private record LastLine(PrintStream out) implements ProgressBarConsumer {
    @Override
    public int getMaxRenderedLength() {
      return BAR_COLUMNS;
    }

    @Override
    public void accept(String bar) {
      out.print(ERASE_LINE + bar);
    }

    @Override
    public void close() {
      out.print(ERASE_LINE);
    }
  }
}
