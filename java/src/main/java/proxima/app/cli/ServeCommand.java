package proxima.app.cli;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import proxima.engine.network.Models;
import proxima.engine.server.AccessToken;
import proxima.engine.server.Server;
import proxima.neural.model.ModelFile;
import proxima.neural.model.ModelKind;
import proxima.neural.torch.ComputeDevice;
import proxima.support.BadRequestException;
import proxima.support.StandardFolders;
import proxima.support.Terminal;

@Command(
    name = "serve",
    sortOptions = false,
    description = {
      "Host the engine for many Coq processes, on this machine or others.",
      "Clients need the token: PROXIMA_TOKEN if that is set, or else the file proxima/token in"
          + " ~/.config, which is made if it is missing. Nothing is encrypted: reach another"
          + " machine through SSH."
    })
final class ServeCommand implements Callable<Integer> {
  private static final int HIGHEST_PORT = 65535;
  private static final int MOST_CLIENTS = 1024;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The default is 7767, and 0 takes any free port.")
  int port = 7767;

  @Option(
      names = {"--host", "--bind"},
      paramLabel = "ADDRESS",
      description = "Where to listen. The default is 127.0.0.1, this machine alone.")
  String host = "127.0.0.1";

  @Option(
      names = "--clients",
      paramLabel = "N",
      description = "How many may be connected at once. The default is 64.")
  int clients = 64;

  @Mixin ModelOptions network = new ModelOptions();

  @Override
  public Integer call() throws IOException, BadRequestException {
    if (port < 0 || port > HIGHEST_PORT) {
      throw new BadRequestException("--port must be from 0 to " + HIGHEST_PORT);
    }
    if (clients < 1 || clients > MOST_CLIENTS) {
      throw new BadRequestException("--clients must be from 1 to " + MOST_CLIENTS);
    }
    ComputeDevice.checkName(network.device.name);
    AccessToken token =
        AccessToken.standard(System.getenv(AccessToken.VARIABLE), StandardFolders.setting("token"));
    try (ServerSocket listener = listen()) {
      Server server = new Server(listener, token, models(), clients);
      announce(listener, token);
      server.run();
    }
    return ExitCode.OK;
  }

  private ServerSocket listen() throws IOException {
    ServerSocket listener = new ServerSocket();
    try {
      listener.setReuseAddress(true);
      listener.bind(new InetSocketAddress(InetAddress.getByName(host), port), MOST_CLIENTS);
      return listener;
    } catch (IOException e) {
      listener.close();
      throw new IOException(
          "cannot listen on %s, port %d (%s); choose another --port or --host"
              .formatted(host, port, e.getMessage()),
          e);
    }
  }

  /** The model that the user gives replaces the shipped one of its kind. */
  private Models models() throws IOException {
    Path path = network.path;
    ModelKind kind = path == null ? ModelKind.GRAPH2TAC : ModelFile.open(path).manifest().kind();
    String given = path == null ? "" : path.toString();
    boolean isGraph2Tac = kind == ModelKind.GRAPH2TAC;
    Models models =
        Models.fixed(isGraph2Tac ? given : "", isGraph2Tac ? "" : given, network.device.name);
    try {
      Terminal.say(
          (isGraph2Tac ? "Graph2Tac" : "The transformer")
              + " runs on "
              + models.awaitDevice(kind).describe()
              + ".");
    } catch (IOException e) {
      if (network.isChosen()) {
        throw e;
      }
      Terminal.say("Warning: serving without Graph2Tac: " + e.getMessage() + ".");
    }
    return models;
  }

  private static void announce(ServerSocket listener, AccessToken token) {
    InetAddress address = listener.getInetAddress();
    if (!address.isLoopbackAddress()) {
      Terminal.say("Warning: the token and all proofs will cross the network unencrypted.");
    }
    String name = address.isAnyLocalAddress() ? "localhost" : address.getHostAddress();
    String engine = (name.contains(":") ? "[" + name + "]" : name) + ":" + listener.getLocalPort();
    System.out.printf(
        "The token is in %s. In Coq:%n  Set Proxima Engine \"%s\".%nListening; Ctrl-C stops it.%n",
        token.origin(), engine);
  }
}
