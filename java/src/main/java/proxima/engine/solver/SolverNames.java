package proxima.engine.solver;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import proxima.neural.graph2tac.EmbeddingSource;
import proxima.neural.model.ModelKind;
import proxima.predict.knn.KnnVariant;

/** The names that {@code Set Proxima Solver} accepts. */
public final class SolverNames {
  /** This is {@code combined} with a language model beside it. */
  public static final String LLM = "llm";

  private static final Map<String, Set<SolverPart>> COMBINATIONS = combinations();

  private SolverNames() {}

  private static Map<String, Set<SolverPart>> combinations() {
    Map<String, Set<SolverPart>> combinations = new LinkedHashMap<>();
    combinations.put("combined", EnumSet.allOf(SolverPart.class));
    for (SolverPart part : SolverPart.values()) {
      combinations.put(part.solverWithout(), EnumSet.complementOf(EnumSet.of(part)));
    }
    combinations.put(LLM, EnumSet.allOf(SolverPart.class));
    return combinations;
  }

  public static List<String> names() {
    List<String> names = new ArrayList<>(COMBINATIONS.keySet());
    names.addAll(KnnVariant.all().keySet());
    for (EmbeddingSource source : EmbeddingSource.values()) {
      names.add(source.solver());
    }
    names.add(ModelKind.TRANSFORMER.toString());
    return names;
  }

  /**
   * Returns the parts of a solver that builds on {@code combined}, and nothing for other solvers.
   */
  static Optional<Set<SolverPart>> parts(String name) {
    return Optional.ofNullable(COMBINATIONS.get(name));
  }

  /** Returns the kind of model that {@code Set Proxima Model} must name under this solver. */
  public static ModelKind modelOf(String name) {
    return name.equals(ModelKind.TRANSFORMER.toString())
        ? ModelKind.TRANSFORMER
        : ModelKind.GRAPH2TAC;
  }
}
