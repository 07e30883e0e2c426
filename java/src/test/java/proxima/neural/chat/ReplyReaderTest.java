package proxima.neural.chat;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.IntRange;

class ReplyReaderTest {
  private static ReplyReader reader() {
    return new ReplyReader(new ChatSettings(URI.create("http://a"), "", "", 2, 5000), 1, 10_000);
  }

  @Property(tries = 200, seed = "1")
  void anAnswerIsTheSameWhereverItsBytesAreSplit(
      @ForAll @CharRange(from = '\n', to = '∀') String text,
      @ForAll @IntRange(min = 1, max = 9) int size) {
    byte[] body =
        (StandInServer.delta("content", "a" + text) + StandInServer.ending("stop", 7))
            .getBytes(UTF_8);
    ReplyReader reader = reader();
    for (int at = 0; at < body.length; at += size) {
      reader.add(Arrays.copyOfRange(body, at, Math.min(body.length, at + size)));
    }
    Reply reply = reader.reply("cut");
    assertEquals(
        List.of("a" + text, Reply.Fault.NONE, 7),
        List.of(reply.text(), reply.fault(), reply.promptTokens()));
  }

  @Property(tries = 500, seed = "2")
  void aBodyOfAnyShapeGivesAnAnswerOrAMessage(@ForAll long seed) {
    List<String> values =
        List.of("null", "1e999", "-3", "\"a\"", "[]", "[null]", "{}", "true", "{");
    Random random = new Random(seed);
    String json = values.get(random.nextInt(values.size()));
    for (String shape :
        List.of(
            "{\"content\": %s}",
            "{\"delta\": %1$s, \"message\": %1$s}",
            "[%s]",
            "{\"choices\": %s}",
            "{\"usage\": %1$s, \"error\": %1$s}",
            "data: %s\n")) {
      json = random.nextInt(3) > 0 ? shape.formatted(json) : json;
    }
    ReplyReader reader = reader();
    reader.add(json.getBytes(UTF_8));
    Reply reply = reader.reply("cut");
    assertFalse(
        (reply.fault() == Reply.Fault.NONE ? reply.text() : reply.detail()).isBlank(), json);
  }
}
