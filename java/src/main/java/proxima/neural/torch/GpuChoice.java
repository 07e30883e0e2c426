package proxima.neural.torch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntSupplier;

/**
 * The GPU that a name stands for. Trying one takes some of its memory for the life of the process,
 * so no more are tried than must be.
 *
 * @param device as in {@code cuda:1}, or empty if none works
 * @param obstacle why none works
 */
record GpuChoice(Optional<String> device, String obstacle) {
  /** {@code trial} uses a device, and returns CUDA's error if there is one. */
  static GpuChoice of(String name, IntSupplier count, Function<String, Optional<String>> trial) {
    boolean isNumbered = name.contains(":");
    List<String> errors = new ArrayList<>();
    // CUDA tells why it counts no GPU only when one is used.
    int candidates = isNumbered ? 1 : Math.max(1, count.getAsInt());
    for (int i = 0; i < candidates; i++) {
      String device = isNumbered ? name : "cuda:" + i;
      Optional<String> error = trial.apply(device);
      if (error.isEmpty()) {
        return new GpuChoice(Optional.of(device), "");
      }
      errors.add(device + " fails (" + error.get() + ")");
    }
    return new GpuChoice(Optional.empty(), String.join(", and ", errors));
  }
}
