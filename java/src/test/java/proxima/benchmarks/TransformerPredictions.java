package proxima.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import proxima.neural.dataset.Dataset;
import proxima.neural.model.ModelFile;
import proxima.neural.model.ModelKind;
import proxima.neural.torch.ComputeDevice;
import proxima.neural.train.LibrarySample;
import proxima.neural.transformer.BeamSearch;
import proxima.neural.transformer.TransformerModel;

/**
 * {@code TransformerPredictions DATASET MODEL} times a transformer on goals of the dataset's test
 * packages, beam included.
 */
public final class TransformerPredictions {
  private static final int GOALS = 500;

  private TransformerPredictions() {}

  public static void main(String[] arguments) throws Exception {
    Dataset dataset = Dataset.open(Path.of(arguments[0]));
    List<Long> micros = new ArrayList<>();
    try (TransformerModel model =
        TransformerModel.load(
            ModelFile.open(Path.of(arguments[1]), ModelKind.TRANSFORMER),
            ComputeDevice.named("auto"))) {
      for (LibrarySample sample :
          LibrarySample.draw(
              dataset, (library, step) -> library.role() == Dataset.Role.TEST, GOALS)) {
        for (Dataset.Sample step : sample.steps()) {
          List<String> goal = dataset.printed(step.number()).goal();
          long start = System.nanoTime();
          model.write(goal, BeamSearch.DEFAULT);
          micros.add((System.nanoTime() - start) / 1000);
        }
      }
    }
    Collections.sort(micros);
    System.out.printf(
        "%d goals: median %d us, 90th percentile %d us%n",
        micros.size(), micros.get(micros.size() / 2), micros.get(micros.size() * 9 / 10));
  }
}
