package proxima.neural.chat;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import java.io.ByteArrayOutputStream;
import java.net.ConnectException;
import java.net.http.HttpClient;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;

/** One request over HTTP, which runs beside its caller. */
public final class ChatRequest {
  private static final int MOST_ERROR_BYTES = 64 << 10;
  private static final int OK = 200;

  /** An upgrade to HTTP/2 makes vLLM drop the body. A redirect is never followed. */
  private static final HttpClient CLIENT =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .connectTimeout(Duration.ofSeconds(20))
          .build();

  private final ChatSettings settings;
  private final ReplyReader reader;
  private final ByteArrayOutputStream error = new ByteArrayOutputStream();
  private final CountDownLatch end = new CountDownLatch(1);
  private final CompletableFuture<HttpResponse<Void>> exchange;
  private volatile HttpResponse.@Nullable ResponseInfo head;
  private volatile @Nullable Throwable failure;

  /**
   * Sends no limit on the answer, no temperature and no count of samples, as some server refuses
   * each of those. The answer is streamed, so that closing the connection stops the model.
   */
  ChatRequest(
      ChatSettings settings, List<ChatMessage> messages, boolean asksForUsage, int mostCharacters) {
    this.settings = settings;
    int characters = messages.stream().mapToInt(it -> it.content().length()).sum();
    reader =
        new ReplyReader(settings, characters / ChatMessage.CHARACTERS_PER_TOKEN, mostCharacters);
    Map<String, Object> body = new LinkedHashMap<>();
    body.put("model", settings.model().isEmpty() ? null : settings.model());
    body.put("messages", messages);
    body.put("stream", true);
    body.put("stream_options", asksForUsage ? Map.of("include_usage", true) : null);
    HttpRequest.Builder request =
        HttpRequest.newBuilder(settings.address())
            .header("Content-Type", "application/json")
            .POST(HttpRequest.BodyPublishers.ofString(new Gson().toJson(body)));
    if (!settings.key().isEmpty()) {
      request.header("Authorization", "Bearer " + settings.key());
    }
    exchange = CLIENT.sendAsync(request.build(), this::subscriber);
    var unused =
        exchange.whenComplete(
            (response, thrown) -> {
              failure = thrown == null ? null : thrown.getCause();
              end.countDown();
            });
  }

  /** Sends a greeting, and reads no more than the start of its answer. */
  public static Reply greet(ChatSettings settings, int seconds) throws InterruptedException {
    ChatRequest request = new ChatRequest(settings, List.of(ChatMessage.user("Say OK.")), false, 0);
    if (!request.await(1000L * seconds)) {
      request.finish();
      return Reply.failure(
          Reply.Fault.FAILED,
          "The language model's server at %s did not answer within %d s."
              .formatted(settings.server(), seconds),
          OptionalInt.empty());
    }
    return request.finish();
  }

  private HttpResponse.BodySubscriber<Void> subscriber(HttpResponse.ResponseInfo info) {
    head = info;
    return HttpResponse.BodySubscribers.ofByteArrayConsumer(
        part -> {
          byte[] bytes = part.orElse(new byte[0]);
          if (info.statusCode() != OK) {
            error.writeBytes(bytes);
          }
          if (info.statusCode() == OK ? !reader.add(bytes) : error.size() > MOST_ERROR_BYTES) {
            end.countDown();
          }
        });
  }

  boolean await(long millis) throws InterruptedException {
    return end.await(millis, TimeUnit.MILLISECONDS);
  }

  boolean hasEnded() {
    return end.getCount() == 0;
  }

  /** Closes the connection if the answer is still coming, and returns what there is of it. */
  Reply finish() {
    boolean hasEnded = hasEnded();
    Throwable thrown = failure;
    HttpResponse.ResponseInfo info = head;
    exchange.cancel(true);
    if (info == null && thrown != null) {
      return Reply.failure(Reply.Fault.FAILED, unreachable(thrown), OptionalInt.empty());
    } else if (info != null && info.statusCode() != OK) {
      return new ServerErrors(settings)
          .of(
              info.statusCode(),
              info.headers().firstValue("Retry-After").orElse(""),
              error.toString(UTF_8));
    }
    return reader.reply(
        hasEnded
            ? "The language model's answer was cut off, as its server closed the connection."
            : "The language model did not answer in time, so the request was cancelled."
                + " Give it a longer limit.");
  }

  private String unreachable(Throwable thrown) {
    String server = "the language model's server at " + settings.server();
    if (thrown instanceof ConnectException || thrown instanceof HttpConnectTimeoutException) {
      return "Proxima cannot connect to %s. Start it, or check %s."
          .formatted(server, ChatSettings.URL);
    }
    return (thrown instanceof SSLException ? "No secure connection to %s" : "No answer from %s")
            .formatted(server)
        + new ServerErrors(settings).quoted(String.valueOf(thrown.getMessage()));
  }
}
