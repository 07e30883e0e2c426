package proxima.search.script;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import proxima.coq.graph.Sequent;
import proxima.search.prover.Goal;
import proxima.search.script.ProofTree.Built;
import proxima.search.script.StepRunner.RunStep;

/**
 * Rewrites a proof so that it introduces every name that it cites. A name is owned if the user's
 * goal has it or a step spells it out. Coq may change any other, as {@code Set Mangle Names} does.
 */
final class TreeNamer {
  /** These introduce up to a variable or a numbered premise that is still in the conclusion. */
  private static final Pattern ON_QUANTIFIED =
      Pattern.compile(
          "(?:e?destruct|e?induction|inversion(?:_clear)?|injection|discriminate|elim|case)"
              + " ([^ (;]+)(?:[ ;].*)?");

  /** These introduce all that stands before a constructor. */
  private static final Pattern CONSTRUCTOR =
      Pattern.compile("(e?(split|constructor|exists)|left|right)\\b");

  private final StepRunner runner;
  private final Contexts contexts;
  private final RenamingStep renaming;
  private final Set<String> reserved;

  private TreeNamer(StepRunner runner, Contexts contexts, GoalReader reader) {
    this.runner = runner;
    this.contexts = contexts;
    reserved = new HashSet<>(reader.reservedNames());
    renaming = new RenamingStep(runner, contexts, reader);
  }

  /** Returns null if the steps no longer run under their new names. */
  static @Nullable ProofTree name(
      ProofTree tree, StepRunner runner, Contexts contexts, GoalReader reader) {
    TreeNamer namer = new TreeNamer(runner, contexts, reader);
    namer.reserveWords(tree);
    Goal root = requireNonNull(tree.goal());
    Built built =
        namer.name(tree, PendingGoals.of(root), contexts.unchanged(root), contexts.names(root), "");
    return built == null ? null : built.tree();
  }

  /** A new name must not hide a global that a step cites, or clash with a name that it fixes. */
  private void reserveWords(ProofTree tree) {
    for (ProofTree step : tree.subtrees()) {
      NameSlots slots = NameSlots.written(step.tactic());
      Set<String> words = TacticText.names(slots == null ? step.tactic() : slots.template());
      words.removeAll(contexts.names(step.goal()));
      Matcher quantified = ON_QUANTIFIED.matcher(step.tactic());
      if (quantified.matches()) {
        words.remove(quantified.group(1));
      }
      if (!step.tactic().startsWith("intros until ")) {
        reserved.addAll(words);
      }
    }
  }

  private @Nullable Built name(
      ProofTree given,
      PendingGoals goals,
      Map<String, String> inherited,
      Set<String> ownedAbove,
      String previous) {
    Goal goal = requireNonNull(goals.first());
    if (given.goal() == null) {
      return null;
    }
    if (given.isAdmit()) {
      return ProofTree.leaf(given.tactic(), goals);
    }
    ProofTree old = withIntroductions(given);
    Map<String, String> names = contexts.match(old.goal(), goal, inherited);
    Set<String> owned = contexts.names(goal);
    owned.retainAll(ownedAbove);
    Built renamed = afterRenaming(old, goals, names, owned);
    if (renamed != null) {
      return renamed;
    }
    String tactic = TacticText.rename(old.tactic(), names);
    if (old.branches().isEmpty()
        && goals.isIndependent()
        && requireNonNull(old.goal()).shape() == goal.shape()
        && tactic.equals(old.tactic())
        && contexts.used(old).isEmpty()) {
      return ProofTree.leaf(tactic, goals);
    }
    RunStep step = runner.run(goals, tactic);
    if (step == null || step.subgoals().size() != old.branches().size()) {
      step = withOtherNames(goals, tactic);
    }
    if (step == null || step.subgoals().size() != old.branches().size()) {
      return null;
    }
    RunStep named =
        new StepNamer(runner, contexts, reserved, old, names, owned, joinsAnother(old, previous))
            .name(step);
    Built built = named == null ? null : withBranches(old, named, names, owned);
    return built != null ? built : withBranches(old, step, names, owned);
  }

  /** The names that a step gives may be ones that an earlier step has now taken. */
  private @Nullable RunStep withOtherNames(PendingGoals goals, String tactic) {
    NameSlots slots = NameSlots.written(tactic);
    if (slots == null) {
      return null;
    }
    Set<String> taken = contexts.names(goals.first());
    List<String> fresh =
        slots.written().stream()
            .map(it -> it.equals(NameSlots.ANY) ? it : NameChooser.fresh(it, taken))
            .toList();
    return runner.run(goals, slots.fill(fresh));
  }

  /** Introductions in a row are printed as one, if all have names. */
  private static boolean joinsAnother(ProofTree step, String previous) {
    return Introductions.isIntroduction(step.tactic())
        && (Introductions.isIntroduction(previous)
            || (step.branches().size() == 1
                && Introductions.isIntroduction(step.branches().get(0).tactic())));
  }

  private @Nullable Built withBranches(
      ProofTree old, RunStep step, Map<String, String> names, Set<String> owned) {
    Set<String> ownedBelow = TacticText.names(step.tactic());
    ownedBelow.addAll(owned);
    return step.withBranches(
        (i, next) -> name(old.branches().get(i), next, names, ownedBelow, step.tactic()));
  }

  /** Returns null if the step cites only owned names, or if they cannot be renamed. */
  private @Nullable Built afterRenaming(
      ProofTree old, PendingGoals goals, Map<String, String> names, Set<String> owned) {
    for (String cited : contexts.cited(old.tactic(), old.goal())) {
      String name = names.get(cited);
      if (name == null || owned.contains(name)) {
        continue;
      }
      Sequent sequent = contexts.sequent(requireNonNull(goals.first()));
      Set<String> taken = contexts.names(goals.first());
      taken.addAll(reserved);
      int place = sequent.find(name);
      String fresh =
          NameChooser.fresh(
              NameChooser.choose(
                  sequent, place, name, "", Map.of(), () -> contexts.usualName(sequent, place)),
              taken);
      RunStep step = renaming.rename(goals, name, fresh, owned);
      if (step != null) {
        Map<String, String> namesBelow = new HashMap<>(names);
        namesBelow.put(cited, fresh);
        Set<String> ownedBelow = new HashSet<>(owned);
        ownedBelow.add(fresh);
        return step.withBranches((i, next) -> name(old, next, namesBelow, ownedBelow, ""));
      }
    }
    return null;
  }

  /** Makes a step of the introductions that the first step hides, if their names matter. */
  private ProofTree withIntroductions(ProofTree tree) {
    Goal goal = requireNonNull(tree.goal());
    String tactic = tree.tactic();
    boolean citesNew = false;
    for (ProofTree branch : tree.branches()) {
      citesNew |= !contexts.names(goal).containsAll(contexts.used(branch));
    }
    Matcher quantified = ON_QUANTIFIED.matcher(tactic);
    String target = quantified.matches() ? quantified.group(1) : "";
    boolean isNumber = target.matches("\\d+");
    RunStep introduction = null;
    if (isNumber ? citesNew : TacticText.isName(target) && !contexts.names(goal).contains(target)) {
      introduction = runner.run(PendingGoals.of(goal), "intros until " + target);
    } else if (citesNew && CONSTRUCTOR.matcher(tactic).lookingAt()) {
      introduction = runner.run(PendingGoals.of(goal), "repeat intro");
    }
    if (introduction == null || introduction.subgoals().size() != 1) {
      return tree;
    }
    Goal introduced = introduction.subgoals().get(0);
    if (contexts.added(goal, introduced).isEmpty()) {
      return tree;
    }
    if (!target.isEmpty()) {
      Sequent sequent = contexts.sequent(introduced);
      tactic =
          tactic.substring(0, quantified.start(1))
              + sequent.name(sequent.size() - 1)
              + tactic.substring(quantified.end(1));
    }
    ProofTree below =
        new ProofTree(
            tactic,
            introduced,
            tree.isAlone(),
            tree.needsParentheses(),
            tree.sharesEvars(),
            tree.branches());
    return new ProofTree(introduction.tactic(), goal, tree.isAlone(), false, false, List.of(below));
  }
}
