package proxima.predict;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Map;
import proxima.search.prover.Goal;

/** Asks Coq for the types of a goal's subterms, and how to write them in that goal. */
public interface TermPrinter {
  /** A subterm as text that parses back, and the node of its type. */
  record Printed(String text, int type) {}

  /** Asks about many closed subterms at once. Those that Coq cannot print are left out. */
  Map<Integer, Printed> print(Goal goal, IntList subterms);
}
