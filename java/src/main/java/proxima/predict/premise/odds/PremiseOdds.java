package proxima.predict.premise.odds;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import proxima.predict.premise.index.PremiseUse;
import proxima.predict.premise.match.PremiseFeature;

/**
 * Gives the odds that an author takes a match rather than some other step: e to a weighted sum of
 * its features. {@code benchmarks/fit-premises} writes the weights, with a column for each {@link
 * PremiseUse}.
 */
public final class PremiseOdds {
  public static final PremiseOdds FITTED = read("odds.tsv");

  final float[][] weights = new float[PremiseUse.values().length][PremiseFeature.COUNT];

  private static PremiseOdds read(String resource) {
    PremiseOdds odds = new PremiseOdds();
    try (InputStream in = requireNonNull(PremiseOdds.class.getResourceAsStream(resource))) {
      List<String> rows = new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
      for (String row : rows.subList(1, rows.size())) {
        String[] cells = row.split("\t", -1);
        for (int use = 0; use < odds.weights.length; use++) {
          odds.weights[use][PremiseFeature.valueOf(cells[0]).ordinal()] =
              Float.parseFloat(cells[use + 1]);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return odds;
  }

  public double of(PremiseUse use, float[] features) {
    float[] row = weights[use.ordinal()];
    float sum = 0;
    for (int i = 0; i < row.length; i++) {
      sum += row[i] * features[i];
    }
    return Math.exp(sum);
  }
}
