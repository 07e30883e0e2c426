package proxima.predict.knn;

import java.util.ArrayList;
import java.util.List;
import proxima.coq.tactic.Argument;
import proxima.coq.tactic.Tactic;
import proxima.predict.rank.Candidate;

/**
 * A learnt step that has one global argument, which another lemma can replace.
 *
 * @param hole the place of that argument
 * @param share the share of the k-NN's votes that went to steps with this template
 */
record StepWithHole(Tactic tactic, int hole, double share, String source) {
  Candidate with(Argument.Global lemma, double probability) {
    List<Argument> arguments = new ArrayList<>(tactic.arguments());
    arguments.set(hole, lemma);
    return Candidate.byProbability(
        new Tactic(tactic.template(), arguments), "refilled from " + source, share * probability);
  }

  StepWithHole plus(StepWithHole other) {
    return new StepWithHole(tactic, hole, share + other.share, source);
  }
}
