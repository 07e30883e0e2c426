package proxima.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import proxima.neural.dataset.Dataset;
import proxima.neural.graph2tac.EmbeddingSource;
import proxima.neural.graph2tac.Embeddings;
import proxima.neural.graph2tac.Graph2TacFile;
import proxima.neural.graph2tac.Graph2TacModel;
import proxima.neural.torch.ComputeDevice;
import proxima.neural.train.Hits;
import proxima.neural.train.LibrarySample;
import proxima.neural.train.Trainer;
import proxima.neural.train.Workload;
import proxima.neural.train.graph2tac.DatasetAdapter;
import proxima.neural.train.graph2tac.Evaluator;
import proxima.neural.train.graph2tac.Graph2TacTraining;

/**
 * {@code DeviceAgreement DATASET DEVICE} compares a device with the CPU, by the installed model's
 * predictions and by the first losses of a training. It fails if they differ by more than 1%.
 */
public final class DeviceAgreement {
  private static final double TOLERANCE = 0.01;
  private static final int GOALS = 1000;
  private static final int CLIENTS = 16;
  private static final int UPDATES = 10;

  private DeviceAgreement() {}

  public static void main(String[] arguments) throws Exception {
    Dataset dataset = Dataset.open(Path.of(arguments[0]));
    ComputeDevice device = ComputeDevice.named(arguments[1]);
    Hits expected = predict(dataset, ComputeDevice.cpu());
    Hits actual = predict(dataset, device);
    boolean agrees =
        Math.abs(expected.top1() - actual.top1()) <= TOLERANCE * expected.steps()
            && Math.abs(expected.top10() - actual.top10()) <= TOLERANCE * expected.steps();
    double[] expectedLosses = losses(dataset, ComputeDevice.cpu());
    double[] actualLosses = losses(dataset, device);
    for (int i = 0; i < UPDATES; i++) {
      System.out.printf(
          "Update %2d: tactic loss %.4f on the CPU, and %.4f on %s%n",
          i + 1, expectedLosses[i], actualLosses[i], device.describe());
      agrees &= Math.abs(expectedLosses[i] - actualLosses[i]) <= TOLERANCE * expectedLosses[i];
    }
    System.out.println(agrees ? "They agree." : "They differ.");
    System.exit(agrees ? 0 : 1);
  }

  /** The threads share one predictor, as a server's clients do. */
  private static Hits predict(Dataset dataset, ComputeDevice device) throws Exception {
    ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
    try (Graph2TacModel model =
        Graph2TacModel.load(Graph2TacFile.open(Graph2TacFile.shipped()), device)) {
      Embeddings table =
          DatasetAdapter.embeddings(
              model, dataset, dataset.trainingDefinitions(), EmbeddingSource.UPDATE);
      Evaluator evaluator = new Evaluator(dataset, model.network(), table);
      List<Callable<Hits>> work =
          LibrarySample.draw(dataset, (library, step) -> step.isHeldOut(), GOALS).stream()
              .<Callable<Hits>>map(sample -> () -> evaluator.evaluate(sample))
              .toList();
      long start = System.nanoTime();
      Hits hits = Hits.NONE;
      for (Future<Hits> part : clients.invokeAll(work)) {
        hits = hits.plus(part.get());
      }
      System.out.printf(
          "Of %d held-out steps, %d come first and %d among ten, at %.0f goals a second for %d threads on %s%n",
          hits.steps(),
          hits.top1(),
          hits.top10(),
          hits.steps() * 1e9 / (System.nanoTime() - start),
          CLIENTS,
          device.describe());
      return hits;
    } finally {
      clients.shutdown();
    }
  }

  private static double[] losses(Dataset dataset, ComputeDevice device) throws Exception {
    try (Graph2TacTraining model = TrainingSpeed.training(dataset, 80, 4, 128, device);
        Trainer trainer = new Trainer(model, Workload.of(model, null, null), 0)) {
      if (device.wantsLargeBatches()) {
        System.out.println(trainer.choosePrecision());
      }
      double[] losses = new double[UPDATES];
      for (int i = 0; i < UPDATES; i++) {
        losses[i] = trainer.train(i + 1, update -> {}).tactics();
      }
      return losses;
    }
  }
}
