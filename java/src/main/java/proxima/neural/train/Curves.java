package proxima.neural.train;

import proxima.support.svg.Chart;
import java.util.List;
import java.util.function.ToDoubleFunction;
import proxima.support.svg.Chart.Line;

/** A run's reports as a picture. */
final class Curves {
  private Curves() {}

  static String of(List<CurvePoint> reports) {
    return Chart.of(
        "updates",
        column(reports, CurvePoint::update),
        List.of(
            List.of(new Line("tactic loss, training", column(reports, CurvePoint::tacticLoss))),
            List.of(new Line("definition loss, training", column(reports, CurvePoint::definitionLoss))),
            List.of(
                new Line("top-10 accuracy, held out", column(reports, CurvePoint::top10)),
                new Line("top-1 accuracy, held out", column(reports, CurvePoint::top1)))));
  }

  private static double[] column(List<CurvePoint> reports, ToDoubleFunction<CurvePoint> cell) {
    return reports.stream().mapToDouble(cell).toArray();
  }
}
