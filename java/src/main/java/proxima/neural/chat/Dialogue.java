package proxima.neural.chat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import proxima.coq.wire.Wire;

/**
 * All that one goal asks of the model. It keeps to the limit on requests, takes answers from the
 * cache, tries again where that can help, and counts the tokens. It moves on only in {@link #poll}.
 */
public final class Dialogue {
  /** A request that the server turns away is free, and is sent again this often for one goal. */
  private static final int MOST_RETRIES = 2;

  private static final int LONGEST_RETRY_SECONDS = 60;

  private final ChatSettings settings;
  private final AnswerCache cache;
  private final Consumer<String> trace;
  private final List<String> answers = new ArrayList<>();
  private final List<String> followUps = new ArrayList<>();
  private final List<String> faults = new ArrayList<>();
  private IntFunction<List<ChatMessage>> opening = tokens -> List.of();
  private String subject = "";
  private int tokens;
  private boolean asksForUsage = true;
  private @Nullable ChatRequest request;
  private @Nullable Reply turnedAway;
  private long retryAt;
  private long sentAt;
  private long lastMillis;
  private int retries;
  private int requests;
  private int promptTokens;
  private int completionTokens;
  private boolean hasFailed;

  /** {@code trace} is told all that is sent and received. */
  public Dialogue(ChatSettings settings, AnswerCache cache, Consumer<String> trace) {
    this.settings = settings;
    this.cache = cache;
    this.trace = trace;
    tokens = settings.promptTokens();
  }

  /**
   * Asks for the first answer.
   *
   * @param messages gives the first messages within a number of tokens
   * @param identity what of them is the same in every run, by which the cache knows the answers
   */
  public void open(IntFunction<List<ChatMessage>> messages, String identity) {
    opening = messages;
    subject = identity;
    ask();
  }

  public void followUp(String message) {
    followUps.add(message);
    ask();
  }

  public int mostTokens() {
    return tokens;
  }

  public boolean isOpen() {
    return !subject.isEmpty();
  }

  public boolean isWaiting() {
    return request != null || turnedAway != null;
  }

  /** Returns whether {@link #poll} has something to do. */
  public boolean hasNews() {
    return request == null ? turnedAway != null && now() >= retryAt : request.hasEnded();
  }

  /** A further request is worth its price only if its answer may still come in this time. */
  public boolean mayFollowUp(long millisLeft) {
    return !hasFailed
        && !isWaiting()
        && answers.size() < settings.mostRequests()
        && millisLeft > lastMillis / 2;
  }

  public List<String> answers() {
    return List.copyOf(answers);
  }

  /** Waits for news for this long at most, and acts on it. */
  public void poll(long millis) throws InterruptedException {
    if (request != null && request.await(millis)) {
      take(finish(request));
    } else if (turnedAway != null) {
      Thread.sleep(Math.max(0, Math.min(millis, retryAt - now())));
      if (hasNews()) {
        send();
      }
    }
  }

  /** Notes that the last answer is of no use, so that the next run asks again. */
  public void reject(String reason) {
    if (!hasFailed) {
      cache.forget(question(answers.size() - 1));
      faults.add(reason + new ServerErrors(settings).quoted(answers.get(answers.size() - 1)));
    }
    hasFailed = true;
  }

  /** Cancels the request that is out. That is a fault only if its answer {@code isMissed}. */
  public Wire.Usage close(boolean isMissed) {
    Reply last = request == null ? turnedAway : finish(request);
    turnedAway = null;
    if (last != null && last.fault() == Reply.Fault.NONE) {
      cache.write(question(answers.size()), last.text());
    }
    if (last != null && isMissed) {
      faults.add(
          last.fault() == Reply.Fault.NONE
              ? "The language model answered too late. Give it a longer limit."
              : last.detail());
    }
    return new Wire.Usage(requests, promptTokens, completionTokens, List.copyOf(faults));
  }

  /** The open goals in a follow-up depend on the time, so only the earlier answers count. */
  private List<String> question(int turn) {
    List<String> parts =
        new ArrayList<>(List.of(settings.address().toString(), settings.model(), subject));
    parts.addAll(answers.subList(0, turn));
    return parts;
  }

  private void ask() {
    Optional<String> cached = cache.read(question(answers.size()));
    if (cached.isPresent()) {
      trace.accept("The cache has the language model's answer:\n" + cached.get());
      answers.add(cached.get());
    } else {
      send();
    }
  }

  private void send() {
    List<ChatMessage> messages = new ArrayList<>(opening.apply(tokens));
    for (int i = 0; i < followUps.size(); i++) {
      messages.add(new ChatMessage("assistant", answers.get(i)));
      messages.add(ChatMessage.user(followUps.get(i)));
    }
    StringBuilder shown = new StringBuilder("Sending to " + settings.server() + ":");
    messages.forEach(it -> shown.append("\n[" + it.role() + "]\n" + it.content()));
    trace.accept(shown.toString());
    turnedAway = null;
    requests++;
    sentAt = now();
    request = new ChatRequest(settings, messages, asksForUsage, ReplyReader.MOST_CHARACTERS);
  }

  private Reply finish(ChatRequest out) {
    Reply reply = out.finish();
    request = null;
    lastMillis = now() - sentAt;
    promptTokens += reply.promptTokens();
    completionTokens += reply.completionTokens();
    if (!reply.text().isBlank()) {
      trace.accept("The language model answers:\n" + reply.text());
    }
    return reply;
  }

  private void take(Reply reply) {
    if (retries < MOST_RETRIES && prepareRetry(reply)) {
      trace.accept(reply.detail());
      retries++;
      turnedAway = reply;
      return;
    }
    if (reply.fault() == Reply.Fault.NONE) {
      cache.write(question(answers.size()), reply.text());
    } else {
      faults.add(reply.detail());
    }
    hasFailed = reply.text().isBlank();
    if (!hasFailed) {
      answers.add(reply.text());
    }
  }

  /** Returns false if another try would fare no better. */
  private boolean prepareRetry(Reply reply) {
    retryAt = now();
    switch (reply.fault()) {
      case BUSY -> retryAt += 1000L * reply.number().orElse(1 << retries);
      // The answer needs room too.
      case TOO_LONG -> tokens = Math.min(tokens, reply.number().orElse(tokens)) / 2;
      case UNKNOWN_OPTION -> asksForUsage = false;
      default -> {
        return false;
      }
    }
    return retryAt - now() <= 1000L * LONGEST_RETRY_SECONDS;
  }

  private static long now() {
    return System.nanoTime() / 1_000_000;
  }
}
