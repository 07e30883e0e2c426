package proxima.predict.graph2tac;

import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import proxima.coq.graph.TermBuilder;
import proxima.neural.graph2tac.BeamLimits;
import proxima.neural.graph2tac.BeamPredictor;
import proxima.neural.graph2tac.EmbeddingSource;
import proxima.neural.graph2tac.Embeddings;
import proxima.neural.graph2tac.FileHabits;
import proxima.neural.graph2tac.Graph2TacModel;
import proxima.neural.graph2tac.Proximity;
import proxima.neural.graph2tac.Toys;
import proxima.predict.ListedScope;
import proxima.predict.Scope;
import proxima.predict.rank.Candidate;
import proxima.search.prover.Goal;

class Graph2TacGeneratorTest {
  private static final List<String> NAMES = List.of("A:lemma", "B:lemma", "A:Sealed.inside", "A:H");

  /** {@code B:lemma} has no name, nor has what is sealed, and the goal has its own {@code H}. */
  private static Scope scope() {
    ListedScope scope = new ListedScope();
    scope.add("B:lemma", "tactic", -1);
    scope.add("A:lemma", "A.lemma", 0);
    scope.add("A:H", "H", 0);
    return scope;
  }

  @Test
  void offersExactlyWhatCanBeWrittenAtTheGoal() {
    TermBuilder terms = new TermBuilder();
    int goal = terms.goal(terms.constant("c"), terms.hypothesis("H", terms.constant("c")));
    Embeddings embeddings = new Embeddings(Toys.WIDTH);
    NAMES.forEach(name -> embeddings.addRandom(name.hashCode()));
    int[] proximity = NAMES.stream().mapToInt(name -> Proximity.OTHER_PACKAGE).toArray();
    try (Graph2TacModel model = Toys.model()) {
      DefinitionEmbeddings embeddingTable = new DefinitionEmbeddings(model, EmbeddingSource.UPDATE);
      embeddingTable.add(new LibraryEmbeddings(NAMES, new long[NAMES.size()], embeddings));
      int[] readable = {1, 2};
      Graph2TacGenerator predictor =
          new Graph2TacGenerator(
              new BeamPredictor(model.network(), BeamLimits.DEFAULT),
              embeddingTable,
              proximity,
              new FileHabits(model.network().tactics().size()),
              readable,
              terms.graph(),
              scope());
      try {
        List<Candidate> predictions = predictor.propose(new Goal(0, goal, 0, 0, new int[0], -1));
        assertEquals(6, predictions.size());
        assertEquals(
            Set.of(
                "apply H",
                "apply A.lemma",
                "rewrite H in H as H0",
                "rewrite H in A.lemma as H0",
                "rewrite A.lemma in H as H0",
                "rewrite A.lemma in A.lemma as H0"),
            predictions.stream().map(it -> it.tactic().text()).collect(toSet()));
      } finally {
        predictor.release();
      }
    }
  }
}
