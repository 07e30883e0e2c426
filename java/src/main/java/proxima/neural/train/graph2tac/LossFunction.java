package proxima.neural.train.graph2tac;

import java.util.List;
import java.util.Random;
import org.bytedeco.pytorch.Tensor;
import org.bytedeco.pytorch.TensorVector;
import proxima.neural.graph2tac.Embeddings;
import proxima.neural.graph2tac.Graph2TacNetwork;
import proxima.neural.torch.ComputeDevice;
import proxima.neural.torch.TensorScopes;
import proxima.neural.train.Gradients;
import proxima.neural.train.Optimiser;

/** Computes a batch's losses and gradients. Several threads may use it at once. */
final class LossFunction implements AutoCloseable {
  /** This marks an argument that was pruned or is out of scope. It has no loss. */
  static final int UNREACHABLE = -100;

  static final int DROPOUT_OFFSETS = 1 << 16;
  private static final int DROPOUT_FACTORS = 1 << 22;
  private static final float DROPOUT = 0.1f;

  private final Graph2TacNetwork network;
  private final ComputeDevice device;
  private final Graph2TacSettings settings;
  private final Optimiser optimiser;

  /**
   * Dropout factors are drawn once, because libtorch's generator is slow and threads would draw
   * from it in no fixed order.
   */
  private final Tensor dropout;

  LossFunction(Graph2TacNetwork network, Optimiser optimiser, Graph2TacSettings settings) {
    this.network = network;
    this.optimiser = optimiser;
    this.settings = settings;
    device = network.device();
    network.script().define(LossFunction.class, "losses.torchscript");
    Random random = new Random(settings.schedule().seed());
    float[] factors = new float[DROPOUT_FACTORS];
    for (int i = 0; i < factors.length; i++) {
      factors[i] = random.nextFloat() < DROPOUT ? 0 : 1 / (1 - DROPOUT);
    }
    dropout = TensorScopes.keep(() -> device.floats(factors, factors.length));
  }

  Gradients gradients(Graph2TacBatch batch, Embeddings table) {
    return TensorScopes.get(() -> gradients(batch, table.select(batch.used.rows()).on(device)));
  }

  private Gradients gradients(Graph2TacBatch batch, Tensor rows) {
    rows.set_requires_grad(true);
    Tensor noise = dropout.narrow(0, batch.dropoutOffset, DROPOUT_FACTORS - DROPOUT_OFFSETS);
    Tensor stored = network.script().call("unit", rows)[0];
    Tensor seen = stored;
    Tensor loss = device.floats(new float[1]);
    float distance = 0;
    int computedCount = batch.symbols.members.size() + batch.rest.members.size();
    for (Graph2TacBatch.DefinitionPass stage : List.of(batch.symbols, batch.rest)) {
      if (!stage.members.isEmpty()) {
        Tensor members = device.indices(stage.members.toIntArray());
        Tensor computed = network.define(stage.clusters, seen, noise);
        Tensor[] losses = definitionLoss(stage, computed, stored.index_select(0, members));
        loss = loss.add(losses[0]).add(contrastLoss(computed, stored, members));
        distance += losses[1].item_float() / computedCount;
        int count = stage.simulatedNew;
        seen = seen.index_copy(0, members.narrow(0, 0, count), computed.narrow(0, 0, count));
      }
    }
    Tensor tacticLoss = tacticLoss(batch, seen, noise);
    TensorVector gradients = optimiser.differentiate(loss.add(tacticLoss), rows);
    float[] ofRows = ComputeDevice.toFloats(gradients.get(gradients.size() - 1));
    return new Gradients(
        batch.tactics.size(), tacticLoss.item_float(), distance, gradients, ofRows);
  }

  private Tensor[] definitionLoss(
      Graph2TacBatch.DefinitionPass stage, Tensor computed, Tensor stored) {
    Tensor clusters = device.indices(stage.clusters.subjects());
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

  private Tensor tacticLoss(Graph2TacBatch batch, Tensor definitions, Tensor noise) {
    Graph2TacNetwork.Encoding goals = network.read(batch.goals, definitions, noise);
    int candidates = batch.candidates.size();
    return network.script()
        .call(
            "tactic_loss",
            goals.pooled(),
            goals.symbols(),
            goals.marked(),
            device.indices(batch.hypothesisOwners.toIntArray()),
            definitions.index_select(0, device.indices(batch.candidates.toIntArray())),
            device.floats(batch.logWeights.elements(), candidates),
            device.indices(batch.proximity.elements(), batch.tactics.size(), candidates),
            device.floats(batch.habits.elements(), batch.habits.size()),
            device.indices(batch.tactics.toIntArray()),
            device.indices(batch.arguments.toIntArray()))[0];
  }

  @Override
  public void close() {
    dropout.close();
  }
}
