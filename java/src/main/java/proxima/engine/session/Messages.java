package proxima.engine.session;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import proxima.coq.graph.GlobalName;
import proxima.coq.wire.Wire;
import proxima.engine.connection.Budget;
import proxima.search.Suggestion;
import proxima.search.prover.Goal;
import proxima.search.prover.Prover;
import proxima.search.prover.TestResult;
import proxima.search.result.PartialProof;
import proxima.search.result.SearchResult;
import proxima.search.result.SearchStatistics;

/** Words what the engine tells the user. */
final class Messages {
  private static final int WIDEST_GOAL = 200;
  private static final int MOST_OPEN_GOALS = 10;
  private static final int MOST_SUGGESTED_GOALS = 3;
  private static final int MOST_NAMED_LIBRARIES = 3;

  static final Wire.Failure NOTHING_TO_SHOW = new Wire.Failure(false, "", "", "", "");

  private Messages() {}

  /** Makes a last message that has no script and no statistics. */
  static Wire.Finish finish(Wire.Ending ending, String text) {
    return new Wire.Finish(ending, text, "", "", 0, 0, NOTHING_TO_SHOW, "");
  }

  static String progress(Budget budget, int tactics) {
    return "synth is searching: %d%s of %d, %s tried."
        .formatted(
            budget.millisSpent() / 1000,
            budget.effort() > 0 ? "" : " s",
            budget.plannedMillis() / 1000,
            count(tactics, "tactic"));
  }

  /**
   * Returns the empty text if the clock has stopped no tactic, and otherwise a sentence in this
   * format.
   */
  static String stalls(Budget budget, String format) {
    String sentence =
        "The clock stopped %s whose work Coq cannot count, so another run may differ.";
    return budget.stalls() == 0
        ? ""
        : format.formatted(sentence.formatted(count(budget.stalls(), "tactic")));
  }

  /** The axioms are in a comment, so that all that follows the colon can be pasted. */
  static String success(String text, List<String> assumptions) {
    String script = (text.contains("\n") ? "\n" : " ") + text + ".";
    String axioms = String.join(", ", assumptions);
    return "Try this:" + script + (axioms.isEmpty() ? "" : "\n(* Assumes " + axioms + ". *)");
  }

  static String refutation(TestResult test) {
    return test.values().isEmpty()
        ? "The goal is false."
        : "The goal is false for" + indented(test.values());
  }

  private static String indented(List<String> lines) {
    return ("\n" + String.join("\n", lines)).replace("\n", "\n  ");
  }

  static String failure(
      SearchResult.GaveUp result,
      SearchStatistics total,
      Budget budget,
      Prover prover,
      List<String> unlearnt) {
    boolean isByEffort =
        budget.effort() > 0
            && (result.cause() != SearchResult.Cause.OUT_OF_TIME
                || budget.workMillis() >= budget.plannedMillis());
    String cause =
        switch (result.cause()) {
          case OUT_OF_TIME -> isByEffort ? "its effort ran out" : "its time ran out";
          case OUT_OF_TACTICS -> "it ran out of tactics to try";
          case OUT_OF_MEMORY -> "it holds as many goals as it may";
        };
    List<String> lines = new ArrayList<>();
    lines.add(
        String.format(
            Locale.ROOT,
            "synth found no proof %s: %s.\nIt ran %s on %s, up to %s deep.",
            isByEffort
                ? "with an effort of " + budget.effort()
                : String.format(Locale.ROOT, "in %.1f s", budget.clockMillisSpent() / 1000.0),
            cause,
            count(total.tactics(), "tactic"),
            count(total.goals(), "goal"),
            count(total.depth(), "step")));
    if (total.timeouts() > 0) {
      lines.add(count(total.timeouts(), "tactic") + " ran out of time." + stalls(budget, " %s"));
    }
    for (String reason : result.undeclared()) {
      lines.add("It found a proof that Qed would refuse: " + reason + ".");
    }
    if (total.unfinishedChecks() > 0) {
      lines.add(
          "It found "
              + count(total.unfinishedChecks(), "proof")
              + " that Coq could not check in time. Give synth a longer limit.");
    }
    suspicion(result.test()).ifPresent(lines::add);
    if (!result.stuck().isEmpty()) {
      lines.add("It got stuck on:");
    }
    // Goals that differ only in their hypotheses look the same.
    Set<String> shown = new LinkedHashSet<>();
    for (Goal goal : result.stuck()) {
      shown.add("  " + oneLine(goal, prover));
    }
    lines.addAll(shown);
    addAdvice(unlearnt, lines);
    return String.join("\n", lines);
  }

  static Optional<String> suspicion(TestResult test) {
    if (test.finding() != TestResult.Finding.SUSPECTED) {
      return Optional.empty();
    }
    String undecided =
        test.undecided().isEmpty() ? "all that it rests on" : String.join(", ", test.undecided());
    return Optional.of(
        "The conclusion fails"
            + (test.values().isEmpty() ? ", " : " for" + indented(test.values()) + "\n")
            + "but synth could not decide "
            + undecided
            + ".");
  }

  /** The goals are in a comment, so that all that follows the colon can be pasted. */
  static String partialProof(PartialProof partial, Prover prover) {
    List<String> lines = new ArrayList<>();
    lines.add("Partial proof:\n" + partial.script().pasted() + ".");
    int open = partial.open().size();
    for (int i = 0; i < Math.min(open, MOST_OPEN_GOALS); i++) {
      List<String> goal =
          prover
              .showWithHypotheses(partial.open().get(i))
              .lines()
              .map(Messages::commentLine)
              .toList();
      lines.add("(* Open goal " + (i + 1) + " of " + open + ":" + indented(goal) + " *)");
    }
    if (!partial.axioms().isEmpty()) {
      lines.add("(* Assumes " + String.join(", ", partial.axioms()) + ". *)");
    }
    return String.join("\n", lines);
  }

  /** Coq reads strings and nested comments inside a comment, so none of them may stay open. */
  private static String commentLine(String line) {
    String text = line.replace("(*", "( *").replace("*)", "* )");
    return text.chars().filter(it -> it == '"').count() % 2 == 0 ? text : text + '"';
  }

  private static String oneLine(Goal goal, Prover prover) {
    String text = prover.show(goal).replaceAll("\\s+", " ");
    return text.length() > WIDEST_GOAL ? text.substring(0, WIDEST_GOAL) + " ..." : text;
  }

  static String suggestions(List<Suggestion> suggestions, Prover prover, List<String> unlearnt) {
    List<String> lines = new ArrayList<>();
    for (Suggestion suggestion : suggestions) {
      lines.add(suggestion.tactic() + ".  (* " + effect(suggestion, prover) + " *)");
    }
    if (lines.isEmpty()) {
      lines.add("No tactic that Proxima knows makes progress here.");
      addAdvice(unlearnt, lines);
    }
    return String.join("\n", lines);
  }

  private static String effect(Suggestion suggestion, Prover prover) {
    List<Goal> left = suggestion.left();
    if (left.isEmpty()) {
      return "closes the goal";
    }
    List<String> shown =
        new ArrayList<>(
            left.stream()
                .limit(MOST_SUGGESTED_GOALS)
                .map(it -> commentLine(oneLine(it, prover)))
                .toList());
    if (left.size() > shown.size()) {
      shown.add((left.size() - shown.size()) + " more");
    }
    return "leaves " + String.join("  and  ", shown);
  }

  /** Tells the user which libraries to learn. A package with many of them is named as a whole. */
  private static void addAdvice(List<String> unlearnt, List<String> lines) {
    Map<String, List<String>> packages = new LinkedHashMap<>();
    for (String library : unlearnt) {
      packages.computeIfAbsent(GlobalName.packageOf(library), k -> new ArrayList<>()).add(library);
    }
    List<String> names = new ArrayList<>();
    packages.forEach(
        (name, libraries) ->
            names.addAll(libraries.size() > MOST_NAMED_LIBRARIES ? List.of(name) : libraries));
    if (!unlearnt.isEmpty()) {
      lines.add(
          "Proxima has not learnt %d of the loaded libraries. To learn from them, run:\n  proxima learn %s"
              .formatted(unlearnt.size(), String.join(" ", names)));
    }
  }

  static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
