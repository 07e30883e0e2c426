package proxima.search.script;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Writes a script as one Ltac expression, without a final period. */
public enum ScriptPrinter {
  /**
   * This writes as a person would: {@code t; a} for {@code t; [a | a]}, {@code by t} for {@code t;
   * done}, and one {@code intros} for several. It judges tactics by their text, and a user's own
   * notation can mislead it.
   */
  IDIOMATIC,

  /** This writes step for step, so that the script replays whenever the steps do. */
  LITERAL;

  /**
   * Only SSReflect has tactics that start like this, so they show that its {@code by} is loaded.
   */
  private static final String[] SSREFLECT = {
    "move=>",
    "move =>",
    "move:",
    "move/",
    "case:",
    "case/",
    "case=>",
    "elim:",
    "elim/",
    "elim=>",
    "apply:",
    "apply/",
    "apply=>",
    "split=>",
    "rewrite /",
    "have ",
    "suff ",
    "wlog ",
    "congr "
  };

  /** These bind more loosely than a tactical's argument may. */
  private static final Pattern TACTICAL =
      Pattern.compile(
          "(try|repeat|progress|once|do|timeout|now|by|let|unshelve|intuition|firstorder)\\b.");

  public String print(Script script) {
    return chain(script).layOut(0);
  }

  TacticChain chain(Script script) {
    return close(open(script));
  }

  private TacticChain open(Script script) {
    if (script.branches().isEmpty()) {
      return new TacticChain(List.of(script.tactic()), List.of(), false);
    }
    List<TacticChain> branches = new ArrayList<>();
    for (Script branch : script.branches()) {
      branches.add(open(branch));
    }
    List<String> steps = new ArrayList<>();
    steps.add(script.needsParentheses() ? parenthesise(script.tactic()) : script.tactic());
    TacticChain first = branches.get(0);
    if (branches.size() == 1 || (this == IDIOMATIC && canShare(branches, script.sharesEvars()))) {
      String joined =
          this == LITERAL ? null : Introductions.join(steps.get(0), first.steps().get(0));
      steps.addAll(first.steps());
      if (joined != null) {
        steps.remove(0);
        steps.set(0, joined);
      }
      return new TacticChain(steps, first.branches(), first.sharesEvars());
    }
    for (int i = 0; i < branches.size(); i++) {
      branches.set(i, close(branches.get(i)));
    }
    return new TacticChain(steps, branches, script.sharesEvars());
  }

  /**
   * Returns a printed script in the form in which it can follow {@code by}, {@code abstract} or
   * {@code ;}.
   */
  public static String asArgument(String script) {
    boolean isSimple =
        TacticText.split(script, ";").size() == 1 && !TACTICAL.matcher(script).lookingAt();
    return isSimple ? script : parenthesise(script.replace("\n", "\n "));
  }

  public static String parenthesise(String tactic) {
    // SSReflect makes one token of a star and a closing parenthesis.
    return "(" + tactic + (tactic.endsWith("*") ? " )" : ")");
  }

  /**
   * Returns whether {@code t; [a | a]} means {@code t; a}. Since {@code ;} associates to the left,
   * brackets in {@code a} would count the goals of all branches together, and {@code t; x; y} runs
   * every {@code x} before any {@code y}.
   */
  private static boolean canShare(List<TacticChain> branches, boolean sharesEvars) {
    List<String> steps = branches.get(0).steps();
    for (TacticChain branch : branches) {
      if (!branch.branches().isEmpty() || !branch.steps().equals(steps)) {
        return false;
      }
    }
    for (String step : steps) {
      // A partial proof has an admit for each open case.
      if (step.equals(Script.ADMIT.tactic())) {
        return false;
      }
      if (step.contains(";") && (sharesEvars || selectsGoals(step))) {
        return false;
      }
    }
    return !sharesEvars || steps.size() == 1;
  }

  private static boolean selectsGoals(String step) {
    return step.contains("[")
        || step.contains("first")
        || step.contains("last")
        || step.contains("cycle ");
  }

  /**
   * Finishes a chain that nothing precedes or follows: {@code by} swallows all that comes after.
   */
  private TacticChain close(TacticChain chain) {
    int last = chain.steps().size() - 1;
    if (this == LITERAL || !chain.branches().isEmpty() || !chain.steps().get(last).equals("done")) {
      return chain;
    }
    List<String> steps = new ArrayList<>(chain.steps().subList(0, last));
    if (!usesSsreflect(steps)) {
      return chain;
    }
    steps.set(0, "by " + steps.get(0));
    return new TacticChain(steps, List.of(), false);
  }

  private static boolean usesSsreflect(List<String> steps) {
    for (String step : steps) {
      for (String opening : SSREFLECT) {
        if (step.startsWith(opening)) {
          return true;
        }
      }
    }
    return false;
  }
}
