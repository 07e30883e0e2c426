package proxima.neural.train;

import java.util.List;
import java.util.stream.Stream;
import org.bytedeco.pytorch.Adam;
import org.bytedeco.pytorch.AdamOptions;
import org.bytedeco.pytorch.BoolOptional;
import org.bytedeco.pytorch.IValue;
import org.bytedeco.pytorch.InputArchive;
import org.bytedeco.pytorch.OutputArchive;
import org.bytedeco.pytorch.Scalar;
import org.bytedeco.pytorch.Tensor;
import org.bytedeco.pytorch.TensorVector;
import org.bytedeco.pytorch.global.torch;
import proxima.neural.torch.TensorScopes;
import proxima.neural.torch.TorchModule;

/** Adam over the parameters of a module, with the gradient clipped. */
public final class Optimiser implements AutoCloseable {
  private static final double LONGEST_GRADIENT = 5;

  private final Schedule schedule;
  private final TensorVector parameters;
  private final Adam adam;

  public Optimiser(TorchModule module, Schedule schedule, double l2) {
    this.schedule = schedule;
    parameters =
        TensorScopes.keep(
            () -> {
              TensorVector all = new TensorVector();
              module.parameters().values().forEach(all::push_back);
              return all;
            });
    adam =
        TensorScopes.keep(
            () -> {
              for (Tensor parameter : parameters.get()) {
                parameter.set_requires_grad(true);
              }
              AdamOptions options = new AdamOptions(schedule.rate());
              options.weight_decay().put(l2);
              return new Adam(parameters, options);
            });
  }

  /**
   * Returns the gradients of the parameters, and then those of the other inputs. Several threads
   * may call this at once, and each closes its result.
   */
  public TensorVector differentiate(Tensor loss, Tensor... otherInputs) {
    TensorVector inputs = new TensorVector().put(parameters);
    Stream.of(otherInputs).forEach(inputs::push_back);
    return TensorScopes.keep(
        () ->
            torch.grad(
                new TensorVector(loss),
                inputs,
                new TensorVector(),
                new BoolOptional(),
                false,
                true));
  }

  /**
   * Takes one step, unless a gradient is not a number. It sums the groups in their order, so that
   * the number of threads does not change the result.
   */
  public boolean step(List<Gradients> groups, double pace) {
    Scalar share = new Scalar(1.0 / (Schedule.GROUP_STEPS * groups.size()));
    for (int i = 0; i < parameters.size(); i++) {
      Tensor sum = torch.zeros_like(parameters.get(i));
      for (Gradients group : groups) {
        Tensor gradient = group.ofParameters().get(i);
        if (gradient.defined()) {
          sum.add_(gradient, share);
        }
      }
      parameters.get(i).mutable_grad().put(sum);
    }
    if (!Double.isFinite(torch.clip_grad_norm_(parameters, LONGEST_GRADIENT))) {
      return false;
    }
    adam.param_groups().get(0).options().set_lr(schedule.rate() * pace);
    adam.step();
    return true;
  }

  void save(OutputArchive archive) {
    for (int i = 0; i < parameters.size(); i++) {
      archive.write("parameter" + i, new IValue(parameters.get(i).detach()));
    }
    OutputArchive moments = new OutputArchive(archive.compilation_unit());
    adam.save(moments);
    archive.write("adam", moments);
  }

  void restore(InputArchive archive) {
    for (int i = 0; i < parameters.size(); i++) {
      parameters.get(i).detach().copy_(Checkpoint.value(archive, "parameter" + i).toTensor());
    }
    InputArchive moments = new InputArchive();
    archive.read("adam", moments);
    adam.load(moments);
  }

  @Override
  public void close() {
    adam.close();
    parameters.close();
  }
}
