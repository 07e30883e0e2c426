package proxima.predict.rules;

import java.util.ArrayList;
import java.util.List;
import proxima.coq.graph.Graph;
import proxima.coq.graph.Sequent;
import proxima.coq.tactic.Argument;
import proxima.coq.tactic.Tactic;
import proxima.predict.Generator;
import proxima.predict.rank.Candidate;
import proxima.predict.rank.Signal;
import proxima.script.Script;
import proxima.search.prover.Goal;

/** Proposes the lemmas of {@code synth using} and the steps of {@code synth with cache}. */
public record UserHints(Graph graph, List<String> lemmas, List<String> cachedSteps)
    implements Generator {
  private static final int NEWEST_HYPOTHESES = 6;

  /** Returns the tactics of a script that can run alone. */
  public static List<String> steps(Script script) {
    List<String> steps = new ArrayList<>();
    script.children().forEach(it -> steps.addAll(steps(it)));
    if (script instanceof Script.By by) {
      steps.add(by.closer().text());
    } else if (script instanceof Script.Step
        && !script.selectsGoals()
        && !script.words().has("synth")) {
      steps.add(script.text());
    }
    return steps;
  }

  @Override
  public List<Candidate> propose(Goal goal) {
    List<Candidate> candidates = new ArrayList<>();
    for (String step : cachedSteps) {
      candidates.add(
          Candidate.byRule(Tactic.verbatim(step), "the cached script", Signal.CACHED_STEP));
    }
    Sequent sequent = new Sequent(graph, goal.node());
    List<Argument> all = new ArrayList<>();
    for (String name : lemmas) {
      Argument lemma =
          sequent.find(name) >= 0 ? new Argument.Hypothesis(name) : new Argument.Global(name);
      all.add(lemma);
      candidates.add(hint(Signal.HINT_APPLY, Tactic.of("apply $", lemma)));
      candidates.add(hint(Signal.HINT_REWRITE, Tactic.of("rewrite $", lemma)));
      candidates.add(hint(Signal.HINT_EAPPLY, Tactic.of("eapply $", lemma)));
      candidates.add(hint(Signal.HINT_REWRITE_BACKWARD, Tactic.of("rewrite <- $", lemma)));
      candidates.add(hint(Signal.HINT_UNFOLD, Tactic.of("unfold $", lemma)));
      candidates.add(hint(Signal.HINT_DESTRUCT, Tactic.of("destruct $", lemma)));
      candidates.add(hint(Signal.HINT_POSE, Tactic.of("pose proof $", lemma)));
      for (int i = Math.max(0, sequent.size() - NEWEST_HYPOTHESES); i < sequent.size(); i++) {
        Argument place = new Argument.Hypothesis(sequent.name(i));
        candidates.add(hint(Signal.HINT_APPLY_IN, Tactic.of("apply $ in $", lemma, place)));
        candidates.add(hint(Signal.HINT_REWRITE_IN, Tactic.of("rewrite $ in $", lemma, place)));
      }
    }
    if (!all.isEmpty()) {
      candidates.add(
          hint(Signal.HINT_EAUTO, Tactic.of("eauto using " + Tactic.holes(all.size(), ", "), all)));
    }
    return candidates;
  }

  private static Candidate hint(Signal signal, Tactic tactic) {
    return Candidate.byRule(tactic, "using", signal);
  }
}
