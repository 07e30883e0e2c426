package proxima.coq.tactic;

/**
 * A tactic with numbered holes in place of its arguments. The paper calls this a base tactic.
 *
 * @param pattern the text, in which a hole is {@link #HOLE} followed by its number as a character
 * @param key a hash; recorded templates that differ only in spacing or a synonym have the same one
 */
public record Template(String pattern, int key) {
  public static final char HOLE = '\0';
  public static final char FIRST_NUMBER = 'A';

  /** Makes a template of a text with a dollar sign for each hole, such as {@code apply $ in $}. */
  public static Template of(String text) {
    StringBuilder pattern = new StringBuilder();
    int holes = 0;
    int from = 0;
    for (int at = text.indexOf('$'); at >= 0; at = text.indexOf('$', from)) {
      pattern.append(text, from, at).append(HOLE).append((char) (FIRST_NUMBER + holes++));
      from = at + 1;
    }
    return ofPattern(pattern.append(text, from, text.length()).toString());
  }

  public static Template ofPattern(String pattern) {
    return new Template(pattern, pattern.hashCode());
  }

  public static String hole(int number) {
    return "" + HOLE + (char) (FIRST_NUMBER + number);
  }

  public boolean startsWithHole() {
    return pattern.indexOf(HOLE) == 0;
  }

  public String fill(String[] arguments) {
    int hole = pattern.indexOf(HOLE);
    if (hole < 0) {
      return pattern;
    }
    StringBuilder text = new StringBuilder();
    int from = 0;
    for (; hole >= 0; hole = pattern.indexOf(HOLE, from)) {
      text.append(pattern, from, hole).append(arguments[pattern.charAt(hole + 1) - FIRST_NUMBER]);
      from = hole + 2;
    }
    return text.append(pattern, from, pattern.length()).toString();
  }
}
