package proxima.search.tidy.naming;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import proxima.coq.tactic.Words;
import proxima.script.Script;
import proxima.script.Script.Step;
import proxima.search.prover.Goal;
import proxima.search.tidy.run.Contexts;
import proxima.search.tidy.run.PendingGoals;
import proxima.search.tidy.run.StepRunner;
import proxima.search.tidy.run.StepRunner.RunStep;

/** Proposes ways to write a step so that it names what it introduces. */
record SlotFinder(StepRunner runner, Contexts contexts) {
  /** A constructor with more arguments than this gets names for the first ones only. */
  private static final int MOST_ARGUMENTS = 24;

  private static final int MOST_INDICES = 4;

  private static final Set<String> INVERSIONS = Set.of("inversion", "inversion_clear");
  private static final Set<String> ELIMINATIONS =
      Set.of("destruct", "edestruct", "induction", "einduction");
  private static final Set<String> CLAIMS =
      Set.of("assert", "eassert", "enough", "eenough", "pose", "epose");

  static boolean isInversion(Script tactic) {
    return INVERSIONS.contains(tactic.parts().get(0).verb());
  }

  private static boolean isElimination(Script tactic) {
    return isInversion(tactic) || ELIMINATIONS.contains(tactic.parts().get(0).verb());
  }

  /** Returns whether the step may clear a hypothesis and give its name to another. */
  static boolean reusesNames(Script tactic) {
    Words words = tactic.words();
    return isElimination(tactic) && !words.at(0).equals("inversion") && !words.at(1).equals("(");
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
    List<Supplier<@Nullable NameSlots>> candidates = new ArrayList<>();
    candidates.add(() -> NameSlots.written(step.tactic()));
    int added = contexts.added(step.before().first(), step.subgoals().get(0)).size();
    List<Script> templates = new ArrayList<>();
    // This may be "repeat intro", or any other tactic that only introduces.
    Step tactic = step.tactic() instanceof Step own ? own : Step.IDTAC;
    if (isInversion(tactic)) {
      for (int equations = 0; equations <= MOST_INDICES; equations++) {
        int more = equations;
        candidates.add(() -> inversion(step, tactic, more));
      }
      templates.add(with(tactic, "as", "[[" + NameSlots.row(added) + "]]"));
    } else if (isElimination(tactic)) {
      candidates.add(() -> elimination(step, tactic));
    } else if (tactic.verb().equals("injection")) {
      templates.add(with(tactic, "as", NameSlots.row(added)));
      templates.add(with(tactic, "as", NameSlots.row(added + 1)));
    } else if (CLAIMS.contains(tactic.verb())) {
      templates.add(with(tactic, "as", NameSlots.SLOT));
    } else if (tactic.verb().equals("remember") && !tactic.clauses().has("eqn")) {
      Step named = tactic.clauses().has("as") ? tactic : with(tactic, "as", NameSlots.SLOT);
      templates.add(with(named, "eqn", NameSlots.SLOT));
    } else if (added > 0 && step.subgoals().size() == 1) {
      templates.add(
          new Step((tactic.verb().equals("move") ? "move=> " : "intros ") + NameSlots.row(added)));
    }
    for (Script template : templates) {
      candidates.add(() -> NameSlots.of(template, false));
    }
    return candidates;
  }

  private @Nullable NameSlots elimination(RunStep step, Step tactic) {
    // The premises of a lemma that is taken apart come back as subgoals, but take no pattern.
    for (int cases = step.subgoals().size(); cases > 0; cases--) {
      List<Integer> sizes = caseSizes(step.before(), tactic, cases);
      if (!sizes.isEmpty()) {
        Step template = with(tactic, "as", pattern(sizes, 0));
        return NameSlots.of(
            tactic.clauses().has("eqn") ? with(template, "eqn", NameSlots.SLOT) : template, true);
      }
    }
    return null;
  }

  /** Inversion hides the cases that cannot occur, so a plain case split counts them. */
  private @Nullable NameSlots inversion(RunStep step, Step tactic, int equations) {
    Step split = new Step("destruct " + tactic.clauses().arguments());
    RunStep cases = runner.run(step.before(), split);
    List<Integer> sizes =
        cases == null ? List.of() : caseSizes(step.before(), split, cases.subgoals().size());
    return sizes.isEmpty()
        ? null
        : NameSlots.of(with(tactic, "as", pattern(sizes, equations)), true);
  }

  /** Offers each case more names than it can use, and counts those that Coq takes. */
  private List<Integer> caseSizes(PendingGoals goals, Step tactic, int cases) {
    Step template = with(tactic, "as", pattern(Collections.nCopies(cases, MOST_ARGUMENTS), 0));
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
  static Script withoutPattern(Script tactic) {
    return tactic instanceof Step step && isElimination(step)
        ? step.with(step.clauses().without("as").text())
        : tactic;
  }

  private static Step with(Step step, String keyword, String content) {
    return step.with(step.clauses().with(keyword, content).text());
  }
}
