package proxima.search.tidy;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import proxima.script.Introductions;
import proxima.script.Script;
import proxima.script.Script.Branches;
import proxima.script.Script.By;
import proxima.script.Script.Step;
import proxima.script.Script.Then;
import proxima.script.Script.Try;
import proxima.search.prover.Goal;
import proxima.search.tidy.run.Contexts;
import proxima.search.tidy.run.PendingGoals;
import proxima.search.tidy.run.ProofTree;
import proxima.search.tidy.run.ProofTree.Built;
import proxima.search.tidy.run.StepRunner;
import proxima.search.tidy.run.StepRunner.RunStep;

/**
 * Runs a proof to find the goal of each step, and makes a step of each part of a compound one. A
 * part is left out wherever it does nothing, and loses its {@code try} elsewhere.
 */
record ScriptUnpacker(StepRunner runner, Contexts contexts, CloserMinimiser minimiser) {
  /** A closing prefix is spelt out only where it hides a step that may need names. */
  private static final Set<String> NAMING =
      Set.of("intro", "intros", "destruct", "induction", "inversion");

  /** A later part may make these take another choice, so their first outcome proves nothing. */
  private static final List<String> BACKTRACKING =
      List.of("constructor", "econstructor", "eassumption", "multimatch", "+");

  private static final Pattern LIKELY_LOCAL = Pattern.compile("I?H.*|.[\\d']*");

  /** Returns null if a step does not leave the goals that the proof expects. */
  @Nullable ProofTree unpack(ProofTree proof, Goal root) {
    Built built = unpack(proof, PendingGoals.of(root));
    return built == null ? null : built.tree();
  }

  private @Nullable Built unpack(ProofTree proof, PendingGoals goals) {
    if (proof.isAdmit()) {
      return ProofTree.leaf(proof.tactic(), goals);
    }
    boolean isLeaf = proof.branches().isEmpty();
    Script tactic =
        isLeaf && goals.isAlone() ? minimiser.minimise(goals, proof.tactic()) : proof.tactic();
    List<Script> parts = parts(tactic);
    if (parts.size() > 1 || tactic instanceof Try) {
      boolean lastPartCloses = isLeaf && BACKTRACKING.stream().noneMatch(tactic.words()::has);
      CompoundStep compound = new CompoundStep(proof.branches(), lastPartCloses);
      Built built = compound.unpackParts(parts, goals);
      if (built != null && !compound.branches.hasNext()) {
        return built;
      }
    }
    if (isLeaf && goals.isIndependent()) {
      return ProofTree.leaf(tactic, goals);
    }
    RunStep step = runner.run(goals, tactic);
    return step == null || step.subgoals().size() != proof.branches().size()
        ? null
        : step.withBranches((i, next) -> unpack(proof.branches().get(i), next));
  }

  private static List<Script> parts(Script tactic) {
    if (tactic instanceof By by
        && by.steps().stream()
            .anyMatch(it -> NAMING.contains(it.verb()) || it.clauses().has("=>"))) {
      return concat(parts(by.body()), List.of(by.closer()));
    }
    List<Script> parts = new ArrayList<>();
    for (Script part : tactic.parts()) {
      if (part instanceof Step step && step.verb().equals("destruct")) {
        for (String target : step.words().split(",")) {
          parts.add(new Step(target.startsWith("destruct") ? target : "destruct " + target));
        }
      } else if (!part.text().equals(Step.IDTAC.text())) {
        parts.add(part);
      }
    }
    return parts;
  }

  private static List<Script> concat(List<Script> first, List<Script> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  /** Hands the branches of a compound step, in order, to the goals that its last part leaves. */
  private final class CompoundStep {
    private final Iterator<ProofTree> branches;
    private final boolean lastPartCloses;

    CompoundStep(List<ProofTree> branches, boolean lastPartCloses) {
      // A goal that unification has solved gets its idtac without asking for a branch.
      this.branches = branches.stream().filter(it -> it.goal() != null).iterator();
      this.lastPartCloses = lastPartCloses;
    }

    @Nullable Built unpackParts(List<Script> parts, PendingGoals goals) {
      if (parts.isEmpty()) {
        return branches.hasNext() ? unpack(branches.next(), goals) : null;
      }
      Script part = parts.get(0);
      List<Script> later = parts.subList(1, parts.size());
      boolean closes = later.isEmpty() && lastPartCloses;
      if (part instanceof Try tried) {
        boolean applies = closes || runner.run(goals, tried.body()) != null;
        return unpackParts(applies ? concat(parts(tried.body()), later) : later, goals);
      } else if (closes && goals.isIndependent()) {
        return ProofTree.leaf(part, goals);
      }
      RunStep step = runner.run(goals, part);
      if (step == null || step.changesNothing()) {
        return unpackParts(later, goals);
      }
      if (!later.isEmpty()
          && later.get(0) instanceof Branches cases
          && cases.children().size() == step.subgoals().size()
          && !step.sharesEvars()) {
        List<Script> last = later.subList(1, later.size());
        return step.withBranches(
            (i, next) -> unpackParts(concat(parts(cases.children().get(i)), last), next));
      }
      int joined = isUniformEnding(step, later) ? later.size() : inseparable(step, later);
      RunStep whole =
          joined == 0 ? step : runner.run(goals, new Then(parts.subList(0, joined + 1)));
      List<Script> last = later.subList(joined, later.size());
      return whole == null ? null : whole.withBranches((i, next) -> unpackParts(last, next));
    }

    /**
     * Parts with {@code try} that close all cases are shorter than a script for each case. They
     * stay whole unless they may cite a name that has to be introduced.
     */
    private boolean isUniformEnding(RunStep step, List<Script> later) {
      return lastPartCloses
          && step.subgoals().size() > 1
          && later.stream().anyMatch(Try.class::isInstance)
          && later.stream().noneMatch(part -> mayCiteNewName(step, part));
    }

    private boolean mayCiteNewName(RunStep step, Script part) {
      return step.subgoals().stream().anyMatch(it -> !contexts.cited(part, it).isEmpty())
          || (!Introductions.isIntroduction(part)
              && part.words().names().stream().anyMatch(LIKELY_LOCAL.asMatchPredicate()));
    }

    /** Returns how many of the later parts must stay in one step with this one. */
    private static int inseparable(RunStep step, List<Script> later) {
      if (step.sharesEvars() && step.subgoals().size() > 1) {
        return later.size();
      }
      int reach = step.subgoals().size() > 1 ? later.size() : Math.min(1, later.size());
      while (reach > 0 && !later.get(reach - 1).selectsGoals()) {
        reach--;
      }
      return reach;
    }
  }
}
