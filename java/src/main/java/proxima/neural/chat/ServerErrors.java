package proxima.neural.chat;

import com.google.gson.JsonElement;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import proxima.neural.chat.Reply.Fault;

/** Tells from a server's error what has gone wrong, and words that for the user. */
record ServerErrors(ChatSettings settings) {
  private static final int LONGEST_QUOTE = 300;

  /** No two servers say this in the same words. */
  private static final Pattern TOO_LONG =
      Pattern.compile(
          "(?i)n_ctx|context[ _](size|length|window)|too (long|many tokens)|maximum model length");

  /** {@code status} is 0 for an error inside a stream. */
  Reply of(int status, String retryAfter, String body) {
    JsonElement json = ReplyReader.parse(body);
    JsonElement error = ReplyReader.field(json, "error");
    String said =
        quoted(
            Stream.of(
                    ReplyReader.text(error, "message"),
                    ReplyReader.text(json, "error"),
                    ReplyReader.text(json, "message"))
                .filter(it -> !it.isEmpty())
                .findFirst()
                .orElse(body.stripLeading().startsWith("<") ? "" : body));
    String server = "The language model's server at " + settings.server();
    String code = status == 0 ? "" : " (" + status + ")";
    if (status == 429 || status == 503) {
      return Reply.failure(
          Fault.BUSY,
          server + " is busy" + code + said,
          retryAfter.matches("\\d{1,6}")
              ? OptionalInt.of(Integer.parseInt(retryAfter))
              : OptionalInt.empty());
    } else if (status == 401 || status == 403) {
      // Such a message often has a part of the key.
      return failed("%s refused access%s. Check %s.".formatted(server, code, ChatSettings.KEY));
    } else if (status == 413 || TOO_LONG.matcher(body).find()) {
      int room = ReplyReader.count(error, "n_ctx");
      return Reply.failure(
          Fault.TOO_LONG,
          "The prompt is too long for the language model%s%s Lower %s, or give the server a larger context."
              .formatted(code, said, ChatSettings.TOKENS),
          room > 0 ? OptionalInt.of(room) : OptionalInt.empty());
    } else if (status == 404 || status == 405 || status / 100 == 3) {
      return failed(
          "%s has no such chat%s%s Check %s, which mostly ends in /v1, and %s."
              .formatted(server, code, said, ChatSettings.URL, ChatSettings.MODEL));
    }
    return Reply.failure(
        body.contains("stream_options") ? Fault.UNKNOWN_OPTION : Fault.FAILED,
        server + " refused the request" + code + said,
        OptionalInt.empty());
  }

  private static Reply failed(String detail) {
    return Reply.failure(Fault.FAILED, detail, OptionalInt.empty());
  }

  /** Ends a sentence with a server's words, on one line and without what could steer a terminal. */
  String quoted(String words) {
    String line = settings.withoutKey(words).replaceAll("[\\s\\p{Cc}]+", " ").strip();
    String shown = line.length() > LONGEST_QUOTE ? line.substring(0, LONGEST_QUOTE) + "..." : line;
    return shown.isEmpty() ? "." : ": " + shown + (shown.endsWith(".") ? "" : ".");
  }
}
