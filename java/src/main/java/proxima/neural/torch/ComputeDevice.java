package proxima.neural.torch;

import java.io.IOException;
import java.util.Optional;
import org.bytedeco.javacpp.FloatPointer;
import org.bytedeco.javacpp.IntPointer;
import org.bytedeco.javacpp.LongPointer;
import org.bytedeco.javacpp.PointerScope;
import org.bytedeco.pytorch.BoolOptional;
import org.bytedeco.pytorch.Device;
import org.bytedeco.pytorch.DeviceOptional;
import org.bytedeco.pytorch.MemoryFormatOptional;
import org.bytedeco.pytorch.Scalar;
import org.bytedeco.pytorch.Tensor;
import org.bytedeco.pytorch.TensorOptions;
import org.bytedeco.pytorch.global.torch;
import org.bytedeco.pytorch.global.torch.ScalarType;

/** The CPU or one GPU. Tensors are made on it, and belong to the caller's {@link PointerScope}. */
public final class ComputeDevice {
  private static final String CPU = "cpu";

  /** If this is "yes", the CPU works as a GPU would, so that such code runs without one. */
  public static final String REHEARSAL = "PROXIMA_REHEARSE_GPU";

  private final String name;
  private final String gpuObstacle;
  private final boolean wantsLargeBatches;

  private ComputeDevice(String name, String gpuObstacle, boolean isRehearsal) {
    this.name = name;
    this.gpuObstacle = gpuObstacle;
    wantsLargeBatches = isRehearsal || !isCpu();
  }

  public static ComputeDevice cpu() throws IOException {
    Libtorch.load();
    return new ComputeDevice(CPU, "", false);
  }

  /** Returns a CPU that takes its work as a GPU would. */
  public static ComputeDevice rehearsal() throws IOException {
    Libtorch.load();
    return new ComputeDevice(CPU, "", true);
  }

  /** Opens {@code auto}, {@code cpu}, {@code cuda} or {@code cuda:N}. This loads libtorch. */
  public static ComputeDevice named(String name) throws IOException {
    checkName(name);
    if ("yes".equals(System.getenv(REHEARSAL)) && !name.startsWith("cuda")) {
      return rehearsal();
    }
    if (name.equals(CPU)) {
      return cpu();
    }
    Libtorch.load();
    GpuChoice gpu =
        Libtorch.gpuObstacle()
            .map(obstacle -> new GpuChoice(Optional.empty(), obstacle))
            .orElseGet(() -> GpuChoice.of(name, ComputeDevice::countGpus, ComputeDevice::trial));
    if (gpu.device().isEmpty() && !name.equals("auto")) {
      throw new IOException(
          "the device \""
              + name
              + "\" is not available: "
              + gpu.obstacle()
              + ". Or choose \"cpu\"");
    }
    return new ComputeDevice(gpu.device().orElse(CPU), gpu.obstacle(), false);
  }

  public static void checkName(String name) throws IOException {
    if (!name.equals("auto") && !name.equals(CPU) && !name.matches("cuda(:[0-9]{1,2})?")) {
      throw new IOException(
          "there is no device \"" + name + "\"; choose auto, cpu, cuda or cuda:N");
    }
  }

  private static int countGpus() {
    return (int) torch.cuda_device_count();
  }

  private static Optional<String> trial(String device) {
    ComputeDevice gpu = new ComputeDevice(device, "", false);
    try {
      // Pinning memory for an upload would start CUDA on the first GPU, if it ran on no other yet.
      float sum = TensorScopes.get(() -> gpu.zeros(3).fill_(new Scalar(1.0)).sum().item_float());
      return sum == 3 ? Optional.empty() : Optional.of("it adds wrongly");
    } catch (RuntimeException e) {
      return Optional.of(Libtorch.reason(e));
    }
  }

  /** Returns its name, and if {@code auto} found no GPU that works, why. */
  public String describe() {
    if (isCpu() && wantsLargeBatches) {
      return name + ", rehearsing a GPU";
    }
    return gpuObstacle.isEmpty() ? name : name + ", as " + gpuObstacle;
  }

  /**
   * Returns whether one thread should send it large batches, as on a GPU. The CPU does better if
   * each thread runs small ones, which stay in its core's cache.
   */
  public boolean wantsLargeBatches() {
    return wantsLargeBatches;
  }

  public boolean isCpu() {
    return name.equals(CPU);
  }

  public Device torchDevice() {
    return new Device(name);
  }

  public Tensor zeros(long... shape) {
    return torch.zeros(
        shape, new TensorOptions(ScalarType.Float).device(new DeviceOptional(torchDevice())));
  }

  /** Makes a tensor from as many of the first values as the shape holds. */
  public Tensor floats(float[] values, long... shape) {
    Tensor tensor = onHost(ScalarType.Float, shape);
    if (tensor.numel() > 0) {
      new FloatPointer(tensor.data_ptr()).put(values, 0, (int) tensor.numel());
    }
    return isCpu() ? tensor : send(tensor, ScalarType.Float);
  }

  public Tensor indices(int[] values, long... shape) {
    Tensor tensor = onHost(ScalarType.Int, shape);
    if (tensor.numel() > 0) {
      new IntPointer(tensor.data_ptr()).put(values, 0, (int) tensor.numel());
    }
    return send(tensor, ScalarType.Long);
  }

  /** A GPU can copy from pinned memory later, when it has done the work that is queued. */
  private Tensor onHost(ScalarType type, long[] shape) {
    return torch.empty(
        shape, new TensorOptions(type).pinned_memory(new BoolOptional(!isCpu())), null);
  }

  /** Queues the copy, and does not wait for it. libtorch keeps the memory until it is done. */
  private Tensor send(Tensor onHost, ScalarType type) {
    return onHost.to(torchDevice(), type, true, false, new MemoryFormatOptional());
  }

  public Tensor indices(int[] values) {
    return indices(values, values.length);
  }

  public static Tensor floatsOnCpu(float[] values, long... shape) {
    return new ComputeDevice(CPU, "", false).floats(values, shape);
  }

  /** JavaCPP's own {@code Tensor.create} uses {@code Unsafe}, of which Java warns since 24. */
  public static Tensor longsOnCpu(long[] values) {
    Tensor tensor =
        torch.empty(new long[] {values.length}, new TensorOptions(ScalarType.Long), null);
    if (values.length > 0) {
      new LongPointer(tensor.data_ptr()).put(values);
    }
    return tensor;
  }

  public static float[] toFloats(Tensor tensor) {
    Tensor plain = onCpu(tensor, ScalarType.Float);
    float[] values = new float[(int) plain.numel()];
    if (values.length > 0) {
      new FloatPointer(plain.data_ptr()).get(values);
    }
    return values;
  }

  public static long[] toLongs(Tensor tensor) {
    Tensor plain = onCpu(tensor, ScalarType.Long);
    long[] values = new long[(int) plain.numel()];
    if (values.length > 0) {
      new LongPointer(plain.data_ptr()).get(values);
    }
    return values;
  }

  private static Tensor onCpu(Tensor tensor, ScalarType type) {
    return tensor.detach().to(new Device(CPU), type).contiguous();
  }

  @Override
  public String toString() {
    return name;
  }
}
