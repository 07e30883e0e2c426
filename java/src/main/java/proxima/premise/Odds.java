package proxima.premise;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * The odds that an author takes a candidate rather than a step that is none: e to a weighted sum of
 * its clues. {@code benchmarks/fit-premises} writes the weights, a column for each {@link Use}.
 */
final class Odds {
  static final Odds FITTED = read("odds.tsv");

  final float[][] weights = new float[Use.values().length][Clue.COUNT];

  private static Odds read(String resource) {
    Odds odds = new Odds();
    try (InputStream in = requireNonNull(Odds.class.getResourceAsStream(resource))) {
      List<String> rows = new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
      for (String row : rows.subList(1, rows.size())) {
        String[] cells = row.split("\t", -1);
        for (int use = 0; use < odds.weights.length; use++) {
          odds.weights[use][Clue.valueOf(cells[0]).ordinal()] = Float.parseFloat(cells[use + 1]);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return odds;
  }

  double of(Use use, float[] clues) {
    float[] row = weights[use.ordinal()];
    float sum = 0;
    for (int i = 0; i < row.length; i++) {
      sum += row[i] * clues[i];
    }
    return Math.exp(sum);
  }
}
