package proxima.predict;

import java.util.Collection;
import java.util.List;
import proxima.coq.graph.GlobalName;
import proxima.coq.graph.Sequent;

/** The global names and Ltac definitions that the goal can use. */
public interface Scope {
  /**
   * One thing that a label can stand for.
   *
   * @param spelling how to write it at the goal
   * @param statement its node in the search's graph, or -1 for an Ltac definition
   */
  record Meaning(String name, String spelling, int statement) {}

  /** Asks Coq for many labels at once, which is cheaper than one by one. */
  void prepare(Collection<String> labels);

  List<Meaning> meanings(String label);

  /** Returns how to write a global at the goal, or empty if it has no name there. */
  default String spelling(String name) {
    for (Meaning meaning : meanings(GlobalName.label(name))) {
      if (meaning.statement() >= 0 && meaning.name().equals(name)) {
        return meaning.spelling();
      }
    }
    return "";
  }

  /** Also qualifies a global that one of the goal's hypotheses hides. */
  default String spelling(String name, Sequent goal) {
    String shortest = spelling(name);
    return goal.find(shortest) < 0 ? shortest : GlobalName.qualified(name);
  }
}
