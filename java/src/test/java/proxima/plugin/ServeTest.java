package proxima.plugin;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static proxima.plugin.Served.hear;
import static proxima.plugin.Served.hello;
import static proxima.plugin.Served.mac;
import static proxima.plugin.Served.say;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import proxima.coq.wire.Frames;
import proxima.coq.wire.Wire;

class ServeTest {
  private static final int CLIENTS = 16;

  @TempDir static Path serverHome;
  private static Served server;

  @TempDir Path home;
  private Coq coq;
  private String connect;

  @BeforeAll
  static void serve() throws Exception {
    server = new Served(serverHome, "--clients", "" + CLIENTS);
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @BeforeEach
  void enterFolder() throws Exception {
    coq = new Coq(home).withCache(home.resolve("cache"));
    connect = server.admit(coq);
  }

  /** All are called {@code Test} and have a {@code riddle}, but no two have the same answer. */
  private String riddle(int number) {
    return Coq.IMPORT
        + connect
        + Coq.RIDDLE.replace("open", "open" + number)
        + "Goal riddle. open%d. Qed. Goal True /\\ riddle. synth. Qed.".formatted(number);
  }

  @Test
  void clientsAtOnceGetTheAnswersThatTheyGetAlone() throws Exception {
    List<Coq> clients = new ArrayList<>();
    List<String> alone = new ArrayList<>();
    for (int i = 0; i < CLIENTS; i++) {
      Coq client = new Coq(home.resolve("client" + i));
      server.admit(client);
      clients.add(client);
      alone.add(client.compile("Test", riddle(i)).exits(0).says("open" + i).output());
    }
    List<Process> running = new ArrayList<>();
    for (int i = 0; i < CLIENTS; i++) {
      running.add(clients.get(i).start("Test", riddle(i)));
    }
    for (int i = 0; i < CLIENTS; i++) {
      assertEquals(alone.get(i), clients.get(i).shell.await(running.get(i)).exits(0).output());
    }
  }

  /** Each client has another number of definitions in scope. */
  @Test
  void aServerThatBatchesAsOnAGpuGivesEachClientItsOwnProof() throws Exception {
    Map<String, String> asGpu = Map.of("PROXIMA_REHEARSE_GPU", "yes");
    try (Served batching = new Served(home.resolve("server"), asGpu)) {
      assertTrue(batching.shell.output().contains("Graph2Tac runs on cpu, rehearsing a GPU"));
      Map<Coq, Process> running = new LinkedHashMap<>();
      for (int i = 0; i < 3; i++) {
        Coq client = new Coq(home.resolve("client" + i));
        String source =
            Coq.IMPORT_WITH_EFFORT
                + batching.admit(client)
                + "Set Proxima Solver \"graph2tac\".\n"
                + IntStream.range(0, i)
                    .mapToObj("Definition d%1$d := %1$d.\n"::formatted)
                    .collect(joining())
                + "Inductive own : Prop := mine : own. Goal own /\\ True. synth. Qed.";
        running.put(client, client.start("Test", source));
      }
      for (Map.Entry<Coq, Process> client : running.entrySet()) {
        client.getKey().shell.await(client.getValue()).exits(0).says("Try this:");
      }
    }
  }

  @Test
  void aClientsRecordedLibraryServesItAndIsNotStored() throws Exception {
    coq.compile("A", Coq.IMPORT + Coq.RIDDLE + "Goal riddle. open. Qed.").exits(0);
    coq.run(connect + "Require Import A. Goal riddle. synth. Qed.").exits(0).says("open");
    assertFalse(Files.exists(serverHome.resolve("cache")));
  }

  @Test
  void aClientBringsWhatItHasLearntAndNoOtherGetsIt() throws Exception {
    coq.compile("A", Coq.RIDDLE + "Goal riddle. open. Qed.").exits(0);
    coq.shell.proxima("learn", "-Q", ".", "", "A").exits(0);
    String pupil =
        connect + "Set Proxima Solver \"knn\". Require Import A. Goal riddle. synth. Qed.";
    coq.run(pupil).exits(0).says("open");
    coq.withCache(home.resolve("empty")).run(pupil).exits(1).says("proxima learn");
    assertFalse(Files.exists(serverHome.resolve("cache")));
  }

  @Test
  void asksForItsToken() throws Exception {
    String mode = PosixFilePermissions.toString(Files.getPosixFilePermissions(server.tokenFile));
    assertEquals("rw-------", mode);
    coq.shell.set("PROXIMA_TOKEN", "guess");
    coq.run(connect + Coq.EASY).exits(1).says("token is wrong");
    coq.shell.set("PROXIMA_TOKEN", "");
    coq.run(connect + Coq.EASY).exits(1).says("asks for a token", "PROXIMA_TOKEN");
    coq.shell.write("config/proxima/token", server.token() + "\n");
    coq.run(connect + Coq.EASY).exits(0);
  }

  @Test
  void badAddressesAndOptionsNameTheCure() throws Exception {
    for (String name : List.of("local", ":80", "127.0.0.1:70000")) {
      coq.run(Coq.engine(name) + Coq.EASY).exits(1).says("no engine", "host:port");
    }
    int closed;
    try (ServerSocket door = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      closed = door.getLocalPort();
    }
    coq.run(Coq.engine("127.0.0.1:" + closed) + Coq.EASY).exits(1).says("cannot reach", "serve");
    coq.shell.proxima("serve", "--port", "" + server.port).exits(1).says("another --port");
    coq.shell.proxima("serve", "--clients", "0").exits(2).says("from 1 to");
  }

  private static Socket knock() throws IOException {
    Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.port);
    socket.setSoTimeout(60_000);
    return socket;
  }

  private static Wire.ToCoq ask(Socket socket, byte[] message) throws IOException {
    socket.getOutputStream().write(message);
    return Wire.decodeToCoq(Frames.read(socket.getInputStream(), Frames.MAX_BYTES));
  }

  private static Wire.Hello challenge(Socket socket) throws IOException {
    return (Wire.Hello) ask(socket, Wire.encodeToEngine(hello("ours", "")));
  }

  private static Wire.ToCoq greet(Socket socket) throws Exception {
    String mac = mac(server.token(), "client", "ours", challenge(socket).nonce());
    return ask(socket, Wire.encodeToEngine(hello("", mac)));
  }

  @Test
  void refusesAnOldPluginAndAnAnswerThatIsReplayedOrReflected() throws Exception {
    try (Socket old = knock();
        Socket first = knock();
        Socket second = knock()) {
      Wire.Hello withToken = new Wire.Hello(Wire.PROTOCOL_VERSION, "", server.token(), "", "");
      assertRefused("Upgrade it", ask(old, Wire.encodeToEngine(withToken)));
      Wire.Hello heard = challenge(first);
      assertEquals(mac(server.token(), "server", "ours", heard.nonce()), heard.mac());
      assertRefused("token is wrong", ask(first, Wire.encodeToEngine(hello("", heard.mac()))));
      challenge(second);
      String forFirst = mac(server.token(), "client", "ours", heard.nonce());
      assertRefused("token is wrong", ask(second, Wire.encodeToEngine(hello("", forFirst))));
    }
  }

  @Test
  void aStrangerHearsOnlyANewNonce() throws Exception {
    try (ServerSocket door = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      door.setSoTimeout(60_000);
      String engine = Coq.engine("127.0.0.1:" + door.getLocalPort());
      Process process = coq.start("Test", Coq.IMPORT + engine + "Goal True. try synth. synth.");
      Set<String> nonces = new HashSet<>();
      for (String guess : List.of("", "guess")) {
        try (Socket plugin = door.accept()) {
          Wire.Hello heard = (Wire.Hello) hear(plugin);
          assertFalse(heard.toString().contains(server.token()));
          assertEquals("", heard.mac());
          assertTrue(nonces.add(heard.nonce()));
          assertNull(
              say(
                  plugin,
                  hello(
                      "theirs",
                      guess.isEmpty() ? "" : mac(guess, "server", heard.nonce(), "theirs"))));
        }
      }
      coq.shell.await(process).exits(1).says("did not show that it knows the token");
    }
  }

  /** The lengths lie around those at which SHA-256 needs another block, and HMAC hashes its key. */
  @Test
  void thePluginsHmacIsTheStandardOne() throws Exception {
    try (ServerSocket door = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      door.setSoTimeout(60_000);
      String source =
          Coq.IMPORT
              + Coq.engine("127.0.0.1:" + door.getLocalPort())
              + "Goal True. do 70 try synth. Abort.";
      Random random = new Random(1);
      for (int length : List.of(1, 64, 65, 120)) {
        String token =
            random.ints(length, '!', '~').mapToObj(Character::toString).collect(joining());
        coq.shell.set("PROXIMA_TOKEN", token);
        Process process = coq.start("Test", source);
        for (int i = 0; i < 70; i++) {
          try (Socket plugin = door.accept()) {
            String client = ((Wire.Hello) hear(plugin)).nonce();
            String nonce = "n".repeat(i);
            var answer =
                (Wire.Hello) say(plugin, hello(nonce, mac(token, "server", client, nonce)));
            assertEquals(mac(token, "client", client, nonce), answer.mac());
          }
        }
        coq.shell.await(process).exits(0);
      }
    }
  }

  private static void assertRefused(String reason, Wire.ToCoq answer) {
    String text = assertInstanceOf(Wire.Finish.class, answer).text();
    assertTrue(text.contains(reason), text);
  }

  private static byte[] claiming(int bytes) {
    return ByteBuffer.allocate(8).order(ByteOrder.LITTLE_ENDIAN).putInt(4, bytes / 8).array();
  }

  @Test
  void refusesALargeMessageBeforeItArrives() throws Exception {
    try (Socket stranger = knock();
        Socket client = knock()) {
      assertRefused("the limit is 4096", ask(stranger, claiming(4096)));
      assertInstanceOf(Wire.Hello.class, greet(client));
      assertRefused("the limit is " + (128 << 20), ask(client, claiming(128 << 20)));
    }
  }

  @Test
  void refusesOneClientTooManyAndDropsASilentOne() throws Exception {
    List<Socket> sockets = new ArrayList<>();
    try (Socket silent = knock()) {
      Wire.ToCoq answer;
      do {
        sockets.add(knock());
        answer = greet(sockets.get(sockets.size() - 1));
      } while (answer instanceof Wire.Hello && sockets.size() <= CLIENTS);
      assertRefused("limit of 16 clients", answer);
      assertNull(Frames.read(silent.getInputStream(), Frames.MAX_BYTES));
    } finally {
      for (Socket socket : sockets) {
        socket.close();
      }
    }
    coq.run(connect + Coq.EASY).exits(0);
  }

  @Test
  void thePluginTakesNoCommandFromAnEngine() throws Exception {
    String command = "exact I. Redirect \"leak\" Print nat";
    try (ServerSocket door = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      door.setSoTimeout(60_000);
      String engine = Coq.engine("127.0.0.1:" + door.getLocalPort());
      Process process = coq.start("Test", Coq.IMPORT + engine + Coq.EASY);
      try (Socket plugin = door.accept()) {
        assertInstanceOf(Wire.Start.class, Served.admit(plugin, server.token()));
        var ran =
            (Wire.Ran)
                say(plugin, new Wire.Run(new int[] {0}, List.of(command), 1000, List.of(), 1000));
        assertEquals(Wire.Status.UNREADABLE, ran.outcomes().get(0).status());
        assertFalse(
            ((Wire.Checked) say(plugin, new Wire.Check(0, command, 1000, false))).accepted());
        assertNull(
            say(
                plugin,
                new Wire.Finish(
                    Wire.Ending.PROVED,
                    "",
                    command,
                    "",
                    0,
                    0,
                    new Wire.Failure(false, "", "", "", ""),
                    command)));
      }
      coq.shell.await(process).exits(1).says("not checked");
      assertFalse(Files.exists(home.resolve("leak.out")));
    }
  }
}
