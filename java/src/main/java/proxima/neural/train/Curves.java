package proxima.neural.train;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import proxima.support.svg.Chart;
import proxima.support.svg.Chart.Line;

/** Draws a run's losses and accuracies. */
final class Curves {
  private Curves() {}

  static String of(List<CurvePoint> reports) {
    List<List<Line>> panels = new ArrayList<>();
    panels.add(List.of(new Line("tactic loss, training", column(reports, CurvePoint::tacticLoss))));
    if (reports.get(0).hasDefinitionLoss()) {
      panels.add(
          List.of(
              new Line("definition loss, training", column(reports, CurvePoint::definitionLoss))));
    }
    panels.add(
        List.of(
            new Line("top-10 accuracy, held out", column(reports, CurvePoint::top10)),
            new Line("top-1 accuracy, held out", column(reports, CurvePoint::top1))));
    return Chart.of("updates", column(reports, CurvePoint::update), panels);
  }

  private static double[] column(List<CurvePoint> reports, ToDoubleFunction<CurvePoint> cell) {
    return reports.stream().mapToDouble(cell).toArray();
  }
}
