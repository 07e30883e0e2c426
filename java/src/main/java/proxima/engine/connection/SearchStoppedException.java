package proxima.engine.connection;

/** Coq has the proof of a worker, and runs no more tactics for this search. */
public final class SearchStoppedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  SearchStoppedException() {
    super("a worker has proved the goal");
  }
}
