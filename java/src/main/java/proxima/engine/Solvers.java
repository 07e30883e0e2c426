package proxima.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import proxima.graph.GlobalName;
import proxima.graph.Graph;
import proxima.knn.Knn;
import proxima.knn.Memory;
import proxima.knn.Variant;
import proxima.knowledge.Knowledge;
import proxima.knowledge.StepIndex;
import proxima.network.Refresh;
import proxima.predict.Blend;
import proxima.predict.Facts;
import proxima.predict.Scope;
import proxima.predict.Staples;
import proxima.search.Predictor;

/** The names in {@code Set Proxima Solver}, and the predictors that need no network. */
final class Solvers {
  static final String COMBINED = "combined";

  private final Map<String, Variant> variants = Variant.all();
  private final Memory memory = new Memory();

  List<String> names() {
    List<String> names = new ArrayList<>(List.of(COMBINED));
    names.addAll(variants.keySet());
    for (Refresh refresh : Refresh.values()) {
      names.add(refresh.solver());
    }
    return names;
  }

  /** For {@link #COMBINED} or a k-NN. */
  Predictor predictor(String name, Knowledge knowledge, Graph graph, Scope scope) {
    Variant variant = variants.getOrDefault(name, Variant.BEST);
    Predictor knn = new Knn(memory.of(knowledge, variant), graph, scope);
    if (!name.equals(COMBINED)) {
      return knn;
    }
    List<String> theorems = new ArrayList<>();
    for (StepIndex proof : knowledge.above()) {
      if (!GlobalName.isMadeUp(proof.source())) {
        theorems.add(proof.source());
      }
    }
    return new Blend(knn, new Blend(new Facts(graph, scope, theorems), new Staples(graph, scope)));
  }
}
