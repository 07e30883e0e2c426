package proxima.support.svg;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;

/** Line charts side by side, over one horizontal axis. Both axes start at 0. */
public final class Chart {
  private static final int PANEL_WIDTH = 320;
  private static final int HEIGHT = 260;
  private static final int MARGIN = 48;
  private static final int TICKS = 4;
  private static final List<String> COLOURS = List.of("#1f6fb4", "#d9730d");

  /** A value that is not a number is left out. */
  public record Line(String name, double[] values) {}

  private final Svg svg;
  private final String axis;
  private final double[] xs;

  private Chart(String axis, double[] xs, int panels) {
    this.svg = new Svg(panels * PANEL_WIDTH + MARGIN / 2, HEIGHT);
    this.axis = axis;
    this.xs = xs;
  }

  public static String of(String axis, double[] xs, List<List<Line>> panels) {
    Chart chart = new Chart(axis, xs, panels.size());
    for (int i = 0; i < panels.size(); i++) {
      chart.addPanel(i * PANEL_WIDTH + MARGIN, panels.get(i));
    }
    return chart.svg.toString();
  }

  private void addPanel(double left, List<Line> lines) {
    double width = PANEL_WIDTH - 1.5 * MARGIN;
    double height = HEIGHT - 2 * MARGIN;
    double bottom = HEIGHT - MARGIN;
    double right = roundedUp(xs);
    double top =
        roundedUp(lines.stream().flatMapToDouble(it -> Arrays.stream(it.values())).toArray());
    for (int tick = 0; tick <= TICKS; tick++) {
      double y = bottom - height * tick / TICKS;
      svg.shape("line", "x1", left, "x2", left + width, "y1", y, "y2", y, "stroke", "#ddd");
      svg.text(left - 6, y + 4, "end", "#555", label(top * tick / TICKS));
      svg.text(
          left + width * tick / TICKS, bottom + 18, "middle", "#555", label(right * tick / TICKS));
    }
    svg.text(left + width / 2, bottom + 36, "middle", "#555", axis);
    for (int i = 0; i < lines.size(); i++) {
      String colour = COLOURS.get(i % COLOURS.size());
      StringBuilder points = new StringBuilder();
      for (int at = 0; at < xs.length; at++) {
        double x = left + width * xs[at] / right;
        double y = bottom - height * lines.get(i).values()[at] / top;
        if (Double.isFinite(y)) {
          points.append(Svg.point(x, y));
          svg.shape("circle", "cx", x, "cy", y, "r", 2, "fill", colour);
        }
      }
      svg.shape("polyline", "points", points, "fill", "none", "stroke", colour);
      svg.text(left, 18 + 15 * i, "start", colour, lines.get(i).name());
    }
  }

  /** Returns the least top whose ticks are round. */
  private static double roundedUp(double[] values) {
    double tick =
        Arrays.stream(values).filter(it -> it > 0 && Double.isFinite(it)).max().orElse(1) / TICKS;
    double unit = Math.pow(10, Math.floor(Math.log10(tick)));
    return TICKS * unit * Math.ceil(2 * tick / unit) / 2;
  }

  private static String label(double value) {
    return new BigDecimal(value, new MathContext(3)).stripTrailingZeros().toPlainString();
  }
}
