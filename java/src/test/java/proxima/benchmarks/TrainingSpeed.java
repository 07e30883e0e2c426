package proxima.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import proxima.neural.dataset.Dataset;
import proxima.neural.graph2tac.Graph2TacShape;
import proxima.neural.torch.ComputeDevice;
import proxima.neural.train.BaseModel;
import proxima.neural.train.MeanLosses;
import proxima.neural.train.MicroBatch;
import proxima.neural.train.Schedule;
import proxima.neural.train.Trainer;
import proxima.neural.train.Workload;
import proxima.neural.train.graph2tac.Graph2TacSettings;
import proxima.neural.train.graph2tac.Graph2TacTraining;
import proxima.neural.train.graph2tac.StartingPoint;
import proxima.neural.train.graph2tac.TrainingExport;

@Command(
    name = "training",
    showDefaultValues = true,
    description =
        "How many examples Graph2Tac learns in a second, without validation and checkpoints.")
public final class TrainingSpeed implements Callable<Integer> {
  private static final int EXPORTED_UPDATES = 8;

  @Option(names = "--help", usageHelp = true)
  boolean wantsHelp;

  @Parameters(paramLabel = "DATASET")
  Path folder;

  @Option(names = "--device")
  String deviceName = "auto";

  @Option(names = "--batch")
  int batch = 128;

  @Option(names = "--width")
  int width = 80;

  @Option(names = "--hops")
  int hops = 4;

  @Option(names = "--jobs")
  Integer jobs;

  @Option(names = "--seconds", description = "Of measuring, after half as many of warming up.")
  int seconds = 20;

  @Option(
      names = "--export",
      paramLabel = "DIR",
      description = "Also write the first batches for PyTorch.")
  Path export;

  public static void main(String[] arguments) {
    System.exit(new CommandLine(new TrainingSpeed()).execute(arguments));
  }

  /** Makes a network of the shipped one's kind, from random weights and at a constant rate. */
  static Graph2TacTraining training(
      Dataset dataset, int width, int hops, int batch, ComputeDevice device) throws IOException {
    Graph2TacShape shape =
        new Graph2TacShape(Graph2TacShape.Variant.ANON, width, hops, true, true, true);
    Schedule schedule =
        new Schedule(1, Integer.MAX_VALUE, batch / Schedule.GROUP_STEPS, 5e-4, false);
    return new Graph2TacTraining(
        dataset,
        Graph2TacSettings.standard(shape, schedule),
        new StartingPoint(BaseModel.NOTHING),
        device);
  }

  @Override
  public Integer call() throws Exception {
    ComputeDevice device = ComputeDevice.named(deviceName);
    try (Graph2TacTraining model = training(Dataset.open(folder), width, hops, batch, device)) {
      Workload workload = Workload.of(model, jobs, null);
      System.out.printf(
          "Width %d, %d hops, batches of %d in micro-batches of %d, %d threads, on %s%n",
          width,
          hops,
          batch,
          workload.groups() * Schedule.GROUP_STEPS,
          workload.jobs(),
          device.describe());
      try (Trainer trainer = new Trainer(model, workload, 0)) {
        if (device.wantsLargeBatches()) {
          System.out.println(trainer.choosePrecision());
        }
        if (export != null) {
          TrainingExport.write(
              model, EXPORTED_UPDATES, workload.groups(), Files.createDirectories(export));
        }
        measure(trainer);
      }
      measureBuilding(model, workload);
    }
    return 0;
  }

  /** Each call of the trainer ends by reading the losses, so the device has then done its work. */
  private void measure(Trainer trainer) throws Exception {
    MeanLosses first = trainer.train(EXPORTED_UPDATES, update -> {});
    System.out.printf(
        "Proxima: tactic loss %.4f in the first %d updates%n", first.tactics(), EXPORTED_UPDATES);
    int done = EXPORTED_UPDATES;
    long start = System.nanoTime();
    while (secondsSince(start) < seconds / 2.0) {
      done += EXPORTED_UPDATES;
      trainer.train(done, update -> {});
    }
    int updates =
        (int) Math.ceil((done - EXPORTED_UPDATES) * seconds / Math.max(1e-3, secondsSince(start)));
    start = System.nanoTime();
    long steps = trainer.train(done + Math.max(1, updates), update -> {}).steps();
    System.out.printf("Proxima: %.0f examples a second%n", steps / secondsSince(start));
  }

  /** A device can go no faster than the threads that build its batches. */
  private void measureBuilding(Graph2TacTraining model, Workload workload) {
    long steps = 0;
    long start = System.nanoTime();
    for (int update = 0; secondsSince(start) < seconds / 8.0; update++) {
      for (Supplier<MicroBatch> part : model.microBatches(update, workload.groups())) {
        try (MicroBatch built = part.get()) {
          steps += built.steps();
        }
      }
    }
    System.out.printf("One thread builds %.0f examples a second%n", steps / secondsSince(start));
  }

  private static double secondsSince(long start) {
    return (System.nanoTime() - start) / 1e9;
  }
}
