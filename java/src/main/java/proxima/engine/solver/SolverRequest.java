package proxima.engine.solver;

import proxima.coq.wire.Wire;
import proxima.engine.connection.Budget;
import proxima.engine.connection.CoqEnvironment;
import proxima.engine.network.ModelChoice;

/** One round of a search: what Coq has asked for, the way to ask it more, and the time. */
record SolverRequest(Wire.Start start, CoqEnvironment coq, Budget time) {
  ModelChoice model() {
    return new ModelChoice(start.model(), start.device());
  }
}
