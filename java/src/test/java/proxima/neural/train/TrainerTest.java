package proxima.neural.train;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.bytedeco.javacpp.Pointer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import proxima.app.cli.ToyProject;
import proxima.neural.dataset.Dataset;
import proxima.neural.graph2tac.Graph2TacShape;
import proxima.neural.graph2tac.Graph2TacShape.Variant;
import proxima.neural.graph2tac.Toys;
import proxima.neural.torch.ComputeDevice;
import proxima.neural.torch.Precision;
import proxima.neural.torch.TensorScopes;
import proxima.neural.train.graph2tac.Graph2TacSettings;
import proxima.neural.train.graph2tac.Graph2TacTraining;
import proxima.neural.train.graph2tac.StartingPoint;
import proxima.neural.train.transformer.TransformerTraining;
import proxima.neural.transformer.TransformerShape;

class TrainerTest {
  private static final long GB = 1L << 30;
  private static final int UPDATES = 6;
  private static final Schedule SCHEDULE = new Schedule(1, UPDATES, 5, 0.003, false);

  private record Outcome(double[] losses, float[] table) {}

  private static Trainable open(String kind, ComputeDevice device) throws Exception {
    Dataset dataset = Dataset.open(ToyProject.dataset());
    if (kind.equals("transformer")) {
      return new TransformerTraining(
          dataset, new TransformerShape(1, 32, 48, 8), SCHEDULE, BaseModel.NOTHING, device);
    }
    Graph2TacShape shape =
        new Graph2TacShape(
            kind.equals("named") ? Variant.NAMED : Variant.ANON, 16, 2, true, true, true);
    Graph2TacSettings settings =
        kind.equals("paper")
            ? Graph2TacSettings.paper(shape, SCHEDULE)
            : Graph2TacSettings.standard(shape, SCHEDULE);
    return new Graph2TacTraining(dataset, settings, new StartingPoint(BaseModel.NOTHING), device);
  }

  private static Outcome train(String kind, ComputeDevice device, int groups) throws Exception {
    try (Trainable model = open(kind, device);
        Trainer trainer = new Trainer(model, new Workload(2, groups), 0)) {
      double[] losses = new double[2 * UPDATES];
      for (int update = 0; update < UPDATES; update++) {
        MeanLosses mean = trainer.train(update + 1, unused -> {});
        losses[2 * update] = mean.tactics();
        losses[2 * update + 1] = mean.definitions();
      }
      float[] table =
          Stream.ofNullable(model.otherState().get("table"))
              .map(it -> TensorScopes.get(() -> ComputeDevice.toFloats(it)))
              .findAny()
              .orElse(new float[0]);
      return new Outcome(losses, table);
    }
  }

  /** Five groups in threes leave a smaller micro-batch at the end. */
  @ParameterizedTest
  @ValueSource(strings = {"anon", "named", "paper", "transformer"})
  void oneStreamOfLargeBatchesLearnsWhatSingleGroupsDo(String kind) throws Exception {
    Outcome expected = train(kind, ComputeDevice.cpu(), 1);
    assertTrue(expected.losses[2 * UPDATES - 2] < expected.losses[0]);
    for (ComputeDevice device : Toys.processors().subList(1, Toys.processors().size())) {
      Outcome actual = train(kind, device, 3);
      assertArrayEquals(expected.losses, actual.losses, 2e-3);
      assertArrayEquals(expected.table, actual.table, 2e-3f);
    }
  }

  @Test
  void updatesLeaveNoNativeObjectsBehind() throws Exception {
    train("anon", ComputeDevice.rehearsal(), 3);
    try (Trainable model = open("anon", ComputeDevice.rehearsal())) {
      long objects = Pointer.totalCount();
      try (Trainer trainer = new Trainer(model, new Workload(2, 3), 0)) {
        trainer.train(UPDATES / 2, unused -> {});
      }
      assertTrue(Pointer.totalCount() <= objects);
    }
  }

  @Test
  void thePapersTransformerIsGivenNoMoreThanFits() {
    long group = 16 * 600_000_000L;
    assertEquals(new Workload(15, 1), Workload.fitting(true, group, 16, 128 * GB));
    assertEquals(new Workload(5, 1), Workload.fitting(false, group, 16, 56 * GB));
    assertEquals(new Workload(1, 1), Workload.fitting(false, group, 16, 4 * GB));
  }

  @Test
  void aSmallNetworkGetsAllCoresOrLargeBatches() {
    assertEquals(new Workload(16, 1), Workload.fitting(false, GB / 4, 16, 128 * GB));
    assertEquals(new Workload(15, 64), Workload.fitting(true, GB / 4, 16, 128 * GB));
  }

  @Test
  void fewerThreadsAreNoCureOnAGpu() {
    assertEquals(Optional.of("with --micro-batch 32"), new Workload(15, 5).smaller(true));
    assertEquals(Optional.empty(), new Workload(15, 1).smaller(true));
    assertEquals(Optional.of("with --jobs 8"), new Workload(16, 1).smaller(false));
  }

  @Test
  void tf32StaysOnOnlyIfTheLossesAgree() throws Exception {
    ComputeDevice.cpu();
    assertEquals(
        "TF32 is on, as a batch's loss is 4.0010 with it and 4.0000 without.",
        Precision.choose(lossWithTf32(4.001)));
    assertTrue(Precision.isTf32());
    for (double wrong : new double[] {4.1, Double.NaN}) {
      assertTrue(Precision.choose(lossWithTf32(wrong)).startsWith("TF32 is off"));
      assertFalse(Precision.isTf32());
    }
  }

  private static DoubleSupplier lossWithTf32(double loss) {
    return () -> Precision.isTf32() ? loss : 4;
  }
}
