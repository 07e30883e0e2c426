package proxima.step;

/**
 * A tactic in its author's spelling with numbered holes: the paper's base tactic.
 *
 * @param pattern the text, where a hole is {@link #HOLE} and then its number as a character
 * @param key equal for templates that differ only in spacing or in a synonym
 */
public record Template(String pattern, int key) {
  static final char HOLE = '\0';
  static final char FIRST_NUMBER = 'A';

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
