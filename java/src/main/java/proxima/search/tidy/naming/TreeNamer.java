package proxima.search.tidy.naming;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import proxima.coq.graph.Sequent;
import proxima.coq.tactic.Words;
import proxima.script.Introductions;
import proxima.script.Script;
import proxima.script.Script.Binding;
import proxima.script.Script.Step;
import proxima.search.prover.Goal;
import proxima.search.tidy.run.Contexts;
import proxima.search.tidy.run.PendingGoals;
import proxima.search.tidy.run.ProofTree;
import proxima.search.tidy.run.ProofTree.Built;
import proxima.search.tidy.run.StepRunner;
import proxima.search.tidy.run.StepRunner.RunStep;

/**
 * Rewrites a proof so that it introduces every name that it cites. A name is owned if the user's
 * goal has it or a step spells it out. Coq may change any other, as {@code Set Mangle Names} does.
 */
public final class TreeNamer {
  /** These introduce up to a variable or a numbered premise that is still in the conclusion. */
  private static final Set<String> ON_QUANTIFIED =
      Set.of(
          "destruct",
          "edestruct",
          "induction",
          "einduction",
          "inversion",
          "inversion_clear",
          "injection",
          "discriminate",
          "elim",
          "case");

  /** These introduce all that stands before a constructor. */
  private static final Set<String> CONSTRUCTORS =
      Set.of(
          "split", "esplit", "constructor", "econstructor", "exists", "eexists", "left", "right");

  private final StepRunner runner;
  private final Contexts contexts;
  private final RenamingStep renaming;
  private final Set<String> reserved;

  private TreeNamer(StepRunner runner, Contexts contexts) {
    this.runner = runner;
    this.contexts = contexts;
    reserved = new HashSet<>(contexts.reader().reservedNames());
    renaming = new RenamingStep(runner, contexts);
  }

  /** Returns null if the steps no longer run under their new names. */
  public static @Nullable ProofTree name(ProofTree tree, StepRunner runner, Contexts contexts) {
    TreeNamer namer = new TreeNamer(runner, contexts);
    namer.reserveWords(tree);
    Goal root = requireNonNull(tree.goal());
    Set<String> owned = contexts.names(root);
    owned.removeAll(contexts.reader().generatedNames());
    Built built =
        namer.name(tree, PendingGoals.of(root), contexts.unchanged(root), owned, Step.IDTAC);
    return built == null ? null : built.tree();
  }

  /** A new name must not hide a global that a step cites, or clash with a name that it fixes. */
  private void reserveWords(ProofTree tree) {
    for (ProofTree step : tree.subtrees()) {
      NameSlots slots = NameSlots.written(step.tactic());
      Set<String> words = (slots == null ? step.tactic() : slots.template()).words().names();
      words.removeAll(contexts.names(step.goal()));
      words.remove(target(step.tactic()));
      if (!step.tactic().words().has("until")) {
        reserved.addAll(words);
      }
    }
  }

  /** Returns the name or number that the step takes apart, which may still be in the conclusion. */
  private static String target(Script tactic) {
    Words words = tactic.words();
    return ON_QUANTIFIED.contains(words.at(0)) && !words.at(2).equals(",") ? words.at(1) : "";
  }

  private @Nullable Built name(
      ProofTree given,
      PendingGoals goals,
      Map<String, String> inherited,
      Set<String> ownedAbove,
      Script previous) {
    Goal goal = requireNonNull(goals.first());
    if (given.goal() == null) {
      return null;
    }
    if (given.isAdmit()) {
      return ProofTree.leaf(given.tactic(), goals);
    }
    ProofTree old = withBlanks(withIntroductions(given));
    Map<String, String> names = contexts.match(old.goal(), goal, inherited);
    Set<String> owned = contexts.names(goal);
    owned.retainAll(ownedAbove);
    Built renamed = afterRenaming(old, goals, names, owned);
    if (renamed != null) {
      return renamed;
    }
    Script tactic = old.tactic().rename(names);
    if (old.branches().isEmpty()
        && goals.isIndependent()
        && requireNonNull(old.goal()).shape() == goal.shape()
        && tactic.text().equals(old.tactic().text())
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
  private @Nullable RunStep withOtherNames(PendingGoals goals, Script tactic) {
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
  private static boolean joinsAnother(ProofTree step, Script previous) {
    return Introductions.isIntroduction(step.tactic())
        && (Introductions.isIntroduction(previous)
            || (step.branches().size() == 1
                && Introductions.isIntroduction(step.branches().get(0).tactic())));
  }

  private @Nullable Built withBranches(
      ProofTree old, RunStep step, Map<String, String> names, Set<String> owned) {
    Set<String> ownedBelow = step.tactic().words().names();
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
                  sequent,
                  place,
                  name,
                  "",
                  Map.of(),
                  () -> contexts.reader().usualName(sequent, place)),
              taken);
      RunStep step = renaming.rename(goals, name, fresh, owned);
      if (step != null) {
        Map<String, String> namesBelow = new HashMap<>(names);
        namesBelow.put(cited, fresh);
        Set<String> ownedBelow = new HashSet<>(owned);
        ownedBelow.add(fresh);
        return step.withBranches((i, next) -> name(old, next, namesBelow, ownedBelow, Step.IDTAC));
      }
    }
    return null;
  }

  /** Leaves it to Coq to infer a generated name in a term, which is plainer than renaming it. */
  private ProofTree withBlanks(ProofTree tree) {
    Script tactic = tree.tactic();
    PendingGoals goals = PendingGoals.of(requireNonNull(tree.goal()));
    Set<String> generated = contexts.cited(tactic, tree.goal());
    generated.retainAll(contexts.reader().generatedNames());
    for (String name : tree.isAlone() ? generated : Set.<String>of()) {
      Script blanked = tactic.rename(Map.of(name, "_"));
      RunStep step = runner.run(goals, blanked);
      List<Integer> wanted =
          tree.branches().stream().map(it -> it.goal() == null ? -1 : it.goal().node()).toList();
      if (step != null && step.subgoals().stream().map(Goal::node).toList().equals(wanted)) {
        tactic = blanked;
      }
    }
    return new ProofTree(tactic, tree.goal(), tree.isAlone(), tree.sharesEvars(), tree.branches());
  }

  /** Makes a step of the introductions that the first step hides, if their names matter. */
  private ProofTree withIntroductions(ProofTree tree) {
    Goal goal = requireNonNull(tree.goal());
    Script tactic = tree.tactic();
    boolean citesNew = false;
    for (ProofTree branch : tree.branches()) {
      citesNew |= !contexts.names(goal).containsAll(contexts.used(branch));
    }
    String target = target(tactic);
    boolean isNumber = !target.isEmpty() && Character.isDigit(target.charAt(0));
    RunStep introduction = null;
    if (isNumber
        ? citesNew
        : Words.of(target).isOneName() && !contexts.names(goal).contains(target)) {
      introduction = runner.run(PendingGoals.of(goal), new Step("intros until " + target));
    } else if (citesNew && CONSTRUCTORS.contains(tactic.parts().get(0).verb())) {
      introduction = runner.run(PendingGoals.of(goal), new Step("repeat intro", Binding.LOOSE));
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
      List<Script> parts = new ArrayList<>(tactic.parts());
      Words first = parts.get(0).words();
      parts.set(
          0,
          new Step(first.replace(it -> it == 1 ? sequent.name(sequent.size() - 1) : first.at(it))));
      tactic = Script.then(parts);
    }
    ProofTree below =
        new ProofTree(tactic, introduced, tree.isAlone(), tree.sharesEvars(), tree.branches());
    return new ProofTree(introduction.tactic(), goal, tree.isAlone(), false, List.of(below));
  }
}
