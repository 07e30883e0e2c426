package proxima.predict.graph2tac;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import proxima.coq.tactic.Argument;
import proxima.predict.Generator;
import proxima.predict.rank.Candidate;
import proxima.search.prover.Goal;

/**
 * Adds the premises that the network believes in to its beam. The network often names the right
 * lemma in the wrong tactic, so the probability that it gives a lemma also goes to the tactics in
 * which that lemma matches the goal.
 */
public record LemmaReranker(Generator network, Generator premises) implements Generator {
  private static final String SOURCE = "premises, by Graph2Tac";

  @Override
  public List<Candidate> propose(Goal goal) {
    List<Candidate> candidates = new ArrayList<>(network.propose(goal));
    Map<Argument.Global, Double> byNetwork = Candidate.lemmaProbabilities(candidates);
    List<Candidate> matches = byNetwork.isEmpty() ? List.of() : premises.propose(goal);
    Map<Argument.Global, Double> byPremises = Candidate.lemmaProbabilities(matches);
    for (Candidate match : matches) {
      Optional<Argument.Global> lemma = match.tactic().firstGlobal().filter(byNetwork::containsKey);
      if (lemma.isPresent() && match.probability() > 0) {
        double share = match.probability() / byPremises.getOrDefault(lemma.get(), 1.0);
        candidates.add(
            Candidate.byProbability(
                match.tactic(), SOURCE, share * byNetwork.getOrDefault(lemma.get(), 0.0)));
      }
    }
    return candidates;
  }
}
