package proxima.plugin;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import proxima.app.cli.Shell;

/** One of coq-lsp's servers. The test is skipped unless it is on the PATH. */
final class JsonRpc implements AutoCloseable {
  private static final Pattern HEADER = Pattern.compile("Content-Length: (\\d+)\r\n\r\n");

  final Process process;
  private final Shell shell;
  private final List<JsonObject> heard = new ArrayList<>();
  private int bytesHeard;
  private int requests;

  JsonRpc(Coq coq, String program) throws Exception {
    shell = coq.shell;
    assumeTrue(shell.run("sh", "-c", "command -v " + program).exitCode() == 0, "no " + program);
    process = shell.start("sh", "-c", "exec " + program + " 2>errors");
  }

  void tell(String method, Object parameters) throws IOException {
    send(Map.of("jsonrpc", "2.0", "method", method, "params", parameters));
  }

  /** The whole response, with its result or its error. */
  JsonObject ask(String method, Object parameters) throws Exception {
    int id = ++requests;
    send(Map.of("jsonrpc", "2.0", "id", id, "method", method, "params", parameters));
    return await(method, it -> !it.has("method") && it.get("id").getAsInt() == id);
  }

  private void send(Map<String, Object> message) throws IOException {
    byte[] body = new Gson().toJson(message).getBytes(UTF_8);
    process
        .getOutputStream()
        .write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(UTF_8));
    process.getOutputStream().write(body);
    process.getOutputStream().flush();
  }

  /** The newest such message, once there is one. */
  JsonObject await(String event, Predicate<JsonObject> isIt) throws Exception {
    Toplevel.await(
        event,
        () -> {
          assertTrue(process.isAlive(), "the server has ended");
          listen();
          return heard.stream().anyMatch(isIt);
        });
    return heard.stream().filter(isIt).reduce((older, newer) -> newer).orElseThrow();
  }

  private void listen() throws IOException {
    byte[] bytes = shell.output().getBytes(UTF_8);
    Matcher header = HEADER.matcher(new String(bytes, ISO_8859_1));
    while (header.find(bytesHeard)) {
      int length = Integer.parseInt(header.group(1));
      if (header.end() + length > bytes.length) {
        return;
      }
      String body = new String(bytes, header.end(), length, UTF_8);
      heard.add(JsonParser.parseString(body).getAsJsonObject());
      bytesHeard = header.end() + length;
    }
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }
}
