package proxima.app.batch;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a solver made of one {@link WorkUnit.Task}.
 *
 * @param message Coq's, if it crashed or did not get there
 * @param theorem the name that Coq has for it
 * @param givenUp how many goals the proof admits
 * @param dependencies for each library, how many of its definitions the statement rests on
 * @param statement null if Coq did not get there
 * @param usage null without a language model
 */
public record TaskResult(
    Outcome outcome,
    String message,
    String theorem,
    int givenUp,
    Map<String, Integer> dependencies,
    List<GoalAttempt> goals,
    @Nullable Statement statement,
    @Nullable ModelUsage usage) {

  public enum Outcome {
    /** Every goal was proved. */
    PROVED,
    FAILED,
    HUNG,
    CRASHED,
    /**
     * The engine could not start, died or was cut off. That is no verdict, so it is tried again.
     */
    ENGINE_FAILED,
    UNREACHED;

    public String word() {
      return (this == ENGINE_FAILED ? CRASHED : this).name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * One attempt.
   *
   * @param admit its place among the task's, or -1 for a goal that was open at the task's offset
   * @param level 0 in focus, n behind the nth bullet or brace from the innermost, -1 on the shelf
   * @param script one tactic, or empty if it failed
   * @param outline the same as sentences under bullets, or empty
   * @param counterexample if the goal was refuted, a line for each variable; otherwise null
   * @param suspicion says for which values the conclusion fails, if a hypothesis was not decided
   * @param partial null unless the attempt failed with a partial proof
   * @param goal as Coq prints it
   */
  public record GoalAttempt(
      int admit,
      int level,
      boolean isProposition,
      double seconds,
      String script,
      String outline,
      List<String> axioms,
      int modelCalls,
      int tacticsRun,
      @Nullable String counterexample,
      @Nullable String suspicion,
      @Nullable Partial partial,
      @Nullable String goal) {
    public boolean isProved() {
      return !script.isEmpty();
    }

    public boolean isRefuted() {
      return counterexample != null;
    }

    /** Returns the attempt as if it had found this script. */
    public GoalAttempt with(Partial found) {
      return new GoalAttempt(
          admit,
          level,
          isProposition,
          seconds,
          found.script,
          found.outline,
          axioms,
          modelCalls,
          tacticsRun,
          null,
          suspicion,
          null,
          goal);
    }
  }

  /**
   * What a proof must respect, for its theorem to stay the same.
   *
   * @param isData it is not a proposition
   * @param variables those of its section that it takes beyond its statement's, or null if it is in
   *     none or has {@code Proof using}
   */
  public record Statement(boolean isData, @Nullable List<String> variables) {}

  public boolean isData() {
    return statement != null && statement.isData;
  }

  public Optional<List<String>> sectionVariables() {
    return Optional.ofNullable(statement).map(Statement::variables);
  }

  /** A tactic that admits some cases of a goal, and the same under bullets or empty. */
  public record Partial(String script, String outline) {}

  /** Returns the values for which the first refuted goal is false, or null if none is refuted. */
  public @Nullable String counterexample() {
    return goals.stream()
        .map(GoalAttempt::counterexample)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /** Returns what synth says of each goal whose conclusion fails under undecided hypotheses. */
  public String suspicions() {
    return goals.stream()
        .map(GoalAttempt::suspicion)
        .filter(Objects::nonNull)
        .collect(Collectors.joining("\n"));
  }

  /** Returns a sentence for each goal that has a partial proof, or null if none has. */
  public @Nullable String partialProof() {
    List<String> sentences =
        goals.stream()
            .map(GoalAttempt::partial)
            .filter(Objects::nonNull)
            .map(it -> it.script + ".")
            .toList();
    return sentences.isEmpty() ? null : String.join("\n", sentences);
  }

  /** Returns whether it says nothing about the theorem, so that a new run tries it again. */
  boolean isRetried() {
    return outcome == Outcome.ENGINE_FAILED
        || outcome == Outcome.UNREACHED
        || (outcome == Outcome.FAILED && !ModelUsage.faultsIn(usage).isEmpty());
  }

  static TaskResult lost(Outcome outcome, String message) {
    return lost(outcome, message, null);
  }

  static TaskResult lost(Outcome outcome, String message, @Nullable ModelUsage usage) {
    return new TaskResult(outcome, message, "", 0, Map.of(), List.of(), null, usage);
  }
}
