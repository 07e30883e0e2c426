package proxima.train;

import java.util.List;
import java.util.function.ToDoubleFunction;
import proxima.draw.Chart;
import proxima.draw.Chart.Line;

/** A run's reports as a picture. */
final class Curves {
  private Curves() {}

  static String of(List<Report> reports) {
    return Chart.of(
        "updates",
        column(reports, Report::update),
        List.of(
            List.of(new Line("tactic loss, training", column(reports, Report::tacticLoss))),
            List.of(new Line("definition loss, training", column(reports, Report::definitionLoss))),
            List.of(
                new Line("top-10 accuracy, held out", column(reports, Report::top10)),
                new Line("top-1 accuracy, held out", column(reports, Report::top1)))));
  }

  private static double[] column(List<Report> reports, ToDoubleFunction<Report> cell) {
    return reports.stream().mapToDouble(cell).toArray();
  }
}
