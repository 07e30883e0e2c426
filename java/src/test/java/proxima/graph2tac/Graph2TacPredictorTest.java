package proxima.graph2tac;

import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import proxima.graph.Terms;
import proxima.network.Embeddings;
import proxima.network.Model;
import proxima.network.Nearness;
import proxima.network.Refresh;
import proxima.network.Toys;
import proxima.predict.ListedScope;
import proxima.predict.Scope;
import proxima.search.Goal;
import proxima.search.Prediction;

class Graph2TacPredictorTest {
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
    Terms terms = new Terms();
    int goal = terms.goal(terms.constant("c"), terms.hypothesis("H", terms.constant("c")));
    Embeddings embeddings = new Embeddings(Toys.WIDTH);
    NAMES.forEach(name -> embeddings.addRandom(name.hashCode()));
    int[] nearness = NAMES.stream().mapToInt(name -> Nearness.OTHER_PACKAGE).toArray();
    try (Model model = Toys.model()) {
      Glossary glossary = new Glossary(model, Refresh.UPDATE);
      glossary.add(new Volume(NAMES, new long[NAMES.size()], embeddings));
      int[] readable = {1, 2};
      try (Graph2Tac predictor =
          new Graph2Tac(model.network(), glossary, nearness, readable, terms.graph(), scope())) {
        List<Prediction> predictions = predictor.predict(new Goal(0, goal, 0, 0, new int[0], -1));
        assertEquals(6, predictions.size());
        assertEquals(
            Set.of(
                "apply H",
                "apply A.lemma",
                "rewrite H in H as H0",
                "rewrite H in A.lemma as H0",
                "rewrite A.lemma in H as H0",
                "rewrite A.lemma in A.lemma as H0"),
            predictions.stream().map(Prediction::tactic).collect(toSet()));
      }
    }
  }
}
