package proxima.coq.source;

/**
 * Replaces Coq's comments and the contents of its strings with spaces, so that offsets stay the
 * same.
 */
final class CommentBlanker {
  /** This is a character of a name, where each byte of a letter outside ASCII is one. */
  static final String LETTER = "[\\w'\\x80-\\xFF]";

  private CommentBlanker() {}

  /** Comments nest, and a string hides their brackets even inside one. */
  static String of(String text) {
    char[] code = text.toCharArray();
    int depth = 0;
    boolean inString = false;
    for (int at = 0; at < code.length; at++) {
      if (code[at] == '"') {
        inString = !inString;
        code[at] = depth > 0 ? ' ' : '"';
      } else if (!inString
          && (text.startsWith("(*", at) || (depth > 0 && text.startsWith("*)", at)))) {
        depth += code[at] == '(' ? 1 : -1;
        code[at++] = ' ';
        code[at] = ' ';
      } else if (inString || depth > 0) {
        code[at] = ' ';
      }
    }
    return new String(code);
  }
}
