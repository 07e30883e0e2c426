package proxima.neural.chat;

import java.util.OptionalInt;

/**
 * What came of one request.
 *
 * @param text the answer without the model's thoughts, which may be there in spite of a fault
 * @param detail a sentence for the user, if there is a fault
 * @param number the seconds to wait if the server is busy, or the tokens that it has room for
 */
public record Reply(
    String text,
    Fault fault,
    String detail,
    OptionalInt number,
    int promptTokens,
    int completionTokens) {
  public enum Fault {
    NONE,
    /** The server has answered, but with nothing or with only a part. */
    INCOMPLETE,
    BUSY,
    TOO_LONG,
    /** The server does not know the option that asks for the count of tokens. */
    UNKNOWN_OPTION,
    FAILED
  }

  static Reply failure(Fault fault, String detail, OptionalInt number) {
    return new Reply("", fault, detail, number, 0, 0);
  }
}
