package proxima.predict.graph2tac;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import proxima.coq.tactic.Argument;
import proxima.coq.tactic.Tactic;
import proxima.predict.CachedGenerator;
import proxima.predict.Generator;
import proxima.predict.Proposals;
import proxima.predict.rank.Candidate;

class LemmaRerankerTest {
  private static Candidate citing(String template, String lemma, double chance) {
    return Candidate.byProbability(Tactic.of(template, new Argument.Global(lemma)), "test", chance);
  }

  private static final List<Candidate> BEAM =
      List.of(
          citing("apply $", "a", 0.5), citing("exact $", "a", 0.3), citing("apply $", "b", 0.1));
  private static final List<Candidate> MATCHES =
      List.of(
          citing("apply $", "c", 0.9),
          citing("rewrite <- $", "a", 0.03),
          citing("rewrite $ in H", "a", 0.01));

  @Test
  void sharesALemmasProbabilityAmongTheTacticsInWhichItMatches() {
    List<String> reranked =
        new LemmaReranker(goal -> BEAM, goal -> MATCHES)
            .propose(Proposals.goal(0)).stream()
                .map(it -> it.tactic().text() + " " + Math.round(100 * it.probability()))
                .toList();
    assertEquals(
        List.of("apply a 50", "exact a 30", "apply b 10", "rewrite <- a 60", "rewrite a in H 20"),
        reranked);
  }

  @Test
  void readsCachedPremisesWithoutComputingThemAgain() {
    List<Integer> computed = new ArrayList<>();
    Generator premises =
        new CachedGenerator(
            goal -> {
              computed.add(goal.node());
              return MATCHES;
            });
    premises.propose(Proposals.goal(1));
    premises.propose(Proposals.goal(2));
    assertEquals(5, new LemmaReranker(goal -> BEAM, premises).propose(Proposals.goal(1)).size());
    assertEquals(List.of(1, 2), computed);
  }
}
