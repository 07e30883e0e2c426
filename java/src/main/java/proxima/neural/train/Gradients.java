package proxima.neural.train;

import java.util.Optional;
import org.bytedeco.pytorch.Tensor;
import org.bytedeco.pytorch.TensorVector;

/** What one micro-batch has to teach. It all stays on the device, and its receiver closes it. */
public record Gradients(TensorVector tensors) implements AutoCloseable {
  /** Returns the sum of the tactics' losses, and the sum of the definitions' cosine distances. */
  public Tensor losses() {
    return tensors.get(0);
  }

  /** Returns the gradients of all the parameters as one vector. */
  public Tensor ofParameters() {
    return tensors.get(1);
  }

  /**
   * Returns the gradient of the embeddings that it used, if any. That belongs to the caller's
   * scope.
   */
  public Optional<Tensor> ofEmbeddings() {
    return tensors.size() > 2 ? Optional.of(new Tensor(tensors.get(2))) : Optional.empty();
  }

  @Override
  public void close() {
    tensors.close();
  }
}
