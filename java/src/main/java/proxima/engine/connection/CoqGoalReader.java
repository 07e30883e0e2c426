package proxima.engine.connection;

import java.util.List;
import java.util.Set;
import proxima.coq.graph.Graph;
import proxima.coq.graph.Sequent;
import proxima.coq.wire.Wire;
import proxima.search.prover.Goal;
import proxima.search.script.GoalReader;

/** Reads goals from the search's graph, and asks Coq for what that lacks. */
public record CoqGoalReader(Connection coq, Graph graph, Set<String> reservedNames)
    implements GoalReader {
  @Override
  public Sequent sequent(Goal goal) {
    return new Sequent(graph, goal.node());
  }

  @Override
  public List<String> reprint(Goal goal, List<String> terms) {
    return coq.ask(new Wire.Reprint(goal.handle(), terms), Wire.Reprinted.class).texts();
  }
}
