package proxima.plugin;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import proxima.app.cli.Shell;

/** A real server with a model that proves nothing. {@code make test-llama} runs this. */
@EnabledIfSystemProperty(named = "proxima.llama", matches = ".+")
class LlamaServerTest {
  private static final String KEY = "sk-0123456789";
  private static final String HARD =
      "Set Proxima Solver \"llm\". Goal square 1369. Proof. debug synth %d.";

  @TempDir Path home;
  private Shell server;
  private Process process;
  private Coq coq;

  private void start(String... options) throws Exception {
    Path work = Path.of(System.getProperty("proxima.llama"));
    int port;
    try (ServerSocket free = new ServerSocket(0)) {
      port = free.getLocalPort();
    }
    List<String> command =
        new ArrayList<>(
            List.of(
                work + "/llama/bin/llama-server",
                "--model",
                work + "/model.gguf",
                "--port",
                "" + port,
                "--api-key",
                KEY,
                "--seed",
                "1",
                "--threads",
                "1",
                "--parallel",
                "1"));
    command.addAll(List.of(options));
    server = new Shell(Files.createDirectory(home.resolve("server")));
    process = server.start(command.toArray(String[]::new));
    Toplevel.await("the server", () -> server.output().contains("server is listening"));
    coq = new Coq(home).withCache(home.resolve("cache"));
    coq.shell.set("PROXIMA_LLM_URL", "http://127.0.0.1:" + port + "/v1");
    coq.shell.set("PROXIMA_LLM_KEY", KEY);
  }

  @AfterEach
  void stop() {
    process.destroyForcibly();
  }

  private Shell.Result synth(String above, int seconds) throws Exception {
    return coq.compile(
            "Test", Coq.IMPORT + LanguageModelTest.SQUARES + above + HARD.formatted(seconds))
        .exits(1)
        .says("synth found no proof");
  }

  @Test
  void itAnswersAndChecksTheKey() throws Exception {
    start("--ctx-size", "4096", "--predict", "60");
    coq.shell.proxima("doctor").exits(0).says("OK    llm");
    String output = synth("", 40).says("The language model answers:").output();
    assertTrue(output.matches("(?s).*got \\d requests?, for [1-9]\\d{2,3} tokens.*"), output);
    coq.shell.set("PROXIMA_LLM_KEY", "another");
    coq.shell.proxima("doctor").exits(1).says("refused access (401)");
  }

  @Test
  void aPromptThatIsTooLongIsSentAgainShorter() throws Exception {
    start("--ctx-size", "1024", "--predict", "20");
    String lemmas =
        IntStream.range(0, 90)
            .mapToObj(
                i ->
                    "Lemma rather_long_name_%d : forall k, square (k + %d) -> square (%d + k + 0) -> square (k + %d). Proof. auto. Qed.\n"
                        .formatted(i, i, i, i))
            .collect(Collectors.joining());
    synth(lemmas, 40)
        .says("The prompt is too long for the language model (400)", "The language model answers:");
  }

  @Test
  void theLimitStopsTheModel() throws Exception {
    start("--ctx-size", "8192", "--ignore-eos");
    synth("", 15).says("did not answer in time");
    Toplevel.await("the cancellation", () -> server.output().contains("cancel task"));
  }
}
