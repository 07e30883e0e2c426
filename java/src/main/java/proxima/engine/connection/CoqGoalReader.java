package proxima.engine.connection;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import proxima.coq.graph.Graph;
import proxima.coq.graph.Sequent;
import proxima.coq.wire.Wire;
import proxima.search.prover.Goal;
import proxima.search.tidy.naming.NamingConventions;
import proxima.search.tidy.run.GoalReader;

/** Reads goals from the search's graph, and asks Coq for what that lacks. */
public record CoqGoalReader(
    Connection coq, Graph graph, Wire.Start start, NamingConventions conventions)
    implements GoalReader {
  @Override
  public Sequent sequent(Goal goal) {
    return new Sequent(graph, goal.node());
  }

  @Override
  public Set<String> reservedNames() {
    return Set.copyOf(start.ltacVariables());
  }

  @Override
  public Set<String> generatedNames() {
    return Set.copyOf(start.generatedNames());
  }

  @Override
  public Optional<String> usualName(Sequent goal, int hypothesis) {
    return conventions.usualName(goal, hypothesis);
  }

  @Override
  public List<String> reprint(Goal goal, List<String> terms) {
    return coq.ask(new Wire.Reprint(goal.handle(), terms), Wire.Reprinted.class).texts();
  }
}
