package proxima.source;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A command, a tactic, a bullet or a brace.
 *
 * @param code its text without the final period, and with spaces for its comments and strings
 */
record Sentence(int start, int end, int line, String code) {
  private static final String BYTE_ORDER_MARK = "\u00EF\u00BB\u00BF";
  private static final Pattern FOCUS =
      Pattern.compile("-+|\\++|\\*+|\\}|(?:(?:\\d+|\\[\\s*[^\\s\\]]+\\s*\\])\\s*:\\s*)?\\{");

  static List<Sentence> all(Source source) {
    String code = withoutComments(source.text());
    Matcher focus = FOCUS.matcher(code);
    List<Sentence> sentences = new ArrayList<>();
    int line = 1;
    int counted = 0;
    int at = code.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.length() : 0;
    while (at < code.length()) {
      if (isBlank(code.charAt(at))) {
        at++;
        continue;
      }
      for (; counted < at; counted++) {
        line += source.text().charAt(counted) == '\n' ? 1 : 0;
      }
      boolean isFocus = focus.region(at, code.length()).lookingAt();
      int last = isFocus ? focus.end() : period(code, at);
      int end = Math.min(code.length(), isFocus ? last : last + 1);
      sentences.add(new Sentence(at, end, line, code.substring(at, last).stripTrailing()));
      at = end;
    }
    return sentences;
  }

  boolean isFocus() {
    return FOCUS.matcher(code).matches();
  }

  private static boolean isBlank(char c) {
    return c == ' ' || c == '\t' || c == '\n' || c == '\r';
  }

  /** Two periods belong to a recursive notation, and three end a tactic. */
  private static int period(String code, int from) {
    for (int at = code.indexOf('.', from); at >= 0; at = code.indexOf('.', at + 1)) {
      boolean isPair = code.startsWith("..", at - 1) && !code.startsWith("...", at - 2);
      if (!isPair && (at + 1 == code.length() || isBlank(code.charAt(at + 1)))) {
        return at;
      }
    }
    return code.length();
  }

  /** Comments nest, and a string hides their brackets even inside one. */
  private static String withoutComments(String text) {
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
