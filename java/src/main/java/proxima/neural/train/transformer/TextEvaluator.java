package proxima.neural.train.transformer;

import java.util.List;
import proxima.neural.dataset.Dataset;
import proxima.neural.dataset.PrintedStep;
import proxima.neural.train.Hits;
import proxima.neural.train.LibrarySample;
import proxima.neural.transformer.BeamSearch;
import proxima.neural.transformer.TransformerModel;

/** Counts the steps for which the transformer writes the author's tactic or its first piece. */
public record TextEvaluator(Dataset dataset, TransformerModel model, BeamSearch beam) {
  /** Spacing does not count, but the names that a tactic introduces do. */
  public Hits evaluate(LibrarySample sample) {
    Hits hits = Hits.NONE;
    for (Dataset.Sample step : sample.steps()) {
      if (dataset.isPrinted(step.number())) {
        PrintedStep printed = dataset.printed(step.number());
        List<String> answers =
            List.of(withoutSpacing(printed.tactic()), withoutSpacing(printed.firstPiece()));
        List<Boolean> matches =
            model.write(printed.goal(), beam).stream()
                .map(guess -> answers.contains(withoutSpacing(guess.tactic())))
                .toList();
        hits = hits.plus(Hits.of(matches.indexOf(true)));
      }
    }
    return hits;
  }

  private static String withoutSpacing(String tactic) {
    return tactic.replaceAll("(?U)(?<![\\w']) | (?![\\w'])", "");
  }
}
