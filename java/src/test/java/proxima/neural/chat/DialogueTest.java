package proxima.neural.chat;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static proxima.neural.chat.StandInServer.STREAM;
import static proxima.neural.chat.StandInServer.answer;
import static proxima.neural.chat.StandInServer.delta;
import static proxima.neural.chat.StandInServer.ending;
import static proxima.neural.chat.StandInServer.raw;
import static proxima.neural.chat.StandInServer.status;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import proxima.coq.wire.Wire;
import proxima.neural.chat.StandInServer.Response;
import proxima.support.BadRequestException;

/** The requests of one goal, against the things that servers do. */
class DialogueTest {
  private static final String KEY = "sk-0123456789-secret";
  private static final String NO_WAIT = "Retry-After: 0\r\n";

  @TempDir Path home;
  private final List<String> trace = new ArrayList<>();

  private Dialogue open(String url, String model) throws Exception {
    ChatSettings settings =
        ChatSettings.of(
            Map.of(
                ChatSettings.URL, url, ChatSettings.KEY, KEY + "\r\n", ChatSettings.MODEL, model));
    Dialogue dialogue = new Dialogue(settings, new AnswerCache(home), trace::add);
    dialogue.open(tokens -> List.of(ChatMessage.user("∀".repeat(3 * tokens))), "a goal");
    return dialogue;
  }

  private static Dialogue settled(Dialogue dialogue) throws InterruptedException {
    while (dialogue.isWaiting()) {
      dialogue.poll(100);
    }
    return dialogue;
  }

  private Dialogue ask(StandInServer server) throws Exception {
    return settled(open(server.url(), "small"));
  }

  @Test
  void sendsOnlyWhatEveryServerAcceptsAndCountsTheTokens() throws Exception {
    try (StandInServer server = new StandInServer(answer("first"), answer("second"))) {
      Dialogue dialogue = ask(server);
      assertTrue(dialogue.mayFollowUp(60_000));
      dialogue.followUp("more");
      assertEquals(List.of("first", "second"), settled(dialogue).answers());
      assertFalse(dialogue.mayFollowUp(60_000));
      assertEquals(new Wire.Usage(2, 200, 40, List.of()), dialogue.close(true));

      StandInServer.Request request = server.requests.get(1);
      assertEquals(
          Set.of("model", "messages", "stream", "stream_options"), request.body().keySet());
      assertEquals(List.of("first", "more"), List.of(request.message(1), request.message(2)));
      assertTrue(request.head().startsWith("POST /v1/chat/completions HTTP/1.1"), request.head());
      assertTrue(request.head().contains("Bearer " + KEY + "\r\n"));
      assertFalse(request.head().contains("Upgrade"));
    }
  }

  static Stream<Arguments> answers() {
    return Stream.of(
        Arguments.of(
            status(200, "", "{\n\"choices\": [{\"message\": {\"content\": \"auto.\"}}]\n}")),
        Arguments.of(
            raw(
                STREAM
                    + ": waiting\n\n"
                    + delta("reasoning", "hm")
                    + delta("content", "auto.")
                    + "data:[DONE]")),
        Arguments.of(
            raw(
                STREAM
                    + (delta("content", "au") + delta("content", "to.") + ending("stop", 9))
                        .replace("\n", "\r\n"))),
        Arguments.of(answer("<think>```coq lia. ```</think>auto.")),
        Arguments.of(answer("lia.</think>auto.")));
  }

  @ParameterizedTest
  @MethodSource("answers")
  void readsAnAnswerInEachForm(Response response) throws Exception {
    try (StandInServer server = new StandInServer(response)) {
      Dialogue dialogue = ask(server);
      assertEquals(List.of("auto."), dialogue.answers());
      assertEquals(List.of(), dialogue.close(true).faults());
    }
  }

  static Stream<Arguments> faults() {
    String half = STREAM + delta("content", "intros.");
    return Stream.of(
        Arguments.of(
            status(429, NO_WAIT, "{\"error\": {\"message\": \"Slow down\"}}"),
            "is busy (429): Slow down.",
            3),
        Arguments.of(status(503, "Retry-After: 3600\r\n", "<html>"), "is busy (503).", 1),
        Arguments.of(
            status(401, "", "{\"error\": \"wrong key sk-012...ret\"}"),
            "access (401). Check PROXIMA_LLM_KEY.",
            1),
        Arguments.of(
            status(500, "", "bad\n\033[2Jheader " + KEY), "(500): bad [2Jheader [key].", 1),
        Arguments.of(status(404, "", ""), "mostly ends in /v1", 1),
        Arguments.of(status(307, "Location: /elsewhere\r\n", ""), "has no such chat (307)", 1),
        Arguments.of(
            status(400, "", "{\"message\": \"maximum context length is 9\"}"),
            "prompt is too long",
            3),
        Arguments.of(
            status(200, "", "<html>Sign in</html>"), "does not answer as a chat server", 1),
        Arguments.of(
            raw(STREAM + "data: {\"error\": {\"message\": \"no memory\"}}\n\n"),
            "refused the request: no memory.",
            1),
        Arguments.of(raw(""), "No answer from", 1),
        Arguments.of(answer(""), "was empty.", 1),
        Arguments.of(answer("<think>Let me see"), "as it only thought", 1),
        Arguments.of(
            raw(STREAM + delta("reasoning_content", "hm") + ending("stop", 9)),
            "as it only thought",
            1),
        Arguments.of(
            raw(STREAM + delta("refusal", "No") + ending("stop", 9)), "refused to answer: No.", 1),
        Arguments.of(raw(half + ending("length", 9)), "cut off at its server's limit", 1),
        Arguments.of(raw(half), "closed the connection", 1),
        Arguments.of(raw(half + ending("stop", 4096)), "cut the prompt to 4096 tokens", 1),
        Arguments.of(StandInServer.ENDLESS, "did not end", 1));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void namesEachFaultAndCachesNone(Response response, String message, int requests)
      throws Exception {
    try (StandInServer server = new StandInServer(response)) {
      Wire.Usage usage = ask(server).close(true);
      assertEquals(1, usage.faults().size(), usage::toString);
      assertTrue(usage.faults().get(0).contains(message), usage::toString);
      assertEquals(List.of(requests, requests), List.of(usage.requests(), server.requests.size()));
      assertFalse((usage + " " + trace).contains("sk-012"));
      assertEquals(0, home.toFile().list().length);
    }
  }

  @Test
  void namesAServerThatIsNotRunning() throws Exception {
    StandInServer server = new StandInServer();
    server.close();
    assertTrue(ask(server).close(true).faults().get(0).contains("cannot connect"));
  }

  @Test
  void triesAgainInTheWayThatTheServerAsksFor() throws Exception {
    Response tooLong = status(400, "", "{\"error\": {\"message\": \"exceeds\", \"n_ctx\": 1024}}");
    Response unknown = status(422, "", "{\"message\": \"stream_options is not permitted\"}");
    try (StandInServer server = new StandInServer(tooLong, unknown, answer("auto."))) {
      assertEquals(List.of("auto."), ask(server).answers());
      assertEquals(3 * 512, server.requests.get(2).message(0).length());
      assertFalse(server.requests.get(2).body().has("stream_options"));
    }
  }

  @Test
  void closingCancelsARequestBeforeAndDuringItsAnswer() throws Exception {
    Response stalls =
        (out, in) -> {
          out.write((STREAM + delta("content", "intros.")).getBytes(UTF_8));
          StandInServer.HANG.write(out, in);
        };
    for (Response response : List.of(StandInServer.HANG, stalls)) {
      try (StandInServer server = new StandInServer(response)) {
        Dialogue dialogue = open(server.url(), "");
        do {
          dialogue.poll(200);
        } while (server.requests.isEmpty());
        assertTrue(dialogue.close(true).faults().get(0).contains("did not answer in time"));
        assertTrue(server.seesHangUp());
        assertFalse(server.requests.get(0).body().has("model"));
      }
    }
  }

  @Test
  void anAnswerIsCachedForItsModelWithoutTheKeyUntilItIsRejectedOrDamaged() throws Exception {
    try (StandInServer server = new StandInServer(answer("auto. " + KEY))) {
      ask(server);
      Dialogue cached = ask(server);
      assertEquals(List.of("auto. [key]"), cached.answers());
      assertEquals(new Wire.Usage(0, 0, 0, List.of()), cached.close(true));
      cached.reject("No proof");
      ask(server);
      assertEquals(2, server.requests.size());
      Files.writeString(home.toFile().listFiles()[0].toPath(), "damaged");
      ask(server);
      settled(open(server.url(), "large"));
      assertEquals(4, server.requests.size());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"http://a:1/v1", " http://a:1/v1/\n", "http://a:1/v1/chat/completions/"})
  void readsAnAddressAsPeopleTypeIt(String url) throws Exception {
    assertEquals(
        "http://a:1/v1/chat/completions",
        ChatSettings.of(Map.of(ChatSettings.URL, url)).address().toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "URL=a:1/secret",
        "URL=file:///secret",
        "URL=http://me:secret@a",
        "URL=http://a:99999",
        "URL=secret key",
        "KEY=a\nsecret",
        "TOKENS=secret",
        "REQUESTS=0"
      })
  void namesABadVariableAndNotItsValue(String setting) {
    String[] parts = ("PROXIMA_LLM_" + setting).split("=", 2);
    Map<String, String> environment = new HashMap<>(Map.of(ChatSettings.URL, "http://a"));
    environment.put(parts[0], parts[1]);
    String message =
        assertThrows(BadRequestException.class, () -> ChatSettings.of(environment)).getMessage();
    assertTrue(message.startsWith(parts[0]) && !message.contains("secret"), message);
  }
}
