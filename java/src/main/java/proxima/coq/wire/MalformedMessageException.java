package proxima.coq.wire;

/** Bytes that are not a message of the schema. */
public final class MalformedMessageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public MalformedMessageException(String reason) {
    super(reason);
  }

  private MalformedMessageException(String reason, RuntimeException cause) {
    super(reason, cause);
  }

  /** Cap'n Proto's runtime reports damage by several exceptions, some of them the JDK's. */
  static MalformedMessageException whileReading(String struct, RuntimeException cause) {
    String reason =
        cause.getMessage() == null ? "a pointer leaves its segment" : cause.getMessage();
    return new MalformedMessageException("malformed " + struct + " message: " + reason, cause);
  }
}
