package proxima.train;

import java.util.List;
import java.util.Random;
import org.bytedeco.pytorch.BoolOptional;
import org.bytedeco.pytorch.Tensor;
import org.bytedeco.pytorch.TensorVector;
import org.bytedeco.pytorch.global.torch;
import proxima.network.Embeddings;
import proxima.network.Network;
import proxima.torch.Processor;
import proxima.torch.Scopes;

/** Computes a lesson's losses and gradients. Several threads may use it at once. */
final class Tutor implements AutoCloseable {
  /** An argument that was pruned or is out of scope. It has no loss. */
  static final int UNREACHABLE = -100;

  static final int DROPOUT_OFFSETS = 1 << 16;
  private static final int DROPOUT_FACTORS = 1 << 22;
  private static final float DROPOUT = 0.1f;

  /**
   * What one lesson has to teach.
   *
   * @param gradients for each of the parameters; its receiver closes it
   * @param rowGradients for each of the lesson's definitions
   */
  record Correction(
      float tacticLoss, float definitionLoss, TensorVector gradients, float[] rowGradients) {}

  private final Network network;
  private final Processor processor;
  private final Settings settings;
  private final TensorVector parameters;

  /** libtorch's generator is slow, and threads would draw from it in no fixed order. */
  private final Tensor dropout;

  Tutor(Network network, TensorVector parameters, Settings settings) {
    this.network = network;
    this.parameters = parameters;
    this.settings = settings;
    processor = network.processor();
    network.script().define(Tutor.class, "losses.torchscript");
    Random random = new Random(settings.seed());
    float[] factors = new float[DROPOUT_FACTORS];
    for (int i = 0; i < factors.length; i++) {
      factors[i] = random.nextFloat() < DROPOUT ? 0 : 1 / (1 - DROPOUT);
    }
    dropout = Scopes.keep(() -> processor.floats(factors, factors.length));
  }

  Correction correct(Lesson lesson, Embeddings table) {
    return Scopes.get(() -> correct(lesson, table.select(lesson.used.rows()).on(processor)));
  }

  private Correction correct(Lesson lesson, Tensor rows) {
    rows.set_requires_grad(true);
    Tensor noise = dropout.narrow(0, lesson.dropoutOffset, DROPOUT_FACTORS - DROPOUT_OFFSETS);
    Tensor stored = network.script().call("unit", rows)[0];
    Tensor seen = stored;
    Tensor loss = processor.floats(new float[1]);
    float distance = 0;
    int computedCount = lesson.symbols.members.size() + lesson.rest.members.size();
    for (Lesson.Stage stage : List.of(lesson.symbols, lesson.rest)) {
      if (!stage.members.isEmpty()) {
        Tensor members = processor.indices(stage.members.toIntArray());
        Tensor computed = network.define(stage.clusters, seen, noise);
        Tensor[] losses = definitionLoss(stage, computed, stored.index_select(0, members));
        loss = loss.add(losses[0]).add(contrastLoss(computed, stored, members));
        distance += losses[1].item_float() / computedCount;
        int count = stage.rehearsed;
        seen = seen.index_copy(0, members.narrow(0, 0, count), computed.narrow(0, 0, count));
      }
    }
    Tensor tacticLoss = tacticLoss(lesson, seen, noise);
    return differentiate(loss.add(tacticLoss), rows, tacticLoss.item_float(), distance);
  }

  private Tensor[] definitionLoss(Lesson.Stage stage, Tensor computed, Tensor stored) {
    Tensor clusters = processor.indices(stage.clusters.subjects());
    return network
        .script()
        .call(
            "definition_loss",
            computed,
            stored,
            clusters,
            settings.networkWeight(),
            settings.tableWeight());
  }

  private Tensor contrastLoss(Tensor computed, Tensor stored, Tensor members) {
    return network.script()
        .call("contrast_loss", computed, stored, members, settings.contrast())[0];
  }

  private Tensor tacticLoss(Lesson lesson, Tensor definitions, Tensor noise) {
    Network.Reading goals = network.read(lesson.goals, definitions, noise);
    int candidates = lesson.candidates.size();
    return network.script()
        .call(
            "tactic_loss",
            goals.pooled(),
            goals.symbols(),
            goals.marked(),
            processor.indices(lesson.hypothesisOwners.toIntArray()),
            definitions.index_select(0, processor.indices(lesson.candidates.toIntArray())),
            processor.floats(lesson.logWeights.elements(), candidates),
            processor.indices(lesson.nearness.elements(), lesson.tactics.size(), candidates),
            processor.indices(lesson.tactics.toIntArray()),
            processor.indices(lesson.arguments.toIntArray()))[0];
  }

  private Correction differentiate(Tensor loss, Tensor rows, float tacticLoss, float distance) {
    TensorVector inputs = new TensorVector().put(parameters);
    inputs.push_back(rows);
    TensorVector gradients =
        Scopes.keep(
            () ->
                torch.grad(
                    new TensorVector(loss),
                    inputs,
                    new TensorVector(),
                    new BoolOptional(),
                    false,
                    true));
    float[] rowGradients = Processor.toFloats(gradients.get(parameters.size()));
    return new Correction(tacticLoss, distance, gradients, rowGradients);
  }

  @Override
  public void close() {
    dropout.close();
  }
}
