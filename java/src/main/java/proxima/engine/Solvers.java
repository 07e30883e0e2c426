package proxima.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import proxima.knn.Memory;
import proxima.knn.Neighbourhood;
import proxima.knn.Variant;
import proxima.knowledge.Knowledge;
import proxima.network.Refresh;

/** The names in {@code Set Proxima Solver}, and the learnt steps that each may see. */
public final class Solvers {
  static final String COMBINED = "combined";

  private static final Map<String, Variant> VARIANTS = Variant.all();
  private final Memory memory = new Memory();

  public static List<String> names() {
    List<String> names = new ArrayList<>(List.of(COMBINED));
    names.addAll(VARIANTS.keySet());
    for (Refresh refresh : Refresh.values()) {
      names.add(refresh.solver());
    }
    return names;
  }

  /** For {@link #COMBINED} or a k-NN. */
  Neighbourhood neighbourhood(String name, Knowledge knowledge) {
    return memory.of(knowledge, VARIANTS.getOrDefault(name, Variant.BEST));
  }
}
