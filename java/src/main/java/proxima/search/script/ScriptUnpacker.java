package proxima.search.script;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import proxima.search.prover.Goal;
import proxima.search.script.ProofTree.Built;
import proxima.search.script.StepRunner.RunStep;

/**
 * Runs a script to find the goal of each step, and makes a step of each part of a compound one. A
 * part is left out wherever it does nothing, and loses its {@code try} elsewhere.
 */
record ScriptUnpacker(StepRunner runner, Contexts contexts, CloserMinimiser minimiser) {
  private static final Pattern SEVERAL_TARGETS = Pattern.compile("(destruct) (.*,.*)");

  /** A closing prefix is spelt out only where it hides a step that may need names. */
  private static final Pattern CLOSING_PREFIX =
      Pattern.compile("(now|by) (.*(?:=>|\\b(?:intros?|destruct|induction|inversion)\\b).*)");

  /** A later part may make these take another choice, so their first outcome proves nothing. */
  private static final Pattern BACKTRACKING =
      Pattern.compile("constructor|eassumption|multimatch| \\+ ");

  private static final Pattern LIKELY_LOCAL = Pattern.compile("I?H.*|.[\\d']*");

  /** Returns null if a step does not leave the goals that the script expects. */
  @Nullable ProofTree unpack(Script script, Goal root) {
    Built built = unpack(script, PendingGoals.of(root));
    return built == null ? null : built.tree();
  }

  private @Nullable Built unpack(Script script, PendingGoals goals) {
    if (script.tactic().equals(Script.ADMIT.tactic())) {
      return ProofTree.leaf(script.tactic(), goals);
    }
    boolean isLeaf = script.branches().isEmpty();
    String tactic =
        isLeaf && goals.isAlone() ? minimiser.minimise(goals, script.tactic()) : script.tactic();
    List<String> parts = parts(tactic);
    if (!parts.equals(List.of(tactic)) || tactic.startsWith("try ")) {
      boolean lastPartCloses = isLeaf && !BACKTRACKING.matcher(tactic).find();
      CompoundStep compound = new CompoundStep(script.branches(), lastPartCloses);
      Built built = compound.unpackParts(parts, goals);
      if (built != null && !compound.branches.hasNext()) {
        return built;
      }
    }
    if (isLeaf && goals.isIndependent()) {
      return ProofTree.leaf(tactic, goals);
    }
    RunStep step = runner.run(goals, tactic);
    return step == null || step.subgoals().size() != script.branches().size()
        ? null
        : step.withBranches((i, next) -> unpack(script.branches().get(i), next));
  }

  private static List<String> parts(String tactic) {
    Matcher prefixed = CLOSING_PREFIX.matcher(tactic);
    if (prefixed.matches()) {
      return parts(prefixed.group(2) + (prefixed.group(1).equals("by") ? "; done" : "; easy"));
    }
    List<String> parts = new ArrayList<>();
    for (String part : TacticText.parts(TacticText.unwrap(tactic))) {
      Matcher several = SEVERAL_TARGETS.matcher(part);
      if (several.matches()) {
        for (String target : TacticText.split(several.group(2), ",")) {
          parts.add(several.group(1) + " " + target);
        }
      } else if (!part.isEmpty()) {
        parts.add(part);
      }
    }
    return parts;
  }

  private static List<String> concat(List<String> first, List<String> second) {
    List<String> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }

  /** Hands the branches of a compound step, in order, to the goals that its last part leaves. */
  private final class CompoundStep {
    private final Iterator<Script> branches;
    private final boolean lastPartCloses;

    CompoundStep(List<Script> branches, boolean lastPartCloses) {
      // A goal that unification has solved gets its idtac without asking for a branch.
      List<Script> needed = new ArrayList<>(branches);
      needed.removeIf(it -> it.branches().isEmpty() && it.tactic().equals(Script.IDTAC.tactic()));
      this.branches = needed.iterator();
      this.lastPartCloses = lastPartCloses;
    }

    @Nullable Built unpackParts(List<String> parts, PendingGoals goals) {
      if (parts.isEmpty()) {
        return branches.hasNext() ? unpack(branches.next(), goals) : null;
      }
      String part = parts.get(0);
      List<String> later = parts.subList(1, parts.size());
      if (part.startsWith("try ")) {
        String tried = TacticText.unwrap(part.substring("try ".length()));
        boolean applies = (later.isEmpty() && lastPartCloses) || runner.run(goals, tried) != null;
        return unpackParts(applies ? concat(parts(tried), later) : later, goals);
      }
      if (later.isEmpty() && lastPartCloses && goals.isIndependent()) {
        return ProofTree.leaf(part, goals);
      }
      RunStep step = runner.run(goals, part);
      if (step == null || (step.changesNothing() && !step.needsParentheses())) {
        return unpackParts(later, goals);
      }
      List<String> cases = later.isEmpty() ? List.of() : cases(later.get(0));
      if (!cases.isEmpty() && cases.size() == step.subgoals().size() && !step.sharesEvars()) {
        List<String> last = later.subList(1, later.size());
        return step.withBranches((i, next) -> unpackParts(concat(parts(cases.get(i)), last), next));
      }
      int joined = isUniformEnding(step, later) ? later.size() : inseparable(step, later);
      if (joined == 0) {
        return step.withBranches((i, next) -> unpackParts(later, next));
      }
      RunStep whole = runner.run(goals, String.join("; ", parts.subList(0, joined + 1)));
      List<String> last = later.subList(joined, later.size());
      return whole == null ? null : whole.withBranches((i, next) -> unpackParts(last, next));
    }

    /**
     * Parts with {@code try} that close all cases are shorter than a script for each case. They
     * stay whole unless they may cite a name that has to be introduced.
     */
    private boolean isUniformEnding(RunStep step, List<String> later) {
      return lastPartCloses
          && step.subgoals().size() > 1
          && later.stream().anyMatch(part -> part.startsWith("try "))
          && later.stream().noneMatch(part -> mayCiteNewName(step, part));
    }

    private boolean mayCiteNewName(RunStep step, String part) {
      Set<String> names = TacticText.names(part);
      for (Goal subgoal : step.subgoals()) {
        if (!contexts.cited(part, subgoal).isEmpty()) {
          return true;
        }
      }
      return !Introductions.isIntroduction(part)
          && names.stream().anyMatch(name -> LIKELY_LOCAL.matcher(name).matches());
    }

    private static List<String> cases(String part) {
      return part.startsWith("[") && part.endsWith("]") && !part.contains("..")
          ? TacticText.split(part.substring(1, part.length() - 1), "|")
          : List.of();
    }

    /** Returns how many of the later parts must stay in one step with this one. */
    private static int inseparable(RunStep step, List<String> later) {
      if (step.needsParentheses() || (step.sharesEvars() && step.subgoals().size() > 1)) {
        return later.size();
      }
      int reach = step.subgoals().size() > 1 ? later.size() : Math.min(1, later.size());
      while (reach > 0 && !TacticText.selectsGoals(later.get(reach - 1))) {
        reach--;
      }
      return reach;
    }
  }
}
