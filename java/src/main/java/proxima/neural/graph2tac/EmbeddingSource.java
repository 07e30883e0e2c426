package proxima.neural.graph2tac;

import java.util.Locale;
import java.util.Optional;

/** Where the embeddings of definitions come from: the paper's three configurations. */
public enum EmbeddingSource {
  /**
   * A definition keeps its embedding from training if it has one, and otherwise gets a computed
   * one.
   */
  UPDATE,
  /** Every embedding is computed. */
  RECALC,
  /**
   * A definition keeps its embedding from training if it has one, and otherwise gets a random one.
   */
  FROZEN;

  /** Returns its name in {@code Set Proxima Solver}. */
  public String solver() {
    return this == UPDATE ? "graph2tac" : "graph2tac-" + name().toLowerCase(Locale.ROOT);
  }

  public static Optional<EmbeddingSource> ofSolver(String name) {
    for (EmbeddingSource embeddingSource : values()) {
      if (embeddingSource.solver().equals(name)) {
        return Optional.of(embeddingSource);
      }
    }
    return Optional.empty();
  }

  /** A model without a definition task can compute nothing. */
  public EmbeddingSource possibleWith(Graph2TacShape shape) {
    return shape.hasDefinitionTask() ? this : FROZEN;
  }

  /** Gives a cluster its rows, and says whether they are still to be computed. */
  public boolean addRows(long[] hashes, TrainedTable trained, Embeddings table) {
    boolean isKnown = this != RECALC;
    for (long hash : hashes) {
      int row = trained.rowOf(hash);
      if (row >= 0) {
        table.add(trained.embeddings(), row);
      } else {
        table.addRandom(hash);
        isKnown = false;
      }
    }
    return !isKnown && this != FROZEN;
  }
}
