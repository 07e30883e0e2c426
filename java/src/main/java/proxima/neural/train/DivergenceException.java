package proxima.neural.train;

/** A loss or a gradient was not a number. */
public final class DivergenceException extends Exception {
  private static final long serialVersionUID = 1;

  DivergenceException(int update) {
    super("the loss or its gradient is not a number at update " + update);
  }
}
