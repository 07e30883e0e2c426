package proxima.support;

import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarConsumer;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** Writes to standard error, where messages scroll above a progress bar. */
public final class Terminal {
  private static final int BAR_COLUMNS = 79;
  private static final int BAR_REFRESH_MILLIS = 250;
  private static final String ERASE_LINE = "\r\033[K";

  /** The launcher tests for the terminal: Java cannot ask that of standard error. */
  private static final boolean IS_TERMINAL = Boolean.getBoolean("proxima.terminal");

  private Terminal() {}

  /** Returns null unless there is a terminal to draw it on. */
  public static @Nullable ProgressBar bar(String task, String unit, int unitSize) {
    return IS_TERMINAL
        ? ProgressBar.builder()
            .setTaskName(task)
            .setStyle(ProgressBarStyle.ASCII)
            .setUnit(unit, unitSize)
            .setUpdateIntervalMillis(BAR_REFRESH_MILLIS)
            .continuousUpdate()
            .setConsumer(new LastLine())
            .build()
        : null;
  }

  /** Prints in one write, which the bar's own thread cannot split. */
  public static void say(String message) {
    System.err.print((IS_TERMINAL ? ERASE_LINE : "") + message + "\n");
  }

  private record LastLine() implements ProgressBarConsumer {
    @Override
    public int getMaxRenderedLength() {
      return BAR_COLUMNS;
    }

    @Override
    public void accept(String bar) {
      System.err.print(ERASE_LINE + bar);
    }

    @Override
    public void close() {
      System.err.print(ERASE_LINE);
    }
  }
}
