package proxima.app.bench.suite;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.annotations.SerializedName;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One attempt: a line of {@code results.jsonl}.
 *
 * @param limit in seconds
 * @param newDependencies null without a model, or if Coq did not get that far
 * @param counterexample null unless {@code refuted}
 * @param partialProof null unless the attempt failed with one
 * @param requests to a language model. This and the tokens are null under other solvers.
 */
public record ResultRow(
    int version,
    @SerializedName("package") String packageName,
    String file,
    int line,
    String name,
    String statement,
    String solver,
    int limit,
    String outcome,
    double seconds,
    int modelCalls,
    int tacticsRun,
    String script,
    List<String> axioms,
    @Nullable Integer newDependencies,
    String message,
    boolean refuted,
    @Nullable String counterexample,
    @Nullable String partialProof,
    @Nullable Integer requests,
    @Nullable Integer promptTokens,
    @Nullable Integer completionTokens) {
  static final int VERSION = 1;

  private static final Gson GSON =
      new GsonBuilder().serializeNulls().disableHtmlEscaping().create();

  public static ResultRow parse(String line) {
    return GSON.fromJson(line, ResultRow.class);
  }

  String json() {
    return GSON.toJson(this);
  }

  /** Gson leaves a null for a field that a line lacks. */
  boolean isWhole() {
    return version > 0
        && Stream.of(packageName, file, name, statement, solver, outcome, script, axioms, message)
            .allMatch(Objects::nonNull)
        && !axioms.contains(null);
  }

  /**
   * Returns the row under another solver's name. A proof that took longer than {@code cut} seconds
   * becomes a failure.
   */
  ResultRow shownAs(String solverSummary, int cut) {
    boolean isLate = isProved() && limit > cut && seconds > cut;
    return new ResultRow(
        version,
        packageName,
        file,
        line,
        name,
        statement,
        solverSummary,
        Math.min(limit, cut),
        isLate ? "failed" : outcome,
        seconds,
        modelCalls,
        tacticsRun,
        isLate ? "" : script,
        isLate ? List.of() : axioms,
        newDependencies,
        isLate ? "Proved only after this report's limit." : message,
        refuted,
        counterexample,
        partialProof,
        requests,
        promptTokens,
        completionTokens);
  }

  public int tokens() {
    return Objects.requireNonNullElse(promptTokens, 0)
        + Objects.requireNonNullElse(completionTokens, 0);
  }

  public boolean isProved() {
    return outcome.equals("proved");
  }

  public Theorem theorem() {
    return new Theorem(packageName, file, line, name);
  }
}
