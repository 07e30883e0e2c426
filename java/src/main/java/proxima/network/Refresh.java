package proxima.network;

import java.util.Locale;
import java.util.Optional;

/** Where the embeddings of definitions come from: the paper's three configurations. */
public enum Refresh {
  /** From training if it saw the definition, and otherwise computed. */
  UPDATE,
  /** All are computed. */
  RECALC,
  /** From training if it saw the definition, and otherwise random. */
  FROZEN;

  /** Its name in {@code Set Proxima Solver}. */
  public String solver() {
    return this == UPDATE ? "graph2tac" : "graph2tac-" + name().toLowerCase(Locale.ROOT);
  }

  public static Optional<Refresh> ofSolver(String name) {
    for (Refresh refresh : values()) {
      if (refresh.solver().equals(name)) {
        return Optional.of(refresh);
      }
    }
    return Optional.empty();
  }

  /** A model without a definition task can compute nothing. */
  public Refresh possibleWith(Architecture architecture) {
    return architecture.hasDefinitionTask() ? this : FROZEN;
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
