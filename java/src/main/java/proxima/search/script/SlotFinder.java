package proxima.search.script;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import proxima.search.prover.Goal;
import proxima.search.script.StepRunner.RunStep;

/** Proposes ways to write a step so that it names what it introduces. */
record SlotFinder(StepRunner runner, Contexts contexts) {
  /** A constructor with more arguments than this gets names for the first ones only. */
  private static final int MOST_ARGUMENTS = 24;

  private static final int MOST_INDICES = 4;

  private static final Pattern ELIMINATION =
      Pattern.compile("(e?destruct|e?induction|inversion(?:_clear)?) (.+)");

  private static final Pattern CLAIM = Pattern.compile("e?(assert|enough|pose proof) .*");

  /** Returns whether the step may clear a hypothesis and give its name to another. */
  static boolean reusesNames(String tactic) {
    Matcher elimination = ELIMINATION.matcher(tactic);
    return elimination.matches()
        && !tactic.startsWith("inversion ")
        && !elimination.group(2).startsWith("(");
  }

  /** Returns the name that stands in a slot while Coq is asked what the slot is for. */
  static String probe(int slot) {
    return "slot'" + slot;
  }

  static List<String> probes(int slots) {
    List<String> probes = new ArrayList<>();
    for (int slot = 0; slot < slots; slot++) {
      probes.add(probe(slot));
    }
    return probes;
  }

  /** Returns the likeliest first. They are made on demand, since some take a run. */
  List<Supplier<@Nullable NameSlots>> candidates(RunStep step) {
    String tactic = step.tactic();
    List<Supplier<@Nullable NameSlots>> candidates = new ArrayList<>();
    candidates.add(() -> NameSlots.written(tactic));
    if (TacticText.parts(tactic).size() > 1) {
      return candidates;
    }
    int added = contexts.added(step.before().first(), step.subgoals().get(0)).size();
    Matcher elimination = ELIMINATION.matcher(tactic);
    List<String> templates = new ArrayList<>();
    if (elimination.matches() && tactic.startsWith("inversion")) {
      for (int equations = 0; equations <= MOST_INDICES; equations++) {
        int more = equations;
        candidates.add(() -> inversion(step, elimination.group(2), more));
      }
      templates.add(withPattern(tactic, "[[" + NameSlots.row(added) + "]]"));
    } else if (elimination.matches()) {
      candidates.add(() -> elimination(step));
    } else if (tactic.startsWith("injection ")) {
      templates.add(withPattern(tactic, NameSlots.row(added)));
      templates.add(withPattern(tactic, NameSlots.row(added + 1)));
    } else if (CLAIM.matcher(tactic).matches()) {
      templates.add(withPattern(tactic, NameSlots.SLOT));
    } else if (tactic.startsWith("remember ") && !tactic.contains(" eqn:")) {
      String variable = tactic.contains(" as ") ? "" : " as " + NameSlots.SLOT;
      templates.add(tactic + variable + " eqn:" + NameSlots.SLOT);
    } else if (added > 0 && step.subgoals().size() == 1) {
      templates.add((tactic.startsWith("move") ? "move=> " : "intros ") + NameSlots.row(added));
    }
    for (String template : templates) {
      candidates.add(() -> NameSlots.of(template, false));
    }
    return candidates;
  }

  private @Nullable NameSlots elimination(RunStep step) {
    // The premises of a lemma that is taken apart come back as subgoals, but take no pattern.
    for (int cases = step.subgoals().size(); cases > 0; cases--) {
      List<Integer> sizes = caseSizes(step.before(), step.tactic(), cases);
      if (!sizes.isEmpty()) {
        String template = withPattern(step.tactic(), pattern(sizes, 0));
        return NameSlots.of(template.replaceFirst(" eqn: ?[^ ]+", " eqn:" + NameSlots.SLOT), true);
      }
    }
    return null;
  }

  /** Inversion hides the cases that cannot occur, so a plain case split counts them. */
  private @Nullable NameSlots inversion(RunStep step, String target, int equations) {
    String split = "destruct " + target.substring(0, endOfTarget(target));
    RunStep cases = runner.run(step.before(), split);
    List<Integer> sizes =
        cases == null ? List.of() : caseSizes(step.before(), split, cases.subgoals().size());
    return sizes.isEmpty()
        ? null
        : NameSlots.of(withPattern(step.tactic(), pattern(sizes, equations)), true);
  }

  /** Offers each case more names than it can use, and counts those that Coq takes. */
  private List<Integer> caseSizes(PendingGoals goals, String tactic, int cases) {
    String template = withPattern(tactic, pattern(Collections.nCopies(cases, MOST_ARGUMENTS), 0));
    List<String> probes = probes(cases * MOST_ARGUMENTS);
    RunStep step = runner.run(goals, NameSlots.of(template, false).fill(probes));
    if (step == null) {
      return List.of();
    }
    List<Integer> sizes = new ArrayList<>(Collections.nCopies(cases, 0));
    for (Goal subgoal : step.subgoals()) {
      Set<String> names = contexts.names(subgoal);
      for (int slot = 0; slot < probes.size(); slot++) {
        if (names.contains(probes.get(slot))) {
          sizes.set(slot / MOST_ARGUMENTS, slot % MOST_ARGUMENTS + 1);
        }
      }
    }
    return sizes;
  }

  private static String pattern(List<Integer> sizes, int more) {
    List<String> cases = new ArrayList<>();
    for (int size : sizes) {
      cases.add(NameSlots.row(size + more));
    }
    return "[" + String.join(" | ", cases) + "]";
  }

  /** Returns an elimination without its pattern, and any other step as it is. */
  static String withoutPattern(String tactic) {
    int start = endOfTarget(tactic);
    return ELIMINATION.matcher(tactic).matches()
        ? tactic.substring(0, start) + tactic.substring(NameSlots.endOfPattern(tactic, start))
        : tactic;
  }

  /** Puts the pattern in place of the one that the step has, if any. */
  private static String withPattern(String tactic, String pattern) {
    int start = endOfTarget(tactic);
    return tactic.substring(0, start)
        + " as "
        + pattern
        + tactic.substring(NameSlots.endOfPattern(tactic, start));
  }

  private static int endOfTarget(String tactic) {
    int as = TacticText.find(tactic, " as ", 0);
    return as >= 0 ? as : NameSlots.endOfPattern(tactic, 0);
  }
}
