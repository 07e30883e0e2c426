package proxima.app.cli;

import java.io.IOException;
import picocli.CommandLine.Option;
import proxima.neural.torch.ComputeDevice;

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
