package proxima.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import proxima.graph.Graph;
import proxima.knn.Knn;
import proxima.knn.Memory;
import proxima.knn.Variant;
import proxima.knowledge.Knowledge;
import proxima.knowledge.StepIndex;
import proxima.predict.Blend;
import proxima.predict.Facts;
import proxima.predict.Scope;
import proxima.predict.Staples;
import proxima.search.Predictor;

/** The predictors that {@code Set Proxima Solver} names. */
final class Solvers {
  private static final String COMBINED = "combined";

  private final Map<String, Variant> variants = Variant.all();
  private final Memory memory = new Memory();

  List<String> names() {
    List<String> names = new ArrayList<>(List.of(COMBINED));
    names.addAll(variants.keySet());
    return names;
  }

  /** For one of the {@link #names}. */
  Predictor predictor(String name, Knowledge knowledge, Graph graph, Scope scope) {
    Variant variant = variants.getOrDefault(name, Variant.BEST);
    Predictor knn = new Knn(memory.of(knowledge, variant), graph, scope);
    if (!name.equals(COMBINED)) {
      return knn;
    }
    List<String> theorems = new ArrayList<>();
    for (StepIndex proof : knowledge.above()) {
      // Coq numbers the proofs of "Goal", so a script that cites one breaks at the next edit.
      if (!proof.source().startsWith("Unnamed_thm")) {
        theorems.add(proof.source());
      }
    }
    return new Blend(knn, new Blend(new Facts(graph, scope, theorems), new Staples(graph, scope)));
  }
}
