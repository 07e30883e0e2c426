package proxima.neural.train;

import proxima.neural.graph2tac.Embeddings;
import proxima.neural.graph2tac.Graph2TacNetwork;
import proxima.neural.torch.TensorScopes;
import java.util.List;
import org.bytedeco.pytorch.Adam;
import org.bytedeco.pytorch.AdamOptions;
import org.bytedeco.pytorch.Scalar;
import org.bytedeco.pytorch.Tensor;
import org.bytedeco.pytorch.TensorVector;
import org.bytedeco.pytorch.global.torch;
import proxima.neural.train.LossFunction.Gradients;

/** All that an update changes: the network, the table and the optimiser. */
final class TrainingState implements AutoCloseable {
  private static final double LONGEST_GRADIENT = 5;

  final Graph2TacNetwork network;
  final DefinitionTable table;
  final TensorVector parameters;
  final Adam adam;

  private final TrainingSettings settings;

  TrainingState(Graph2TacNetwork network, Embeddings embeddings, TrainingSettings settings) {
    this.network = network;
    this.settings = settings;
    table = new DefinitionTable(embeddings, new float[embeddings.size()]);
    parameters =
        TensorScopes.keep(
            () -> {
              TensorVector all = new TensorVector();
              network.script().parameters().values().forEach(all::push_back);
              return all;
            });
    adam =
        TensorScopes.keep(
            () -> {
              for (Tensor parameter : parameters.get()) {
                parameter.set_requires_grad(true);
              }
              AdamOptions options = new AdamOptions(settings.rate());
              options.weight_decay().put(settings.l2());
              return new Adam(parameters, options);
            });
  }

  /** Changes nothing, and returns false, unless the losses and gradients are all numbers. */
  boolean learn(List<TrainingBatch> batches, List<Gradients> results, int update) {
    double pace = settings.pace(update);
    boolean isSound =
        results.stream().allMatch(it -> Float.isFinite(it.tacticLoss() + it.definitionLoss()))
            && TensorScopes.get(() -> step(results, pace));
    for (int i = 0; isSound && i < batches.size(); i++) {
      table.learn(
          batches.get(i).used.rows(),
          results.get(i).rowGradients(),
          pace * settings.tableStep());
    }
    return isSound;
  }

  /** Sums in the lessons' order, so that the number of threads does not matter. */
  private boolean step(List<Gradients> results, double pace) {
    Scalar share = new Scalar(1.0 / (TrainingSettings.GROUP_STEPS * results.size()));
    for (int i = 0; i < parameters.size(); i++) {
      Tensor sum = torch.zeros_like(parameters.get(i));
      for (Gradients result : results) {
        Tensor gradient = result.gradients().get(i);
        if (gradient.defined()) {
          sum.add_(gradient, share);
        }
      }
      parameters.get(i).mutable_grad().put(sum);
    }
    if (!Double.isFinite(torch.clip_grad_norm_(parameters, LONGEST_GRADIENT))) {
      return false;
    }
    adam.param_groups().get(0).options().set_lr(settings.rate() * pace);
    adam.step();
    return true;
  }

  @Override
  public void close() {
    adam.close();
    parameters.close();
    network.close();
  }
}
