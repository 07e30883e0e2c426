package proxima.neural.chat;

/** One turn of a chat, with the names that its fields have on the wire. */
public record ChatMessage(String role, String content) {
  /** Proofs have many symbols, so their tokens are shorter than those of prose. */
  public static final int CHARACTERS_PER_TOKEN = 3;

  public static ChatMessage user(String content) {
    return new ChatMessage("user", content);
  }
}
