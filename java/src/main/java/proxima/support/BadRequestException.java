package proxima.support;

/** The user asked for something that does not exist. The message says what to ask for instead. */
public final class BadRequestException extends Exception {
  private static final long serialVersionUID = 1;

  public BadRequestException(String message) {
    super(message);
  }
}
