package proxima.neural.chat;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.util.OptionalInt;
import proxima.neural.chat.Reply.Fault;

/**
 * Reads the body of a successful response as it comes. That is a stream of events, or one object
 * from a server that does not stream.
 */
final class ReplyReader {
  /** The model's thoughts count too. */
  static final int MOST_CHARACTERS = 120_000;

  private static final int MOST_BYTES_OUTSIDE_EVENTS = 2 << 20;
  private static final String EVENT = "data:";

  /** A count of tokens that is this or a higher power of two is likely the size of a context. */
  private static final int SMALLEST_CONTEXT = 2048;

  private final ChatSettings settings;
  private final int estimate;
  private final int mostCharacters;
  private final ByteArrayOutputStream line = new ByteArrayOutputStream();
  private final StringBuilder outsideEvents = new StringBuilder();
  private final StringBuilder content = new StringBuilder();
  private final StringBuilder refusal = new StringBuilder();
  private int thoughts;
  private String ending = "";
  private String error = "";
  private boolean hasChoice;
  private boolean isDone;
  private int promptTokens;
  private int completionTokens;

  /** {@code estimate} stands for the prompt's tokens if the server does not count them. */
  ReplyReader(ChatSettings settings, int estimate, int mostCharacters) {
    this.settings = settings;
    this.estimate = estimate;
    this.mostCharacters = mostCharacters;
  }

  /** Returns false once no more is wanted. */
  synchronized boolean add(byte[] bytes) {
    for (int i = 0; i < bytes.length && !isDone && !isEndless(); i++) {
      line.write(bytes[i]);
      if (bytes[i] == '\n') {
        endLine();
      }
    }
    return !isDone && !isEndless();
  }

  private boolean isEndless() {
    return content.length() + refusal.length() + thoughts > mostCharacters
        || outsideEvents.length() + line.size() > MOST_BYTES_OUTSIDE_EVENTS;
  }

  private void endLine() {
    String text = line.toString(UTF_8);
    line.reset();
    if (text.startsWith(EVENT)) {
      isDone = text.substring(EVENT.length()).strip().equals("[DONE]");
      read(parse(text.substring(EVENT.length())), "delta");
    } else if (!text.isBlank()) {
      outsideEvents.append(text);
    }
  }

  private void read(JsonElement json, String part) {
    JsonElement choices = field(json, "choices");
    if (choices.isJsonArray() && !choices.getAsJsonArray().isEmpty()) {
      JsonElement choice = choices.getAsJsonArray().get(0);
      JsonElement message = field(choice, part);
      hasChoice = true;
      content.append(text(message, "content"));
      refusal.append(text(message, "refusal"));
      thoughts +=
          Math.max(
              text(message, "reasoning").length(), text(message, "reasoning_content").length());
      ending = ending.isEmpty() ? text(choice, "finish_reason") : ending;
    }
    promptTokens = Math.max(promptTokens, count(field(json, "usage"), "prompt_tokens"));
    completionTokens = Math.max(completionTokens, count(field(json, "usage"), "completion_tokens"));
    if (!field(json, "error").isJsonNull()) {
      error = json.toString();
      isDone = true;
    }
  }

  /** Call this once. {@code whyUnfinished} is the message if the answer has not reached its end. */
  synchronized Reply reply(String whyUnfinished) {
    boolean isEndless = isEndless();
    endLine();
    if (!hasChoice) {
      read(parse(outsideEvents.toString()), "message");
      isDone |= hasChoice;
    }
    if (!error.isEmpty() && !hasChoice) {
      return new ServerErrors(settings).of(count(field(parse(error), "error"), "code"), "", error);
    } else if (!hasChoice && !outsideEvents.toString().matches("(?s)(:.*)?")) {
      return Reply.failure(
          Fault.FAILED,
          "%s does not answer as a chat server does. Check %s."
              .formatted(settings.server(), ChatSettings.URL),
          OptionalInt.empty());
    }
    String answer = settings.answerWithoutKey(withoutThoughts(content.toString()));
    String fault =
        isEndless
            ? "The language model's answer did not end, and was stopped after %d characters."
                .formatted(mostCharacters)
            : fault(answer, whyUnfinished);
    return new Reply(
        answer,
        fault.isEmpty() ? Fault.NONE : Fault.INCOMPLETE,
        fault,
        OptionalInt.empty(),
        promptTokens > 0 ? promptTokens : estimate,
        completionTokens > 0
            ? completionTokens
            : (content.length() + thoughts) / ChatMessage.CHARACTERS_PER_TOKEN);
  }

  private String fault(String answer, String whyUnfinished) {
    if (!error.isEmpty()) {
      return new ServerErrors(settings).of(0, "", error).detail();
    } else if (!refusal.isEmpty() || ending.equals("content_filter")) {
      return "The language model refused to answer"
          + new ServerErrors(settings).quoted(refusal.toString());
    } else if (ending.isEmpty() && !isDone) {
      return whyUnfinished;
    } else if (ending.equals("length")) {
      return "The language model's answer was cut off at its server's limit on length.";
    } else if (answer.isBlank()) {
      boolean hasThought = thoughts > 0 || !content.toString().isBlank();
      return "The language model's answer was empty" + (hasThought ? ", as it only thought." : ".");
    } else if (promptTokens >= SMALLEST_CONTEXT
        && Integer.bitCount(promptTokens) == 1
        && promptTokens < estimate) {
      return "The language model's server seems to have cut the prompt to %d tokens. Lower %s."
          .formatted(promptTokens, ChatSettings.TOKENS);
    }
    return "";
  }

  /** Some servers put the opening tag into the prompt, so that only the closing one comes. */
  private static String withoutThoughts(String content) {
    String closing = "</think>";
    int end = content.lastIndexOf(closing);
    String rest = end < 0 ? content : content.substring(end + closing.length());
    return rest.stripLeading().startsWith("<think>") ? "" : rest;
  }

  static JsonElement parse(String text) {
    try {
      return JsonParser.parseString(text);
    } catch (JsonParseException e) {
      return JsonNull.INSTANCE;
    }
  }

  static JsonElement field(JsonElement json, String name) {
    return json.isJsonObject() && json.getAsJsonObject().has(name)
        ? json.getAsJsonObject().get(name)
        : JsonNull.INSTANCE;
  }

  static String text(JsonElement json, String name) {
    return field(json, name).isJsonPrimitive() ? field(json, name).getAsString() : "";
  }

  static int count(JsonElement json, String name) {
    return text(json, name).matches("\\d{1,8}") ? Integer.parseInt(text(json, name)) : 0;
  }
}
