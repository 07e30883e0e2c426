package proxima.search.trace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import proxima.search.prediction.Prediction;
import proxima.search.prover.Goal;
import proxima.search.prover.Outcome;
import proxima.search.prover.Prover;
import proxima.search.prover.TestResult;
import proxima.search.prover.Verdict;

/**
 * The full trace of {@code debug synth}. A goal is shown once, and goes by its number afterwards.
 */
public final class TextTrace implements Trace {
  /** Predictions past this many appear only if they are run. */
  private static final int PREDICTIONS_LISTED = 10;

  private final Prover prover;
  private final Consumer<String> messages;
  private final Map<Integer, Integer> numbers = new HashMap<>();
  private final Map<Integer, List<Prediction>> predictionsByNode = new HashMap<>();

  public TextTrace(Prover prover, Consumer<String> messages) {
    this.prover = prover;
    this.messages = messages;
  }

  @Override
  public void deepened(double bound) {
    messages.accept("Searching up to cost " + hundredths(bound) + ".");
  }

  @Override
  public void predicted(Goal goal, List<Prediction> predictions) {
    predictionsByNode.computeIfAbsent(goal.node(), node -> new ArrayList<>()).addAll(predictions);
    StringBuilder text = new StringBuilder("Predictions for goal " + number(goal) + ":");
    int listed = Math.min(predictions.size(), PREDICTIONS_LISTED);
    for (Prediction prediction : predictions.subList(0, listed)) {
      text.append("\n  ").append(describe(prediction));
    }
    if (predictions.isEmpty()) {
      text.append(" none");
    } else if (listed < predictions.size()) {
      text.append("\n  and ").append(predictions.size() - listed).append(" more");
    }
    messages.accept(text.toString());
  }

  @Override
  public void ran(Goal goal, String tactic, Outcome outcome) {
    String step = "On goal " + number(goal) + ", " + describe(goal, tactic);
    messages.accept(
        step + " " + describe(goal, outcome) + " [" + hundredths(outcome.micros() / 1e3) + " ms]");
  }

  @Override
  public void checked(Goal goal, String script, Verdict verdict) {
    String answer =
        verdict instanceof Verdict.Refused refused
            ? "Refused: " + refused.reason()
            : verdict.isAccepted() ? "Accepted." : "The check ran out of time.";
    messages.accept("Replaying on goal " + number(goal) + ":\n" + indent(script) + "\n" + answer);
  }

  @Override
  public void banned(Goal goal, String tactic) {
    messages.accept("Going on without " + tactic + " on goal " + number(goal) + ".");
  }

  @Override
  public void tested(Goal goal, TestResult result) {
    String values = result.values().isEmpty() ? "" : " for " + String.join(", ", result.values());
    String finding =
        switch (result.finding()) {
          case UNTESTABLE -> "cannot be tested";
          case PASSED -> "passes its tests";
          case SUSPECTED -> "may be false" + values;
          case REFUTED -> "is false" + values;
        };
    messages.accept("Testing shows that goal " + number(goal) + " " + finding + ".");
  }

  @Override
  public void doubted(String script, List<String> globals) {
    messages.accept(
        "Keeping that proof, and looking for one without " + String.join(", ", globals) + ".");
  }

  @Override
  public void borrowed(String theorem, String outcome) {
    messages.accept("The follower " + outcome + " the script of " + theorem + ".");
  }

  @Override
  public void restarted() {
    messages.accept("Forgetting these goals, and starting again with other costs.");
  }

  private int number(Goal goal) {
    Integer number = numbers.get(goal.node());
    if (number == null) {
      number = numbers.size() + 1;
      numbers.put(goal.node(), number);
      messages.accept("Goal " + number + ":\n" + indent(prover.show(goal)));
    }
    return number;
  }

  private String describe(Goal goal, String tactic) {
    for (Prediction prediction : predictionsByNode.getOrDefault(goal.node(), List.of())) {
      if (prediction.tactic().text().equals(tactic)) {
        return describe(prediction);
      }
    }
    return tactic;
  }

  private static String describe(Prediction prediction) {
    String cost = hundredths(prediction.cost());
    return prediction.tactic().text() + " (cost " + cost + ", " + prediction.source() + ")";
  }

  private String describe(Goal goal, Outcome outcome) {
    if (outcome instanceof Outcome.Success success) {
      return success.repeats(goal) ? "makes no progress" : describe(success.goals());
    }
    Outcome.Failure failure = (Outcome.Failure) outcome;
    String verb =
        switch (failure.kind()) {
          case FAILED -> "fails";
          case TIMED_OUT -> "times out";
          case UNREADABLE -> "is not a tactic here";
          case REFUSED -> "is refused";
        };
    return failure.reason().isEmpty()
        ? verb
        : verb + ": " + failure.reason().replaceAll("\\s+", " ");
  }

  private String describe(List<Goal> goals) {
    if (goals.isEmpty()) {
      return "closes it";
    }
    List<String> left = new ArrayList<>();
    for (Goal goal : goals) {
      left.add(Integer.toString(number(goal)));
    }
    return (goals.size() == 1 ? "leaves goal " : "leaves goals ") + String.join(", ", left);
  }

  private static String indent(String text) {
    return "  " + text.replace("\n", "\n  ");
  }

  private static String hundredths(double value) {
    long rounded = Math.round(value * 100);
    return rounded / 100 + (rounded % 100 < 10 ? ".0" : ".") + rounded % 100;
  }
}
