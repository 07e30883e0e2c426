package proxima.neural.chat;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** A chat server on the loopback, which gives each request the next of its responses. */
public final class StandInServer implements AutoCloseable {
  public interface Response {
    void write(OutputStream out, InputStream in) throws IOException;
  }

  public record Request(String head, JsonObject body) {
    public String message(int place) {
      return body.getAsJsonArray("messages")
          .get(place)
          .getAsJsonObject()
          .get("content")
          .getAsString();
    }
  }

  public static final String STREAM =
      "HTTP/1.1 200 OK\r\nContent-Type: text/event-stream\r\nConnection: close\r\n\r\n";

  public static final Response HANG =
      (out, in) -> {
        throw new IOException("the client sent " + in.read());
      };

  public static final Response ENDLESS =
      (out, in) -> {
        out.write(STREAM.getBytes(UTF_8));
        while (true) {
          out.write(delta("content", "simpl. ".repeat(50)).getBytes(UTF_8));
        }
      };

  public final List<Request> requests = new CopyOnWriteArrayList<>();
  private final Semaphore hangUps = new Semaphore(0);
  private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
  private final List<Response> responses;

  /** The last response is repeated. */
  public StandInServer(Response... responses) throws IOException {
    this.responses = List.of(responses);
    inBackground(this::accept);
  }

  public static String delta(String field, String text) {
    return event(Map.of("choices", List.of(Map.of("delta", Map.of(field, text)))));
  }

  public static String ending(String reason, int promptTokens) {
    return event(Map.of("choices", List.of(Map.of("delta", Map.of(), "finish_reason", reason))))
        + event(
            Map.of(
                "choices",
                List.of(),
                "usage",
                Map.of("prompt_tokens", promptTokens, "completion_tokens", 20)))
        + "data: [DONE]\n\n";
  }

  private static String event(Object json) {
    return "data: " + new Gson().toJson(json) + "\n\n";
  }

  public static Response raw(String response) {
    return (out, in) -> out.write(response.getBytes(UTF_8));
  }

  /** Each answer counts 100 tokens of prompt and 20 of its own. */
  public static Response answer(String text) {
    return raw(STREAM + delta("content", text) + ending("stop", 100));
  }

  public static Response proof(String script) {
    return answer("Here it is.\n```coq\n" + script + "\n```\nThat is all.");
  }

  public static Response status(int code, String headers, String body) {
    return raw("HTTP/1.1 " + code + " X\r\n" + headers + "Connection: close\r\n\r\n" + body);
  }

  public String url() {
    return "http://127.0.0.1:" + listener.getLocalPort() + "/v1";
  }

  /** Returns whether a client closes its connection before the response has ended. */
  public boolean seesHangUp() throws InterruptedException {
    return hangUps.tryAcquire(60, TimeUnit.SECONDS);
  }

  private static void inBackground(Runnable work) {
    Thread thread = new Thread(work);
    thread.setDaemon(true);
    thread.start();
  }

  private void accept() {
    try {
      while (true) {
        Socket client = listener.accept();
        inBackground(() -> serve(client));
      }
    } catch (IOException e) {
      // The test has closed the server.
    }
  }

  private void serve(Socket client) {
    try (client) {
      InputStream in = client.getInputStream();
      String head = "";
      while (!head.endsWith("\r\n\r\n")) {
        byte[] next = in.readNBytes(1);
        if (next.length == 0) {
          return;
        }
        head += new String(next, ISO_8859_1);
      }
      int length = Integer.parseInt(head.replaceFirst("(?is).*content-length: (\\d+).*", "$1"));
      requests.add(
          new Request(
              head,
              JsonParser.parseString(new String(in.readNBytes(length), UTF_8)).getAsJsonObject()));
      responses
          .get(Math.min(requests.size(), responses.size()) - 1)
          .write(client.getOutputStream(), in);
    } catch (IOException e) {
      hangUps.release();
    }
  }

  @Override
  public void close() throws IOException {
    listener.close();
  }
}
