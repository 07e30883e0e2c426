package proxima.engine.session;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import proxima.coq.wire.Wire;
import proxima.engine.connection.Connection;
import proxima.engine.solver.SolverNames;
import proxima.neural.chat.AnswerCache;
import proxima.neural.chat.ChatSettings;
import proxima.neural.chat.Dialogue;
import proxima.support.BadRequestException;

/** What one call asks of a language model, over all its rounds. Most solvers ask nothing. */
final class ModelCall implements AutoCloseable {
  private final Connection coq;
  private final @Nullable Dialogue dialogue;
  private String unusable = "";

  ModelCall(Connection coq, Wire.Start start, boolean isShared) {
    this.coq = coq;
    Dialogue opened = null;
    if (start.solver().equals(SolverNames.LLM) && !start.suggest()) {
      try {
        // The address would be the server's choice, and the key the server's own.
        if (isShared) {
          throw new BadRequestException(
              "the solver llm does not run on `proxima serve`; unset Proxima Engine");
        }
        opened =
            new Dialogue(
                ChatSettings.of(System.getenv()),
                AnswerCache.standard(),
                start.trace() ? coq::say : unused -> {});
      } catch (BadRequestException e) {
        unusable = "No language model was asked, as " + e.getMessage() + ".";
      }
    }
    dialogue = opened;
  }

  @Nullable Dialogue dialogue() {
    return dialogue;
  }

  /**
   * Ends the dialogue, and reports its cost to Coq. Returns the lines for the message of a failure,
   * or else warns of the faults and returns a comment for that of a success.
   */
  String conclude(boolean hasFailed) {
    List<String> lines = new ArrayList<>(unusable.isEmpty() ? List.of() : List.of(unusable));
    String cost = "";
    if (dialogue != null) {
      Wire.Usage usage = dialogue.close(hasFailed);
      coq.send(usage);
      lines.addAll(usage.faults());
      cost = dialogue.isOpen() ? cost(usage) : "";
    }
    if (!hasFailed) {
      lines.forEach(coq::warn);
      return cost.isEmpty() ? "" : "\n(* " + cost + " *)";
    }
    lines.add(cost);
    return lines.stream()
        .filter(it -> !it.isEmpty())
        .map(it -> "\n" + it)
        .collect(Collectors.joining());
  }

  private static String cost(Wire.Usage usage) {
    int tokens = usage.promptTokens() + usage.completionTokens();
    if (usage.requests() == 0) {
      return "The language model's answers came from the cache.";
    }
    return tokens == 0
        ? ""
        : "The language model got %s, for %s."
            .formatted(
                Messages.count(usage.requests(), "request"), Messages.count(tokens, "token"));
  }

  /** Cancels a request that is still out, as it is when Coq hangs up. */
  @Override
  public void close() {
    if (dialogue != null) {
      dialogue.close(false);
    }
  }
}
