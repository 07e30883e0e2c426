package proxima.search.graph;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a step does to a goal that has a proof. A partial proof must not leave its reader with a
 * goal that has none, so it takes only the steps that lose nothing, as far as their words show.
 */
enum StepKind {
  /** It restates the goal, or takes a conjunction apart. */
  RESTATES,
  SPLITS_CASES,
  INDUCTS,
  /** It applies a lemma, picks a witness, or is a tactic that is not known here. */
  GUESSES;

  private static final Set<String> RESTATING =
      words(
          "intro intros move split simpl cbn unfold red hnf subst revert generalize remember clear"
              + " auto eauto trivial easy done assumption reflexivity discriminate congruence tauto lia contradiction");
  private static final Set<String> SPLITTING =
      words("destruct case case_eq inversion inversion_clear");
  private static final Set<String> INDUCTING = words("induction elim");
  private static final Pattern NORMALISING =
      Pattern.compile("(destruct|injection|specialize|cbv) .*|apply \\S+ in \\S+");
  private static final Pattern FIRST_WORD =
      Pattern.compile("[\\s(]*(?:(?:try|repeat|dependent|functional) )*(\\w*)");

  private static Set<String> words(String text) {
    return Set.of(text.split(" "));
  }

  static StepKind of(AndNode step) {
    // A step of a replayed proof may be safe for the search, and still be a guess.
    boolean normalises =
        step.isSafe()
            && step.children().size() == 1
            && NORMALISING.matcher(step.tactic()).matches();
    return normalises ? RESTATES : of(step.tactic(), step.children().size());
  }

  /** A chain of tactics is of the latest kind that one of them has. */
  static StepKind of(String tactic, int subgoals) {
    StepKind kind = RESTATES;
    for (String part : tactic.split(";", -1)) {
      Matcher start = FIRST_WORD.matcher(part);
      StepKind own = ofWord(start.lookingAt() ? start.group(1) : "", subgoals);
      kind = own.compareTo(kind) > 0 ? own : kind;
    }
    return kind;
  }

  private static StepKind ofWord(String word, int subgoals) {
    // The other subgoals of a rewrite are the conditions of its lemma, which need not hold.
    if (RESTATING.contains(word) || (word.equals("rewrite") && subgoals == 1)) {
      return RESTATES;
    } else if (SPLITTING.contains(word)) {
      return SPLITS_CASES;
    }
    return INDUCTING.contains(word) ? INDUCTS : GUESSES;
  }
}
