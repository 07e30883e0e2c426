package proxima.app.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import proxima.coq.toolchain.Installation;

@Command(
    name = "env",
    description = {
      "Print the shell commands that let coqc find this installation.",
      "Use it as: eval \"$(proxima env)\""
    })
final class EnvCommand implements Callable<Integer> {
  @Override
  public Integer call() throws IOException {
    Installation.running()
        .searchPaths(System.getenv())
        .forEach((name, value) -> System.out.println("export " + name + "=" + quote(value)));
    return ExitCode.OK;
  }

  static String quote(String word) {
    return "'" + word.replace("'", "'\\''") + "'";
  }
}
