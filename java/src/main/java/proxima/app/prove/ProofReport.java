package proxima.app.prove;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.annotations.SerializedName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What became of one proof, or of an error outside any: a line of {@code --json}.
 *
 * @param file relative to the project's root
 * @param script what was found for each goal, also where it was not all
 * @param assumptions the axioms and admitted lemmas of a proved one, or null if Coq did not list
 *     them
 * @param message for a reader
 * @param refuted one of its goals is false
 * @param counterexample null unless {@code refuted}
 * @param partialProof a sentence for each goal of which some cases were closed, or null
 * @param error what Coq says of the text as it was, or null
 * @param requests to a language model. This and the tokens are null under other solvers.
 */
public record ProofReport(
    int version,
    String file,
    int line,
    String name,
    Outcome outcome,
    String script,
    @Nullable List<String> assumptions,
    String message,
    boolean refuted,
    @Nullable String counterexample,
    @Nullable String partialProof,
    @Nullable String error,
    List<Goal> goals,
    @Nullable Integer requests,
    @Nullable Integer promptTokens,
    @Nullable Integer completionTokens) {
  static final int VERSION = 1;
  private static final Gson GSON =
      new GsonBuilder().serializeNulls().disableHtmlEscaping().create();

  public enum Outcome {
    @SerializedName("proved")
    PROVED,
    @SerializedName("partial")
    PARTIAL,
    @SerializedName("failed")
    FAILED,
    @SerializedName("refused")
    REFUSED,
    @SerializedName("hung")
    HUNG,
    @SerializedName("crashed")
    CRASHED,
    @SerializedName("unreached")
    UNREACHED,
    @SerializedName("unattempted")
    UNATTEMPTED,
    @SerializedName("repaired")
    REPAIRED,
    @SerializedName("blocked")
    BLOCKED,
    @SerializedName("refuted")
    REFUTED,
    @SerializedName("error")
    ERROR
  }

  /** One goal of a proof, or the step at which Coq refuses it. Lines and columns count from 1. */
  public record Goal(
      int line,
      int column,
      @Nullable String text,
      Outcome outcome,
      @Nullable String script,
      @Nullable String counterexample,
      @Nullable String error) {}

  public boolean isDone() {
    return outcome == Outcome.PROVED || outcome == Outcome.REPAIRED;
  }

  public String json() {
    return GSON.toJson(this);
  }

  public String text() {
    return "%s:%d: %s%s".formatted(file, line, name.isEmpty() ? "" : name + ": ", message);
  }
}
