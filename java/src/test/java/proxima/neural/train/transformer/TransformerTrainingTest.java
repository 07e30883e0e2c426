package proxima.neural.train.transformer;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import proxima.app.cli.ToyProject;
import proxima.neural.dataset.Dataset;
import proxima.neural.torch.ComputeDevice;
import proxima.neural.torch.TensorScopes;
import proxima.neural.train.BaseModel;
import proxima.neural.train.Gradients;
import proxima.neural.train.MicroBatch;
import proxima.neural.train.Schedule;
import proxima.neural.transformer.TransformerNetwork.Sequence;
import proxima.neural.transformer.TransformerShape;

class TransformerTrainingTest {
  @Test
  void thePapersSizeTakesATrainingStep() throws Exception {
    Dataset dataset = Dataset.open(ToyProject.dataset());
    Schedule schedule = new Schedule(1, 1, 1, 3e-6, false);
    List<Sequence> steps =
        List.of(
            new Sequence(new int[] {5, 6}, new int[] {7, 0}),
            new Sequence(new int[] {8, 9, 10}, new int[] {11, 0}));
    try (var training =
            new TransformerTraining(
                dataset, TransformerShape.PAPER, schedule, BaseModel.NOTHING, ComputeDevice.cpu());
        MicroBatch batch = training.microBatch(steps);
        Gradients before = training.gradients(batch)) {
      TensorScopes.run(() -> training.optimiser().step(before.ofParameters(), 0));
      try (Gradients after = training.gradients(batch)) {
        assertTrue(after.losses().get(0).item_float() < before.losses().get(0).item_float());
      }
    }
  }
}
