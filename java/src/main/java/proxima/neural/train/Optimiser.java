package proxima.neural.train;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bytedeco.pytorch.BoolOptional;
import org.bytedeco.pytorch.Tensor;
import org.bytedeco.pytorch.TensorVector;
import org.bytedeco.pytorch.global.torch;
import proxima.neural.torch.Containers;
import proxima.neural.torch.TensorScopes;
import proxima.neural.torch.TorchModule;

/**
 * Adam over the parameters of a module, with the gradient clipped. It uses libtorch's fused step,
 * as the class {@code Adam} would start nine kernels for each parameter.
 */
public final class Optimiser implements AutoCloseable {
  static final String MEAN = "mean";
  static final String SQUARE = "square";

  private final Schedule schedule;
  private final double l2;
  private final TorchModule adam = TorchModule.of(Optimiser.class, "adam.torchscript");
  private final TensorVector parameters;
  private final TensorVector means;
  private final TensorVector squares;

  public Optimiser(TorchModule module, Schedule schedule, double l2) {
    this.schedule = schedule;
    this.l2 = l2;
    parameters =
        TensorScopes.keep(
            () -> {
              TensorVector all = new TensorVector();
              module.parameters().values().forEach(it -> all.push_back(it.set_requires_grad(true)));
              return all;
            });
    means = TensorScopes.keep(this::zeros);
    squares = TensorScopes.keep(this::zeros);
  }

  private TensorVector zeros() {
    return new TensorVector(
        Stream.of(parameters.get()).map(torch::zeros_like).toArray(Tensor[]::new));
  }

  /**
   * Differentiates what a model's {@code loss} has returned, by the parameters and by the
   * embeddings, if it read any. Several threads may call this at once.
   */
  public Gradients differentiate(Tensor[] losses, Tensor... embeddings) {
    return new Gradients(
        TensorScopes.keep(
            () -> {
              TensorVector inputs = new TensorVector().put(parameters);
              Stream.of(embeddings).forEach(inputs::push_back);
              List<Tensor> all = gradients(losses[0], inputs);
              int count = (int) parameters.size();
              Tensor joined = adam.call("join", Containers.list(all.subList(0, count)))[0];
              TensorVector result = new TensorVector(losses[1], joined);
              all.subList(count, all.size()).forEach(result::push_back);
              return result;
            }));
  }

  private static List<Tensor> gradients(Tensor loss, TensorVector inputs) {
    TensorVector found =
        torch.grad(
            new TensorVector(loss), inputs, new TensorVector(), new BoolOptional(), false, true);
    List<Tensor> all = new ArrayList<>();
    for (int i = 0; i < inputs.size(); i++) {
      all.add(found.get(i).defined() ? found.get(i) : torch.zeros_like(inputs.get(i)));
    }
    return all;
  }

  /** Returns how many numbers the parameters hold. */
  long size() {
    return Stream.of(parameters.get()).mapToLong(Tensor::numel).sum();
  }

  /**
   * Takes the step of an update, and returns the gradient's length.
   *
   * @param gradient the mean over the update's steps, which this overwrites
   */
  public Tensor step(Tensor gradient, int update) {
    return TensorScopes.withoutGradients(
        () ->
            adam.call(
                    "step",
                    Containers.list(List.of(parameters.get())),
                    Containers.list(List.of(means.get())),
                    Containers.list(List.of(squares.get())),
                    gradient,
                    update + 1,
                    schedule.rate() * schedule.pace(update),
                    l2)[0]);
  }

  /** Returns the tensors that a checkpoint must keep, by their names there. */
  Map<String, Tensor> state() {
    Map<String, Tensor> state = new LinkedHashMap<>();
    for (int i = 0; i < parameters.size(); i++) {
      state.put("parameter" + i, parameters.get(i).detach());
      state.put(MEAN + i, means.get(i));
      state.put(SQUARE + i, squares.get(i));
    }
    return state;
  }

  @Override
  public void close() {
    Stream.of(parameters, means, squares).forEach(TensorVector::close);
    adam.close();
  }
}
