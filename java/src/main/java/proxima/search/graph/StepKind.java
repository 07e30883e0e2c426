package proxima.search.graph;

import java.util.List;
import java.util.Set;
import proxima.coq.tactic.Tactic;
import proxima.coq.tactic.Words;
import proxima.search.prediction.SplitJudge;
import proxima.search.prover.Goal;

/**
 * What a step does to a goal that has a proof. A partial proof must not leave its reader with a
 * goal that has none, so it takes only the steps that lose nothing, as far as their words show.
 */
public enum StepKind {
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
  private static final Set<String> NORMALISING = words("destruct injection specialize cbv");
  private static final Set<String> PREFIXES = words("( try repeat dependent functional");

  private static Set<String> words(String text) {
    return Set.of(text.split(" "));
  }

  /** Returns whether any part of the tactic is a case split or an induction. */
  public static boolean splits(String tactic) {
    return Words.of(tactic).all().stream()
        .anyMatch(it -> SPLITTING.contains(it.text()) || INDUCTING.contains(it.text()));
  }

  /** Returns whether the step guesses a general statement, which may well be false. */
  public static boolean claims(String tactic) {
    return tactic.startsWith("assert (forall ");
  }

  /** Returns whether the step is no split, or one that the judge would show. */
  public static boolean helps(SplitJudge judge, Goal goal, Tactic tactic, List<Goal> left) {
    return !splits(tactic.text()) || judge.helps(goal, tactic, left);
  }

  static StepKind of(AndNode step) {
    // A step of the closer is safe for the search, and may still be a guess.
    Words words = Words.of(step.tactic());
    boolean normalises =
        NORMALISING.contains(words.at(0))
            || (words.at(0).equals("apply") && words.at(2).equals("in"));
    int subgoals = step.children().size();
    return normalises && step.isSafe() && subgoals == 1 ? RESTATES : of(words, subgoals);
  }

  /** A chain of tactics is of the latest kind that one of them has. */
  private static StepKind of(Words tactic, int subgoals) {
    StepKind kind = RESTATES;
    boolean startsTactic = true;
    for (Words.Word word : tactic.all()) {
      if (startsTactic && !PREFIXES.contains(word.text())) {
        StepKind own = ofWord(word.text(), subgoals);
        kind = own.compareTo(kind) > 0 ? own : kind;
        startsTactic = false;
      }
      startsTactic |= word.text().equals(";");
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
