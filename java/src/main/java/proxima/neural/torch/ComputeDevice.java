package proxima.neural.torch;

import java.io.IOException;
import java.util.Optional;
import org.bytedeco.javacpp.FloatPointer;
import org.bytedeco.javacpp.IntPointer;
import org.bytedeco.javacpp.LongPointer;
import org.bytedeco.javacpp.PointerScope;
import org.bytedeco.pytorch.Device;
import org.bytedeco.pytorch.Tensor;
import org.bytedeco.pytorch.TensorOptions;
import org.bytedeco.pytorch.global.torch;
import org.bytedeco.pytorch.global.torch.ScalarType;

/** The CPU or one GPU. Tensors are made on it, and belong to the caller's {@link PointerScope}. */
public final class ComputeDevice {
  private static final String CPU = "cpu";

  private final String name;

  private final String gpuObstacle;

  private ComputeDevice(String name, String gpuObstacle) {
    this.name = name;
    this.gpuObstacle = gpuObstacle;
  }

  public static ComputeDevice cpu() throws IOException {
    return named(CPU);
  }

  /** Opens {@code auto}, {@code cpu}, {@code cuda} or {@code cuda:N}. This loads libtorch. */
  public static ComputeDevice named(String name) throws IOException {
    checkName(name);
    Libtorch.load();
    if (name.equals(CPU)) {
      return new ComputeDevice(CPU, "");
    }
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
    return new ComputeDevice(gpu.device().orElse(CPU), gpu.obstacle());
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
    ComputeDevice gpu = new ComputeDevice(device, "");
    try {
      float sum = TensorScopes.get(() -> gpu.floats(new float[] {1, 2}, 2).sum().item_float());
      return sum == 3 ? Optional.empty() : Optional.of("it adds wrongly");
    } catch (RuntimeException e) {
      return Optional.of(Libtorch.reason(e));
    }
  }

  /** Returns why {@code auto} chose the CPU, or empty. */
  public String gpuObstacle() {
    return gpuObstacle;
  }

  public boolean isCpu() {
    return name.equals(CPU);
  }

  public Device torchDevice() {
    return new Device(name);
  }

  /** Makes a tensor from as many of the first values as the shape holds. */
  public Tensor floats(float[] values, long... shape) {
    Tensor tensor = torch.empty(shape, new TensorOptions(ScalarType.Float), null);
    if (tensor.numel() > 0) {
      new FloatPointer(tensor.data_ptr()).put(values, 0, (int) tensor.numel());
    }
    return isCpu() ? tensor : tensor.to(torchDevice(), ScalarType.Float);
  }

  public Tensor indices(int[] values, long... shape) {
    Tensor tensor = torch.empty(shape, new TensorOptions(ScalarType.Int), null);
    if (tensor.numel() > 0) {
      new IntPointer(tensor.data_ptr()).put(values, 0, (int) tensor.numel());
    }
    return isCpu() ? tensor.to(ScalarType.Long) : tensor.to(torchDevice(), ScalarType.Long);
  }

  public Tensor indices(int[] values) {
    return indices(values, values.length);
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
