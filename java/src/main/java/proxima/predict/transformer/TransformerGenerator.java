package proxima.predict.transformer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import proxima.coq.tactic.Tactic;
import proxima.neural.transformer.BeamSearch;
import proxima.neural.transformer.TransformerModel;
import proxima.predict.Generator;
import proxima.predict.rank.Candidate;
import proxima.search.prover.Goal;

/** Proposes the tactics that the transformer writes for a goal as Coq prints it. */
public record TransformerGenerator(TransformerModel model, Function<Goal, String> printer)
    implements Generator {
  private static final String SOURCE = "the transformer";

  @Override
  public List<Candidate> propose(Goal goal) {
    List<Candidate> candidates = new ArrayList<>();
    for (TransformerModel.Guess guess :
        model.write(List.of(printer.apply(goal).split("\n", -1)), BeamSearch.DEFAULT)) {
      // Coq reads the text as a tactic and nothing else, but a script must also stay printable.
      if (guess.tactic().chars().noneMatch(Character::isISOControl)) {
        candidates.add(
            Candidate.byProbability(
                Tactic.verbatim(guess.tactic().strip()), SOURCE, Math.exp(guess.logProbability())));
      }
    }
    return candidates;
  }
}
