package proxima.neural.train;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.function.Supplier;
import proxima.neural.torch.ComputeDevice;

/**
 * A model under training, with its data. This is all that differs between the architectures.
 *
 * @param <B> a group of steps, made ready for the network
 */
public interface Trainable<B> extends AutoCloseable {
  Schedule schedule();

  ComputeDevice device();

  Optimiser optimiser();

  /** Returns the settings, the dataset and the starting point. Only the same run may resume. */
  SortedMap<String, String> identity();

  /** Returns every library whose proofs the result has learnt from. */
  SortedSet<String> libraries();

  /** Returns the work of preparing an update's groups. They depend on its number alone. */
  List<Supplier<B>> groups(int update);

  /** Returns a measure of how long a group takes. */
  int size(B group);

  /** Several threads call this at once. */
  Gradients gradients(B group);

  /** Updates what the optimiser does not hold, after it has taken its step. */
  default void afterStep(List<B> groups, List<Gradients> gradients, double pace) {}

  /** Returns the work of evaluating the model on held-out theorems. */
  List<Supplier<Hits>> validation();

  /**
   * Returns the arrays that a checkpoint must keep beside the optimiser's. It restores them in
   * place.
   */
  default Map<String, float[]> otherState() {
    return Map.of();
  }

  void saveModel(Path path, SortedMap<String, String> provenance) throws IOException;

  @Override
  void close();
}
