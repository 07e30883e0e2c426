package proxima.app.bench.report;

/** A share of theorems, with Wilson's 95% confidence interval. */
public record PassRate(int proved, int total, double low, double high) {
  private static final double Z = 1.96;

  static PassRate of(int proved, int total) {
    double centre = (proved + Z * Z / 2) / (total + Z * Z);
    double variance = total == 0 ? 0 : (double) proved * (total - proved) / total;
    double margin = Z * Math.sqrt(variance + Z * Z / 4) / (total + Z * Z);
    return new PassRate(proved, total, Math.max(0, centre - margin), Math.min(1, centre + margin));
  }
}
