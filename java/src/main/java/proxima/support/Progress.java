package proxima.support;

import java.time.Duration;
import me.tongfei.progressbar.ProgressBar;
import org.jspecify.annotations.Nullable;

/**
 * Shows how far a job is, as a bar on a terminal and as an occasional line elsewhere. Each item has
 * a size, so that the estimate holds even when the largest items come first.
 */
public final class Progress implements AutoCloseable {
  private static final Duration BETWEEN_LINES = Duration.ofSeconds(15);
  private static final int KILOBYTE = 1000;

  private final String task;
  private final String items;
  private final @Nullable ProgressBar bar;
  private final long startNanos = System.nanoTime();
  private long lastLineNanos = startNanos;
  private long count;
  private long finishedCount;
  private long size;
  private long finishedSize;

  private Progress(String task, String items, @Nullable ProgressBar bar) {
    this.task = task;
    this.items = items;
    this.bar = bar;
  }

  /** Counts items that all take about as long. */
  public static Progress of(String task, String items) {
    return new Progress(task, items, Terminal.bar(task, "", 1));
  }

  /** Counts libraries, whose sizes are the bytes of their sources. */
  public static Progress ofLibraries(String task) {
    return new Progress(task, "libraries", Terminal.bar(task, "kB", KILOBYTE));
  }

  public void expect(long more) {
    expect(more, more);
  }

  public synchronized void expect(long more, long theirSize) {
    count += more;
    size += theirSize;
    advance(0, 0);
  }

  public void advance(long more) {
    advance(more, more);
  }

  public synchronized void advance(long more, long theirSize) {
    finishedCount += more;
    finishedSize += theirSize;
    long now = System.nanoTime();
    if (bar != null) {
      bar.maxHint(size)
          .stepTo(finishedSize)
          .setExtraMessage(size == count ? "" : finishedCount + "/" + count);
    } else if (theirSize > 0 && now - lastLineNanos >= BETWEEN_LINES.toNanos()) {
      lastLineNanos = now;
      double minutes = (now - startNanos) / 6e10 * (size - finishedSize) / finishedSize;
      Terminal.say(
          "%s: %d of %d %s, about %.0f min left"
              .formatted(task, finishedCount, count, items, Math.ceil(minutes)));
    }
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
    }
  }
}
