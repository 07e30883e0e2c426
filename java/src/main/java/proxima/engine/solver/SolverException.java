package proxima.engine.solver;

import org.jspecify.annotations.Nullable;
import proxima.neural.model.ModelKind;

/** The solver that the user has chosen cannot run. The message gives the cause and the cure. */
public final class SolverException extends Exception {
  private static final long serialVersionUID = 1;

  SolverException(String message) {
    super(message);
  }

  static SolverException ofNetwork(ModelKind kind, @Nullable String cause) {
    return new SolverException("Proxima cannot use " + kind.title() + ": " + cause + ".");
  }
}
