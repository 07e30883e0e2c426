package proxima.app.bench.suite;

import java.util.Comparator;

/**
 * A line of a suite file.
 *
 * @param file relative to the package's folder
 */
public record Theorem(String packageName, String file, int line, String name) {
  static final Comparator<Theorem> IN_ORDER =
      Comparator.comparing(Theorem::packageName)
          .thenComparing(Theorem::file)
          .thenComparingInt(Theorem::line)
          .thenComparing(Theorem::name);

  public String library() {
    String inner = file.replaceFirst("\\.v$", "").replace('/', '.');
    return packageName.isEmpty() ? inner : packageName + "." + inner;
  }

  String row() {
    return packageName + "\t" + file + "\t" + line + "\t" + name + "\n";
  }
}
