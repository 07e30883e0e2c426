package proxima.search.trace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import proxima.coq.graph.GlobalName;
import proxima.search.prediction.Prediction;
import proxima.search.prover.Goal;
import proxima.search.prover.Outcome;
import proxima.search.prover.TestResult;

/** Counts what a search does, and keeps the reason for each refusal. */
final class TraceSummary implements Trace {
  private static final int MOST_SOURCES = 20;
  private static final int MOST_REASONS = 30;
  private static final int WIDEST_EXAMPLE = 160;
  private static final int WIDEST_REASON = 300;

  private static final class Tally {
    int run;
    int advanced;
    int closed;
    int timedOut;
    long micros;
  }

  private record Refusals(String example, int count) {}

  /** The search also offers steps by itself, and those are in no list of predictions. */
  private static final String OTHER_SOURCE = "earlier steps";

  /** This has the source that first offered each tactic, on whichever goal. */
  private final Map<String, String> sources = new HashMap<>();

  private final Map<String, Tally> tallies = new LinkedHashMap<>();
  private final Map<String, Refusals> refusals = new LinkedHashMap<>();
  private final Set<String> avoided = new LinkedHashSet<>();
  private double bound;
  private int tests;
  private int refuted;
  private int restarts;

  @Override
  public void deepened(double bound) {
    this.bound = Math.max(this.bound, bound);
  }

  @Override
  public void predicted(Goal goal, List<Prediction> predictions) {
    for (Prediction prediction : predictions) {
      String source = kindOf(prediction.source());
      sources.putIfAbsent(prediction.tactic().text(), source);
      tallies.computeIfAbsent(source, unused -> new Tally());
    }
  }

  /** A learnt step's source names its library or theorem, and there are too many for a row each. */
  private static String kindOf(String source) {
    if (source.startsWith("like ") || source.startsWith("replaying ")) {
      return "similar proofs";
    }
    return source.contains(".") ? "steps learnt in " + GlobalName.packageOf(source) : source;
  }

  @Override
  public void ran(Goal goal, String tactic, Outcome outcome) {
    Tally tally =
        tallies.computeIfAbsent(sources.getOrDefault(tactic, OTHER_SOURCE), unused -> new Tally());
    tally.run++;
    tally.micros += outcome.micros();
    if (outcome instanceof Outcome.Success success) {
      tally.closed += success.goals().isEmpty() ? 1 : 0;
      tally.advanced += success.goals().isEmpty() || success.repeats(goal) ? 0 : 1;
    } else if (outcome instanceof Outcome.Failure failure) {
      tally.timedOut += failure.kind() == Outcome.Kind.TIMED_OUT ? 1 : 0;
      if (failure.kind() == Outcome.Kind.REFUSED) {
        count("The step " + oneLine(tactic, WIDEST_EXAMPLE), failure.reason());
      }
    }
  }

  @Override
  public void refused(String script, String reason) {
    count("The proof " + oneLine(script, WIDEST_EXAMPLE), reason);
  }

  private void count(String example, String reason) {
    refusals.merge(
        oneLine(reason, WIDEST_REASON),
        new Refusals(example, 1),
        (first, next) -> new Refusals(first.example, first.count + 1));
  }

  @Override
  public void tested(Goal goal, TestResult result) {
    tests++;
    refuted += result.isRefuted() ? 1 : 0;
  }

  @Override
  public void doubted(String script, List<String> globals) {
    avoided.addAll(globals);
  }

  @Override
  public void restarted() {
    restarts++;
  }

  String text(String heading) {
    List<String> lines = new ArrayList<>();
    int run = tallies.values().stream().mapToInt(tally -> tally.run).sum();
    lines.add(
        String.format(Locale.ROOT, "%s: %d tactics run, up to cost %.2f.", heading, run, bound));
    if (!tallies.isEmpty()) {
      lines.add("     run  advanced  closed  timed out      ms  source");
    }
    tallies.entrySet().stream()
        .sorted(Comparator.comparingInt(entry -> -entry.getValue().run))
        .limit(MOST_SOURCES)
        .forEach(entry -> lines.add(row(entry.getKey(), entry.getValue())));
    if (tallies.size() > MOST_SOURCES) {
      lines.add(
          "  and " + (tallies.size() - MOST_SOURCES) + " sources that had no more tactics run");
    }
    lines.add("Tests on small values: " + tests + ". Goals that they refuted: " + refuted + ".");
    if (restarts > 0) {
      lines.add("Times that memory was full, and the search started again: " + restarts + ".");
    }
    if (!avoided.isEmpty()) {
      lines.add("It had a proof, and looked for one without " + String.join(", ", avoided) + ".");
    }
    refusals.entrySet().stream()
        .limit(MOST_REASONS)
        .forEach(entry -> lines.add(refusal(entry.getKey(), entry.getValue())));
    if (refusals.size() > MOST_REASONS) {
      lines.add(
          "The full trace has " + (refusals.size() - MOST_REASONS) + " more reasons for refusals.");
    }
    return String.join("\n", lines);
  }

  private static String row(String source, Tally tally) {
    return String.format(
        Locale.ROOT,
        "%8d%10d%8d%11d%8d  %s",
        tally.run,
        tally.advanced,
        tally.closed,
        tally.timedOut,
        tally.micros / 1000,
        source);
  }

  private static String refusal(String reason, Refusals alike) {
    String others = alike.count == 1 ? "" : " (and " + (alike.count - 1) + " more for that reason)";
    return alike.example + " is refused: " + reason + others;
  }

  private static String oneLine(String text, int widest) {
    String line = text.strip().replaceAll("\\s+", " ");
    return line.length() > widest ? line.substring(0, widest) + " ..." : line;
  }
}
