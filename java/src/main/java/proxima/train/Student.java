package proxima.train;

import java.util.List;
import org.bytedeco.pytorch.Adam;
import org.bytedeco.pytorch.AdamOptions;
import org.bytedeco.pytorch.Scalar;
import org.bytedeco.pytorch.Tensor;
import org.bytedeco.pytorch.TensorVector;
import org.bytedeco.pytorch.global.torch;
import proxima.network.Embeddings;
import proxima.network.Network;
import proxima.torch.Scopes;
import proxima.train.Tutor.Correction;

/** All that an update changes: the network, the table and the optimiser. */
final class Student implements AutoCloseable {
  private static final double LONGEST_GRADIENT = 5;

  final Network network;
  final DefinitionTable table;
  final TensorVector parameters;
  final Adam adam;

  private final Settings settings;

  Student(Network network, Embeddings embeddings, Settings settings) {
    this.network = network;
    this.settings = settings;
    table = new DefinitionTable(embeddings, new float[embeddings.size()]);
    parameters =
        Scopes.keep(
            () -> {
              TensorVector all = new TensorVector();
              network.script().parameters().values().forEach(all::push_back);
              return all;
            });
    adam =
        Scopes.keep(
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
  boolean learn(List<Lesson> lessons, List<Correction> corrections, int update) {
    double pace = settings.pace(update);
    boolean isSound =
        corrections.stream().allMatch(it -> Float.isFinite(it.tacticLoss() + it.definitionLoss()))
            && Scopes.get(() -> step(corrections, pace));
    for (int i = 0; isSound && i < lessons.size(); i++) {
      table.learn(
          lessons.get(i).used.rows(),
          corrections.get(i).rowGradients(),
          pace * settings.tableStep());
    }
    return isSound;
  }

  /** Sums in the lessons' order, so that the number of threads does not matter. */
  private boolean step(List<Correction> corrections, double pace) {
    Scalar share = new Scalar(1.0 / (Settings.GROUP_STEPS * corrections.size()));
    for (int i = 0; i < parameters.size(); i++) {
      Tensor sum = torch.zeros_like(parameters.get(i));
      for (Correction correction : corrections) {
        Tensor gradient = correction.gradients().get(i);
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
