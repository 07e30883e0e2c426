package proxima.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import proxima.app.cli.Shell;
import proxima.coq.wire.Frames;
import proxima.coq.wire.Wire;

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

  static Wire.Hello hello(String nonce, String mac) {
    return new Wire.Hello(Wire.PROTOCOL_VERSION, "", "", nonce, mac);
  }

  /** This follows the manual, with the JDK's own HMAC. */
  static String mac(String token, String side, String client, String server) {
    try {
      Mac mac = Mac.getInstance("HmacSHA256");
      mac.init(new SecretKeySpec(token.getBytes(UTF_8), "HmacSHA256"));
      return HexFormat.of()
          .formatHex(
              mac.doFinal(("proxima " + side + " " + client + " " + server).getBytes(UTF_8)));
    } catch (GeneralSecurityException e) {
      throw new AssertionError(e);
    }
  }

  /** Greets a plugin as a server would, and returns its first request. */
  static Wire.ToEngine admit(Socket plugin, String token) throws IOException {
    String client = ((Wire.Hello) hear(plugin)).nonce();
    say(plugin, hello("ours", mac(token, "server", client, "ours")));
    return say(plugin, hello("", ""));
  }

  static Wire.ToEngine say(Socket plugin, Wire.ToCoq message) throws IOException {
    plugin.getOutputStream().write(Wire.encodeToCoq(message));
    return hear(plugin);
  }

  static Wire.ToEngine hear(Socket plugin) throws IOException {
    byte[] frame = Frames.read(plugin.getInputStream(), Frames.MAX_BYTES);
    return frame == null ? null : Wire.decodeToEngine(frame);
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }
}
