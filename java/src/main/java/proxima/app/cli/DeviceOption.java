package proxima.app.cli;

import proxima.neural.torch.ComputeDevice;
import java.io.IOException;
import picocli.CommandLine.Option;

/** Where a command runs the network. */
final class DeviceOption {
  @Option(
      names = "--device",
      paramLabel = "NAME",
      description = "auto (default), cpu, cuda or cuda:N.")
  String name = "auto";

  ComputeDevice open() throws IOException {
    return ComputeDevice.named(name);
  }
}
