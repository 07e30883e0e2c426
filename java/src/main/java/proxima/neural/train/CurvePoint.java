package proxima.neural.train;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * One point of the training curves. The losses are means since the point before.
 *
 * @param seconds of all the sittings so far
 * @param definitionLoss the cosine distance between computed and stored embeddings
 * @param top1 the accuracy on held-out theorems
 */
public record CurvePoint(
    int update,
    double seconds,
    double tacticLoss,
    double definitionLoss,
    double top1,
    double top10) {
  private static final String HEADER = "update,seconds,tactic_loss,definition_loss,top1,top10\n";

  static String toCsv(List<CurvePoint> reports) {
    return reports.stream().map(CurvePoint::row).collect(Collectors.joining("", HEADER, ""));
  }

  private String row() {
    return String.format(
        Locale.ROOT,
        "%d,%.0f,%.4f,%.4f,%.4f,%.4f\n",
        update,
        seconds,
        tacticLoss,
        definitionLoss,
        top1,
        top10);
  }

  static List<CurvePoint> fromCsv(String csv) {
    return csv.lines().skip(1).map(CurvePoint::fromRow).toList();
  }

  private static CurvePoint fromRow(String row) {
    double[] cells = Arrays.stream(row.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
    return new CurvePoint((int) cells[0], cells[1], cells[2], cells[3], cells[4], cells[5]);
  }

  boolean hasDefinitionLoss() {
    return !Double.isNaN(definitionLoss);
  }

  String describe(int updates) {
    String definitions =
        hasDefinitionLoss()
            ? String.format(Locale.ROOT, " definition loss %.3f,", definitionLoss)
            : "";
    return String.format(
        Locale.ROOT,
        "Update %d of %d, %.0f s: tactic loss %.3f,%s top-1 %.3f, top-10 %.3f",
        update,
        updates,
        seconds,
        tacticLoss,
        definitions,
        top1,
        top10);
  }
}
