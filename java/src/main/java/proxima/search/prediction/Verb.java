package proxima.search.prediction;

import java.util.Set;

/**
 * Finds the word that says what a tactic does, such as {@code rewrite} in {@code now rewrite H}.
 */
public final class Verb {
  private static final Set<String> PREFIXES = Set.of("", "by", "now", "try", "repeat", "progress");

  private Verb() {}

  /** Returns the empty text if there is no such word. */
  public static String of(String tactic) {
    for (int start = 0, end = 0; start < tactic.length(); start = ++end) {
      while (end < tactic.length() && Character.isUnicodeIdentifierPart(tactic.charAt(end))) {
        end++;
      }
      String word = tactic.substring(start, end);
      if (!PREFIXES.contains(word)) {
        return word;
      }
    }
    return "";
  }
}
