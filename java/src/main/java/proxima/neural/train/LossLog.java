package proxima.neural.train;

import java.util.List;
import org.bytedeco.pytorch.Tensor;
import org.bytedeco.pytorch.TensorVector;
import org.bytedeco.pytorch.global.torch;
import proxima.neural.torch.ComputeDevice;
import proxima.neural.torch.TensorScopes;

/**
 * Adds up the losses of updates, and finds the first that is not a number. Reading them waits for
 * the device, so they stay there until there are many.
 */
final class LossLog implements AutoCloseable {
  private static final int READ_EVERY = 50;

  /** An update has two losses and the length of its gradient. */
  private static final int FIGURES = 3;

  private final TensorVector unread = TensorScopes.keep(TensorVector::new);
  private int update;
  private long steps;
  private long definitions;
  private double tacticLoss;
  private double definitionLoss;

  /** Starts after so many updates. */
  LossLog(int done) {
    update = done;
  }

  void add(List<MicroBatch> batches, Tensor losses, Tensor gradientLength) {
    for (MicroBatch batch : batches) {
      steps += batch.steps();
      definitions += batch.definitions();
    }
    unread.push_back(torch.cat(new TensorVector(losses, gradientLength.unsqueeze(0))));
  }

  void readIfDue() throws DivergenceException {
    if (unread.size() >= READ_EVERY) {
      read();
    }
  }

  MeanLosses read() throws DivergenceException {
    float[] figures =
        unread.empty()
            ? new float[0]
            : TensorScopes.get(() -> ComputeDevice.toFloats(torch.cat(unread)));
    unread.clear();
    for (int at = 0; at < figures.length; at += FIGURES) {
      update++;
      if (!Float.isFinite(figures[at]) || !Float.isFinite(figures[at + 2])) {
        throw new DivergenceException(update);
      }
      tacticLoss += figures[at];
      definitionLoss += figures[at + 1];
    }
    return new MeanLosses(steps, tacticLoss / steps, definitionLoss / definitions);
  }

  @Override
  public void close() {
    unread.close();
  }
}
