package proxima.neural.train;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.function.Supplier;
import org.bytedeco.pytorch.Tensor;
import proxima.neural.torch.ComputeDevice;

/** A model under training, with its data. This is all that differs between the architectures. */
public interface Trainable extends AutoCloseable {
  Schedule schedule();

  ComputeDevice device();

  Optimiser optimiser();

  /** Returns the settings, the dataset and the starting point. Only the same run may resume. */
  SortedMap<String, String> identity();

  /** Returns every library whose proofs the result has learnt from. */
  SortedSet<String> libraries();

  /** Returns roughly the most memory that one step holds until its backward pass. */
  long activationBytes();

  /**
   * Returns the work of building an update's micro-batches, each of at most so many groups. The
   * groups depend on the update's number alone.
   */
  List<Supplier<MicroBatch>> microBatches(int update, int groups);

  /** Several threads call this at once. It must not wait for the device. */
  Gradients gradients(MicroBatch batch);

  /** Updates the embeddings, which the optimiser does not hold. Each batch has one gradient. */
  default void updateEmbeddings(List<MicroBatch> batches, List<Tensor> gradients, double pace) {}

  /** Returns the work of evaluating the model on held-out theorems. */
  List<Supplier<Hits>> validation();

  /**
   * Returns the tensors that a checkpoint must keep beside the optimiser's. It restores them in
   * place.
   */
  default Map<String, Tensor> otherState() {
    return Map.of();
  }

  void saveModel(Path path, SortedMap<String, String> provenance) throws IOException;

  @Override
  void close();
}
