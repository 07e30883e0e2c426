package proxima.app.prove;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import proxima.app.batch.TaskResult;
import proxima.app.batch.TaskResult.GoalAttempt;
import proxima.coq.source.Source;
import proxima.coq.source.Source.Edit;
import proxima.coq.source.SourceProof;
import proxima.coq.tactic.Words;
import proxima.script.Script;
import proxima.script.Script.Admit;
import proxima.script.ScriptPrinter;

/**
 * What was found for one admitted proof, as edits to its file.
 *
 * @param steps the edits that fill its goals
 * @param safeSteps the same with what keeps the theorem's {@link SectionVariables}, if it needs
 *     that
 * @param isWhole whether it is no longer admitted
 */
record ProofEdit(
    Path file,
    SourceProof proof,
    TaskResult taskResult,
    List<Edit> steps,
    List<Edit> safeSteps,
    boolean isWhole) {
  private static final int WIDEST_MARGIN = 30;
  private static final Pattern LEVELS = Pattern.compile("(?<=\n) +");
  private static final Pattern FIRST_STEP = Pattern.compile("\\s*\n([ \t]*)\\S");

  /**
   * Turns a solver's result into edits. {@code indent} is what the file adds to the margin for the
   * steps of a proof. With {@code writesPartial}, goals that were not proved get their partial
   * proofs.
   */
  static ProofEdit of(
      Path file,
      Source source,
      String indent,
      SourceProof proof,
      TaskResult taskResult,
      boolean writesPartial) {
    List<Edit> edits = new ArrayList<>();
    for (int i = 0; i < proof.admits().size(); i++) {
      List<GoalAttempt> goals = goals(taskResult, i);
      // Where several goals reach one admit, a partial proof of one might take the place of
      // another's whole one.
      List<GoalAttempt> closed =
          goals.stream().filter(it -> areFilled(List.of(it), proof)).toList();
      goals = writesPartial && goals.size() == 1 ? withAdmits(goals) : goals;
      if (!goals.isEmpty() && areFilled(goals, proof)) {
        edits.add(inPlaceOf(proof.admits().get(i), closing(goals), source, indent));
      } else if (!closed.isEmpty()) {
        Script.Solve some =
            new Script.Solve(
                closing(closed) instanceof Script.Solve all
                    ? all.children()
                    : List.of(closing(closed)));
        Script rest = new Script.Step(proof.admits().get(i).text());
        edits.add(
            inPlaceOf(
                proof.admits().get(i),
                new Script.Then(List.of(new Script.Try(some), rest)),
                source,
                indent));
      }
    }
    List<GoalAttempt> rest = goals(taskResult, -1);
    boolean isWhole =
        taskResult.outcome() == TaskResult.Outcome.PROVED
            && areFilled(taskResult.goals(), proof)
            && taskResult.givenUp() <= taskResult.goals().size() - rest.size();
    rest = writesPartial ? withAdmits(rest) : rest;
    boolean ends = isWhole || (!rest.isEmpty() && areFilled(rest, proof));
    List<String> ending = ends ? sentences(rest, proof.openFocuses()) : List.of();
    List<Edit> steps = new ArrayList<>(edits);
    if (ends) {
      steps.add(ending(source, indent, proof, "", ending));
    }
    Optional<SectionVariables> variables =
        taskResult.sectionVariables().flatMap(names -> SectionVariables.of(proof, names));
    if (steps.isEmpty() || variables.isEmpty()) {
      return new ProofEdit(file, proof, taskResult, steps, steps, isWhole);
    }
    if (!opens(proof, ending)) {
      edits.add(0, variables.get().keptIn(source, marginOfSteps(source, proof)));
    }
    if (ends) {
      edits.add(ending(source, indent, proof, variables.get().clause(), ending));
    }
    return new ProofEdit(file, proof, taskResult, steps, edits, isWhole);
  }

  /** Returns all its edits, in the order of the text. */
  List<Edit> edits() {
    return Stream.concat(safeSteps.stream(), closing().stream()).toList();
  }

  /** Data ends in {@code Defined}, so that it computes. */
  Optional<Edit> closing() {
    return Optional.of(
            new Edit(
                proof.closer().start(),
                proof.closer().end(),
                taskResult.isData() ? "Defined" : "Qed"))
        .filter(it -> isWhole);
  }

  ProofEdit withPlainSteps() {
    return new ProofEdit(file, proof, taskResult, steps, steps, isWhole);
  }

  /** Returns whether these sentences must come after a new {@code Proof}. */
  private static boolean opens(SourceProof proof, List<String> sentences) {
    return proof.isBare() && !proof.isObligation() && !sentences.isEmpty();
  }

  /**
   * Gives each goal that was not proved its partial proof, or else {@code admit}. The goals stay as
   * they are if that would close nothing, or admit a goal that is false.
   */
  private static List<GoalAttempt> withAdmits(List<GoalAttempt> goals) {
    if (goals.stream().anyMatch(GoalAttempt::isRefuted)
        || goals.stream().noneMatch(it -> it.isProved() || it.partial() != null)) {
      return goals;
    }
    TaskResult.Partial admit = new TaskResult.Partial(new Admit().text(), "");
    return goals.stream()
        .map(it -> it.isProved() ? it : it.with(Objects.requireNonNullElse(it.partial(), admit)))
        .toList();
  }

  private static List<GoalAttempt> goals(TaskResult taskResult, int admit) {
    return taskResult.goals().stream().filter(goal -> goal.admit() == admit).toList();
  }

  /**
   * A goal that is data does not count in a definition: any number would do for {@code Definition n
   * : nat}, and none is what the author meant.
   */
  private static boolean areFilled(List<GoalAttempt> goals, SourceProof proof) {
    return goals.stream()
        .allMatch(it -> it.isProved() && (it.isProposition() || !proof.isDefinition()));
  }

  private static Script closing(List<GoalAttempt> goals) {
    List<Script> scripts =
        goals.stream().map(GoalAttempt::script).distinct().map(ProofEdit::printed).toList();
    return scripts.size() == 1 ? scripts.get(0) : new Script.Solve(scripts);
  }

  private static Edit inPlaceOf(
      SourceProof.Word admit, Script script, Source source, String indent) {
    String text = admit.isAlone() ? ScriptPrinter.print(script) : ScriptPrinter.asArgument(script);
    String margin = source.lineBefore(admit.start());
    // Under an admit far to the right, the lines would have no room.
    margin =
        margin.length() > WIDEST_MARGIN
            ? margin.replaceFirst("(?s)[^ \t].*", "")
            : margin.replaceAll("[^\t]", " ");
    String lines = inStyle(text, indent).replace("\n", source.lineEnding(admit.start()) + margin);
    return new Edit(admit.start(), admit.end(), Source.encode(lines));
  }

  /** Solves the goals in focus, then those behind each open bullet or brace, then the shelf. */
  private static List<String> sentences(List<GoalAttempt> goals, List<String> focuses) {
    List<String> sentences = new ArrayList<>(inTurn(goals, 0));
    for (int level = 1; level <= focuses.size(); level++) {
      String mark = focuses.get(level - 1);
      if (mark.equals("{")) {
        sentences.add("}");
        sentences.addAll(inTurn(goals, level));
      } else {
        for (GoalAttempt goal : at(goals, level)) {
          sentences.add(block(mark, goal.script()));
        }
      }
    }
    if (!at(goals, -1).isEmpty()) {
      sentences.add("Unshelve.");
      sentences.addAll(inTurn(goals, -1));
    }
    return sentences;
  }

  private static List<GoalAttempt> at(List<GoalAttempt> goals, int level) {
    return goals.stream().filter(goal -> goal.level() == level).toList();
  }

  private static List<String> inTurn(List<GoalAttempt> all, int level) {
    List<GoalAttempt> goals = at(all, level);
    if (goals.size() == 1) {
      GoalAttempt goal = goals.get(0);
      return List.of(block("", goal.outline().isEmpty() ? goal.script() : goal.outline()));
    }
    return goals.stream().map(goal -> block("{", goal.script())).toList();
  }

  private static String block(String mark, String script) {
    return ScriptPrinter.print(new Script.Block(mark, List.of(printed(script))));
  }

  /** A journal holds each script as the engine printed it, so it is one step here. */
  private static Script printed(String script) {
    return new Script.Step(
        script, Words.of(script).isOneName() ? Script.Binding.TIGHT : Script.Binding.OPEN);
  }

  /** Scripts are laid out with two spaces for each level, where a file with tabs wants one tab. */
  private static String inStyle(String script, String indent) {
    return indent.contains("\t")
        ? LEVELS.matcher(script).replaceAll(it -> "\t".repeat((it.group().length() + 1) / 2))
        : script;
  }

  /** Returns the margin of the proof's first step, if that step starts a line. */
  private static Optional<String> marginOfSteps(Source source, SourceProof proof) {
    Matcher step = FIRST_STEP.matcher(source.text()).region(proof.start(), proof.closerStart());
    return step.lookingAt() ? Optional.of(step.group(1)) : Optional.empty();
  }

  /**
   * Returns the edit that inserts the new sentences before {@code Admitted}. {@code using} follows
   * the word {@code Proof}, if it writes that.
   */
  private static Edit ending(
      Source source, String indent, SourceProof proof, String using, List<String> sentences) {
    int at = proof.closerStart();
    String before = source.lineBefore(at);
    String margin = before.replaceFirst("(?s)[^ \t].*", "");
    String newline = source.lineEnding(at) + margin;
    String steps = inStyle(String.join("\n", sentences), indent);
    boolean opens = opens(proof, sentences);
    String opener = "Proof" + using + ".";
    int start = at;
    String text;
    if (steps.isEmpty()) {
      text = "";
    } else if (!before.isBlank() && !steps.contains("\n")) {
      text = (opens ? opener + " " : "") + steps + " ";
    } else {
      String inner = marginOfSteps(source, proof).orElse(margin + indent);
      String lines = inner + steps.replace("\n", source.lineEnding(at) + inner) + newline;
      if (opens) {
        text = opener + source.lineEnding(at) + lines;
      } else {
        // The steps bring their own margin, in place of the blanks before the closing word.
        start -= before.length() - before.stripTrailing().length();
        text = (before.isBlank() ? "" : source.lineEnding(at)) + lines;
      }
    }
    return new Edit(start, at, Source.encode(text));
  }
}
