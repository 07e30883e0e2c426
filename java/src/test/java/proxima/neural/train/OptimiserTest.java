package proxima.neural.train;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bytedeco.pytorch.Adam;
import org.bytedeco.pytorch.AdamOptions;
import org.bytedeco.pytorch.InputArchive;
import org.bytedeco.pytorch.Scalar;
import org.bytedeco.pytorch.Tensor;
import org.bytedeco.pytorch.TensorVector;
import org.bytedeco.pytorch.global.torch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import proxima.ReleasedFormatsTest;
import proxima.neural.dataset.Dataset;
import proxima.neural.graph2tac.Graph2TacFile;
import proxima.neural.torch.ComputeDevice;
import proxima.neural.torch.TensorScopes;
import proxima.neural.train.graph2tac.Graph2TacSettings;
import proxima.neural.train.graph2tac.Graph2TacTraining;
import proxima.neural.train.graph2tac.StartingPoint;

class OptimiserTest {
  private static final Schedule SCHEDULE = new Schedule(1, 300, 1, 0.02, true);
  private static final int DONE = 200;

  /** libtorch's own class wrote that checkpoint, so it shows what the moments there mean. */
  @Test
  void goesOnFromAReleasedCheckpointAsLibtorchsAdamDoes(@TempDir Path home) throws Exception {
    Path files = ReleasedFormatsTest.copyInto(home);
    Graph2TacSettings settings =
        Graph2TacSettings.standard(Graph2TacFile.open(files.resolve("tiny.pt")).shape(), SCHEDULE);
    try (Trainable model =
        new Graph2TacTraining(
            Dataset.open(files),
            settings,
            new StartingPoint(BaseModel.NOTHING),
            ComputeDevice.cpu())) {
      Path path = files.resolve("tiny.checkpoint");
      List<CurvePoint> curve = new Checkpoint(path, model.identity().toString()).restore(model);
      assertEquals(DONE, curve.get(curve.size() - 1).update());
      TensorScopes.run(() -> compare(model, path));
    }
  }

  private static void compare(Trainable model, Path checkpoint) {
    Map<String, Tensor> state = model.optimiser().state();
    List<Tensor> ours =
        state.keySet().stream()
            .filter(name -> name.startsWith("parameter"))
            .map(state::get)
            .toList();
    Tensor[] theirs =
        ours.stream().map(it -> it.clone().requires_grad_(true)).toArray(Tensor[]::new);
    Adam adam = new Adam(new TensorVector(theirs), new AdamOptions());
    InputArchive archive = new InputArchive();
    InputArchive moments = new InputArchive();
    archive.load_from(checkpoint.toString());
    archive.read("adam", moments);
    adam.load(moments);
    torch.manual_seed(1);
    // The first of these gradients is clipped, and the second is not.
    for (int update = DONE; update < DONE + 2; update++) {
      for (Tensor parameter : theirs) {
        parameter
            .mutable_grad()
            .put(torch.randn_like(parameter).mul(new Scalar(update == DONE ? 1 : 0.01)));
      }
      Tensor[] flat = Stream.of(theirs).map(it -> it.grad().flatten()).toArray(Tensor[]::new);
      float length = model.optimiser().step(torch.cat(new TensorVector(flat)), update).item_float();
      assertEquals(torch.clip_grad_norm_(new TensorVector(theirs), 5), length, 1e-3);
      adam.param_groups().get(0).options().set_lr(SCHEDULE.rate() * SCHEDULE.pace(update));
      adam.step();
    }
    for (int i = 0; i < theirs.length; i++) {
      assertArrayEquals(
          ComputeDevice.toFloats(theirs[i]), ComputeDevice.toFloats(ours.get(i)), 1e-5f);
    }
  }
}
