package proxima.search.tidy.naming;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import proxima.coq.graph.Sequent;
import proxima.script.Introductions;
import proxima.script.Script;
import proxima.search.prover.Goal;
import proxima.search.tidy.run.Contexts;
import proxima.search.tidy.run.ProofTree;
import proxima.search.tidy.run.StepRunner;
import proxima.search.tidy.run.StepRunner.RunStep;

/**
 * Rewrites one step so that it names the hypotheses that the steps below it cite. It runs the step
 * with a probe in each slot, which shows what each slot stands for, and then chooses the names.
 */
final class StepNamer {
  /** A case with no more hypotheses than this has them all named, if it needs any name. */
  private static final int MOST_FULLY_NAMED = 5;

  private final StepRunner runner;
  private final Contexts contexts;
  private final Set<String> reserved;
  private final ProofTree old;
  private final Map<String, String> names;
  private final Set<String> owned;
  private final boolean namesAll;

  /**
   * Prepares to name the first step of {@code old}.
   *
   * @param reserved the words that the script needs for other things
   * @param names what the hypotheses of the old goal are now called
   * @param owned the hypotheses whose names the user or the script has chosen
   * @param namesAll even the hypotheses that no step cites need names
   */
  StepNamer(
      StepRunner runner,
      Contexts contexts,
      Set<String> reserved,
      ProofTree old,
      Map<String, String> names,
      Set<String> owned,
      boolean namesAll) {
    this.runner = runner;
    this.contexts = contexts;
    this.reserved = reserved;
    this.old = old;
    this.names = names;
    this.owned = owned;
    this.namesAll = namesAll;
  }

  /** Returns null if the step needs no change, or if no way to write it gives a name. */
  @Nullable RunStep name(RunStep step) {
    if (step.subgoals().isEmpty() || !needsNames(step)) {
      return null;
    }
    RunStep bare = withoutPattern(step);
    if (bare != null) {
      return bare;
    }
    NameSlots best = null;
    RunStep bestProbe = null;
    int fewestMissing = Integer.MAX_VALUE;
    for (Supplier<@Nullable NameSlots> candidate :
        new SlotFinder(runner, contexts).candidates(step)) {
      NameSlots slots = fewestMissing == 0 ? null : candidate.get();
      RunStep probe = slots == null ? null : run(step, slots.fill(SlotFinder.probes(slots.size())));
      if (probe != null && slots != null && missing(probe) < fewestMissing) {
        fewestMissing = missing(probe);
        best = slots;
        bestProbe = probe;
      }
    }
    return best == null || bestProbe == null ? null : withNames(step, best, bestProbe);
  }

  /** A pattern ties a script to the shape of a type, so one whose names are not cited goes. */
  private @Nullable RunStep withoutPattern(RunStep step) {
    Script bare = SlotFinder.withoutPattern(step.tactic());
    Set<String> introduced = step.tactic().words().names();
    introduced.removeAll(bare.words().names());
    for (int i = 0; i < step.subgoals().size(); i++) {
      Set<String> cited = cited(step, i);
      // The pattern may give the name of what it takes apart to one of the parts.
      if (!owned.containsAll(cited)
          || !Collections.disjoint(cited, introduced)
          || !Collections.disjoint(cited, contexts.cited(bare, step.before().first()))) {
        return null;
      }
    }
    return bare.text().equals(step.tactic().text()) ? null : run(step, bare);
  }

  private boolean needsNames(RunStep step) {
    if (namesAll || NameSlots.givesNames(step.tactic())) {
      return true;
    }
    for (int i = 0; i < step.subgoals().size(); i++) {
      Set<String> cited = cited(step, i);
      if (SlotFinder.reusesNames(step.tactic()) ? !cited.isEmpty() : !owned.containsAll(cited)) {
        return true;
      }
    }
    return false;
  }

  /** Returns what a subgoal calls the hypotheses that its branch cites. */
  private Set<String> cited(RunStep step, int branch) {
    ProofTree below = old.branches().get(branch);
    Map<String, String> now = contexts.match(below.goal(), step.subgoals().get(branch), names);
    Set<String> cited = new HashSet<>();
    for (String name : contexts.used(below)) {
      cited.add(now.getOrDefault(name, name));
    }
    cited.retainAll(contexts.names(step.subgoals().get(branch)));
    return cited;
  }

  /** Counts the cited hypotheses that the step adds under names of Coq's choice. */
  private int missing(RunStep probe) {
    Set<String> explicit = probe.tactic().words().names();
    int missing = 0;
    for (int i = 0; i < probe.subgoals().size(); i++) {
      Set<String> cited = cited(probe, i);
      cited.retainAll(contexts.added(probe.before().first(), probe.subgoals().get(i)));
      cited.removeAll(explicit);
      missing += cited.size();
    }
    return missing;
  }

  /**
   * Inversion orders its hypotheses otherwise once it has a pattern. Other steps must not differ.
   */
  private @Nullable RunStep run(RunStep like, Script tactic) {
    RunStep step = runner.run(like.before(), tactic);
    if (step == null || step.subgoals().size() != like.subgoals().size()) {
      return null;
    }
    for (int i = 0; i < step.subgoals().size() && !SlotFinder.isInversion(tactic); i++) {
      if (step.subgoals().get(i).shape() != like.subgoals().get(i).shape()) {
        return null;
      }
    }
    return step;
  }

  private @Nullable RunStep withNames(RunStep step, NameSlots slots, RunStep probe) {
    Set<Integer> wanted = wantedSlots(slots, probe);
    List<String> sparse = choose(step, slots, probe, wanted);
    // Coq takes no question mark for an equation of an inversion, and a notation may make one token
    // of a bracket and a bar.
    for (List<String> filling : List.of(sparse, filledUp(sparse, step))) {
      for (Script tactic : List.of(slots.fillTightly(filling), slots.fill(filling))) {
        RunStep named = run(step, tactic);
        if (named != null) {
          return named;
        }
      }
    }
    return null;
  }

  private Set<Integer> wantedSlots(NameSlots slots, RunStep probe) {
    Set<Integer> wanted = new HashSet<>();
    for (int i = 0; i < probe.subgoals().size(); i++) {
      List<Integer> present = slotsIn(probe.subgoals().get(i), slots);
      Set<String> cited = cited(probe, i);
      boolean citesAny = present.stream().map(SlotFinder::probe).anyMatch(cited::contains);
      boolean isFull =
          Introductions.isIntroduction(probe.tactic())
              || (citesAny
                  && present.size() <= MOST_FULLY_NAMED
                  && !SlotFinder.isInversion(probe.tactic()));
      for (int slot : present) {
        if (isFull
            || cited.contains(SlotFinder.probe(slot))
            || !slots.written().get(slot).equals(NameSlots.ANY)) {
          wanted.add(slot);
        }
      }
    }
    return wanted;
  }

  private List<String> filledUp(List<String> sparse, RunStep step) {
    Set<String> taken = contexts.names(step.before().first());
    taken.addAll(sparse);
    taken.addAll(reserved);
    List<String> full = new ArrayList<>();
    for (String name : sparse) {
      full.add(name.equals(NameSlots.ANY) ? NameChooser.fresh("a", taken) : name);
      taken.addAll(full);
    }
    return full;
  }

  private List<Integer> slotsIn(Goal subgoal, NameSlots slots) {
    List<Integer> present = new ArrayList<>();
    for (int slot = 0; slot < slots.size(); slot++) {
      if (contexts.sequent(subgoal).find(SlotFinder.probe(slot)) >= 0) {
        present.add(slot);
      }
    }
    return present;
  }

  private List<String> choose(
      RunStep step, NameSlots slots, RunStep probe, Set<Integer> wantedSlots) {
    // SSReflect's own names for a constructor's arguments say less than an author's.
    boolean keepsWritten =
        step.tactic().steps().stream().anyMatch(it -> it.clauses().has("=>"))
            && !Introductions.isIntroduction(step.tactic());
    RunStep unnamed = slots.hasWrittenNames() && !keepsWritten ? run(step, slots.unnamed()) : null;
    List<String> chosen = new ArrayList<>(Collections.nCopies(slots.size(), NameSlots.ANY));
    Map<String, String> variables = new HashMap<>();
    for (int i = 0; i < probe.subgoals().size(); i++) {
      Goal subgoal = probe.subgoals().get(i);
      Map<String, String> byCoq =
          contexts.match(
              subgoal,
              (unnamed == null ? step : unnamed).subgoals().get(i),
              contexts.unchanged(step.before().first()));
      Sequent sequent = contexts.sequent(subgoal);
      for (int slot : slotsIn(subgoal, slots)) {
        String name = SlotFinder.probe(slot);
        if (wantedSlots.contains(slot) && chosen.get(slot).equals(NameSlots.ANY)) {
          int place = sequent.find(name);
          Supplier<Optional<String>> usual = () -> contexts.reader().usualName(sequent, place);
          String wanted =
              NameChooser.choose(
                  sequent,
                  place,
                  byCoq.getOrDefault(name, "H"),
                  slots.written().get(slot),
                  variables,
                  usual);
          if (isUnnamedField(step, sequent, place, wanted)) {
            wanted = usual.get().orElse(wanted);
          }
          Set<String> taken = taken(probe, slots, name, chosen);
          chosen.set(slot, NameChooser.fresh(NameChooser.withoutZero(wanted, taken), taken));
          variables.put(name, chosen.get(slot));
        }
      }
    }
    return chosen;
  }

  /**
   * An introduction has its name from a binder, and a case from the variable that it takes apart.
   */
  private boolean isUnnamedField(RunStep step, Sequent subgoal, int place, String name) {
    return !Introductions.isIntroduction(step.tactic())
        && NameChooser.isInitialOfType(subgoal, place, name)
        && !contexts.cited(step.tactic(), step.before().first()).contains(name);
  }

  /** Returns the names in use wherever a probe occurs. Other cases may use the same name. */
  private Set<String> taken(RunStep probe, NameSlots slots, String name, List<String> chosen) {
    Set<String> taken = new HashSet<>(reserved);
    for (Goal subgoal : probe.subgoals()) {
      if (contexts.sequent(subgoal).find(name) >= 0) {
        taken.addAll(contexts.names(subgoal));
        for (int slot : slotsIn(subgoal, slots)) {
          taken.add(chosen.get(slot));
        }
      }
    }
    return taken;
  }
}
