package proxima.neural.train.graph2tac;

import java.nio.file.Path;
import org.bytedeco.pytorch.IValue;
import org.bytedeco.pytorch.OutputArchive;
import proxima.neural.torch.Libtorch;
import proxima.neural.torch.Precision;
import proxima.neural.torch.TensorScopes;
import proxima.neural.torch.TorchModule;
import proxima.neural.train.MicroBatch;
import proxima.neural.train.Schedule;

/** Writes what {@code benchmarks/pytorch_training.py} needs to run a training's first updates. */
public final class TrainingExport {
  private TrainingExport() {}

  /** The training must not have begun. Each micro-batch has so many groups. */
  public static void write(Graph2TacTraining training, int updates, int groups, Path folder) {
    TensorScopes.run(
        () -> {
          training.network().script().module().save(Libtorch.pathOf(folder.resolve("network.pt")));
          try (TorchModule table = TorchModule.of(DefinitionTable.class, "table.torchscript")) {
            table.module().save(Libtorch.pathOf(folder.resolve("table.pt")));
          }
          OutputArchive data = new OutputArchive();
          training.otherState().forEach((name, tensor) -> data.write(name, new IValue(tensor)));
          data.write("rate", new IValue(training.schedule().rate()));
          data.write(
              "batch", new IValue((long) training.schedule().groups() * Schedule.GROUP_STEPS));
          data.write("tf32", new IValue(Precision.isTf32()));
          data.write("updates", new IValue((long) updates));
          for (int update = 0; update < updates; update++) {
            var parts = training.microBatches(update, groups);
            for (int part = 0; part < parts.size(); part++) {
              try (MicroBatch batch = parts.get(part).get()) {
                data.write("batch_" + update + "_" + part, batch.tensors());
              }
            }
            data.write("parts_" + update, new IValue((long) parts.size()));
          }
          data.save_to(Libtorch.pathOf(folder.resolve("data.pt")));
        });
  }
}
