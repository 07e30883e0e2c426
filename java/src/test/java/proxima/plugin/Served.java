package proxima.plugin;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import proxima.app.cli.Shell;

/** {@code proxima serve} on a free port of the loopback, with a home of its own. */
final class Served implements AutoCloseable {
  final Shell shell;
  final Process process;
  final int port;
  final Path tokenFile;

  Served(Path home, String... options) throws Exception {
    this(home, Map.of(), options);
  }

  Served(Path home, Map<String, String> environment, String... options) throws Exception {
    shell = new Shell(Files.createDirectories(home));
    environment.forEach(shell::set);
    List<String> command = new ArrayList<>(List.of(Shell.PROXIMA, "serve", "--port", "0"));
    command.addAll(List.of(options));
    process = shell.start(command.toArray(String[]::new));
    Toplevel.await("the server", () -> shell.output().contains("Listening") || !process.isAlive());
    Matcher address = Pattern.compile("127\\.0\\.0\\.1:(\\d+)").matcher(shell.output());
    assertTrue(address.find(), shell.output());
    port = Integer.parseInt(address.group(1));
    tokenFile = home.resolve("config/proxima/token");
  }

  String token() throws Exception {
    return Files.readString(tokenFile).strip();
  }

  /** Gives this Coq the token, and returns the sentence that connects it. */
  String admit(Coq coq) throws Exception {
    coq.shell.set("PROXIMA_TOKEN", token());
    return Coq.engine("127.0.0.1:" + port);
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }
}
