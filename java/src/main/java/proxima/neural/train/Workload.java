package proxima.neural.train;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How a run divides its work. This decides its speed and its memory, so a run may resume with
 * another.
 *
 * @param groups how many groups make one micro-batch
 */
public record Workload(int jobs, int groups) {
  /** With the weights and Adam's state, this leaves room on a GPU of 24 GB. */
  private static final long GPU_ACTIVATION_BYTES = 16L << 30;

  /** The estimate of activations is for the longest goals, so it may take nearly all the memory. */
  private static final double MEMORY_SHARE = 0.875;

  /** Takes what the user has asked for, and for the rest as much as fits. */
  public static Workload of(Trainable model, @Nullable Integer jobs, @Nullable Integer groups) {
    long memory =
        ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
    Workload usual =
        fitting(
            model.device().wantsLargeBatches(),
            model.activationBytes() * Schedule.GROUP_STEPS,
            Runtime.getRuntime().availableProcessors(),
            memory);
    return new Workload(
        jobs == null ? usual.jobs : jobs,
        Math.min(model.schedule().groups(), groups == null ? usual.groups : groups));
  }

  /** On the CPU each thread holds the activations of one group. On a GPU only one stream does. */
  static Workload fitting(boolean isOneStream, long groupBytes, int cores, long memory) {
    return isOneStream
        ? new Workload(Math.max(1, cores - 1), (int) Math.max(1, GPU_ACTIVATION_BYTES / groupBytes))
        : new Workload((int) Math.max(1, Math.min(cores, MEMORY_SHARE * memory / groupBytes)), 1);
  }

  /** Returns the option with which the same run needs less memory, if there is one. */
  Optional<String> smaller(boolean isOneStream) {
    if (groups > 1) {
      return Optional.of("with --micro-batch " + groups / 2 * Schedule.GROUP_STEPS);
    }
    return jobs > 1 && !isOneStream ? Optional.of("with --jobs " + jobs / 2) : Optional.empty();
  }
}
