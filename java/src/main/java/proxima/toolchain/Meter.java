package proxima.toolchain;

import java.time.Duration;
import me.tongfei.progressbar.ProgressBar;
import org.jspecify.annotations.Nullable;

/** Counts like pieces of work: a bar on a terminal, an occasional line elsewhere. */
public final class Meter implements AutoCloseable {
  private static final Duration BETWEEN_LINES = Duration.ofSeconds(15);

  private final String task;
  private final String things;
  private final @Nullable ProgressBar bar;
  private final long startNanos = System.nanoTime();
  private long lastLineNanos = startNanos;
  private long expected;
  private long done;

  public Meter(String task, String things) {
    this.task = task;
    this.things = things;
    bar = Terminal.bar(task, "", 1);
  }

  public synchronized void expect(long more) {
    expected += more;
    advance(0);
  }

  public synchronized void advance(long more) {
    done += more;
    long now = System.nanoTime();
    if (bar != null) {
      bar.maxHint(expected).stepTo(done);
    } else if (more > 0 && now - lastLineNanos >= BETWEEN_LINES.toNanos()) {
      lastLineNanos = now;
      double minutes = (now - startNanos) / 6e10 * (expected - done) / done;
      Terminal.say(
          "%s: %d of %d %s, about %.0f min left"
              .formatted(task, done, expected, things, Math.ceil(minutes)));
    }
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
    }
  }
}
