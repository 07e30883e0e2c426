package proxima.search.script;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Reads the parts and names of a tactic off its text. A user's notation can mislead it, so whatever
 * is built from its answers is run before it is used.
 */
final class TacticText {
  /** An unqualified name, and where it stands. {@code depth} counts parentheses and braces. */
  record Word(String text, int start, int end, int depth) {}

  private static final Set<String> MATCHES = Set.of("match", "lazymatch", "multimatch");

  private static final Pattern SELECTOR =
      Pattern.compile("\\[|\\d|(cycle|swap|revgoals|last|all)\\b|first (?!\\[)");

  /** These take in all that follows them. */
  private static final Pattern SWALLOWING = Pattern.compile("(try )?(by|now|let) ");

  private TacticText() {}

  /** Returns the tactics that {@code ;} joins. */
  static List<String> parts(String tactic) {
    List<String> parts = split(tactic, ";");
    for (int i = 0; i < parts.size() - 1; i++) {
      if (SWALLOWING.matcher(parts.get(i)).lookingAt()) {
        List<String> swallowed = parts.subList(i, parts.size());
        String whole = String.join("; ", swallowed);
        swallowed.clear();
        parts.add(whole);
      }
    }
    return parts;
  }

  /** Splits at each separator that is outside all brackets, strings and matches. */
  static List<String> split(String text, String separator) {
    List<String> pieces = new ArrayList<>();
    int start = 0;
    for (int at = find(text, separator, 0); at >= 0; at = find(text, separator, start)) {
      pieces.add(text.substring(start, at).strip());
      start = at + separator.length();
    }
    pieces.add(text.substring(start).strip());
    return pieces;
  }

  /** Returns the first place of {@code wanted} outside all brackets, strings and matches, or -1. */
  static int find(String text, String wanted, int from) {
    int depth = 0;
    for (int at = from; at < text.length(); at = endOfToken(text, at)) {
      if (depth == 0 && text.startsWith(wanted, at)) {
        return at;
      }
      char letter = text.charAt(at);
      String word = isNamePart(letter) ? text.substring(at, endOfToken(text, at)) : "";
      if ("([{".indexOf(letter) >= 0 || MATCHES.contains(word)) {
        depth++;
      } else if (")]}".indexOf(letter) >= 0 || word.equals("end")) {
        depth--;
      }
    }
    return -1;
  }

  /** Returns the text without the parentheses that enclose all of it. */
  static String unwrap(String text) {
    return text.startsWith("(") && find(text, ")", 1) == text.length() - 1
        ? unwrap(text.substring(1, text.length() - 1).strip())
        : text;
  }

  /** Returns whether a part acts on the list of goals before it, as {@code cycle 1} does. */
  static boolean selectsGoals(String part) {
    return SELECTOR.matcher(part).lookingAt();
  }

  static boolean isName(String text) {
    return !text.isEmpty()
        && !Character.isDigit(text.charAt(0))
        && isNamePart(text.charAt(0))
        && endOfToken(text, 0) == text.length()
        && text.indexOf('.') < 0;
  }

  /** Leaves out scopes, and the binders of a lemma as in {@code with (x := t)}. */
  static List<Word> words(String text) {
    List<Word> words = new ArrayList<>();
    boolean binds =
        text.startsWith("set ") || text.startsWith("pose (") || text.startsWith("assert");
    int depth = 0;
    for (int at = 0; at < text.length(); at = endOfToken(text, at)) {
      char letter = text.charAt(at);
      depth += "({".indexOf(letter) >= 0 ? 1 : ")}".indexOf(letter) >= 0 ? -1 : 0;
      int end = endOfToken(text, at);
      String word = text.substring(at, end);
      char before = at == 0 ? ' ' : text.charAt(at - 1);
      boolean isLabel =
          !binds && before == '(' && (text.startsWith(":=", end) || text.startsWith(" :=", end));
      if (isName(word) && !word.equals("_") && before != '%' && !isLabel) {
        words.add(new Word(word, at, end, depth));
      }
    }
    return words;
  }

  static Set<String> names(String text) {
    Set<String> names = new LinkedHashSet<>();
    for (Word word : words(text)) {
      names.add(word.text());
    }
    return names;
  }

  /** Replaces all the names at once. The first word is the tactic's own, and stays. */
  static String rename(String text, Map<String, String> names) {
    StringBuilder renamed = new StringBuilder();
    int copied = 0;
    for (Word word : words(text)) {
      if (word.start() > 0) {
        renamed.append(text, copied, word.start());
        renamed.append(names.getOrDefault(word.text(), word.text()));
        copied = word.end();
      }
    }
    return renamed.append(text, copied, text.length()).toString();
  }

  /** A token is a string, a name with its qualifiers, a number, or else one character. */
  private static int endOfToken(String text, int start) {
    if (text.charAt(start) == '"') {
      int closing = text.indexOf('"', start + 1);
      return closing < 0 ? text.length() : closing + 1;
    }
    int end = start;
    while (end < text.length()
        && (isNamePart(text.charAt(end)) || (end > start && qualifies(text, end)))) {
      end++;
    }
    return Math.max(end, start + 1);
  }

  private static boolean qualifies(String text, int at) {
    return text.charAt(at) == '.'
        && at + 1 < text.length()
        && Character.isLetter(text.charAt(at + 1));
  }

  private static boolean isNamePart(char letter) {
    return Character.isLetterOrDigit(letter)
        || letter == '_'
        || letter == '\''
        || Character.getType(letter) == Character.OTHER_NUMBER;
  }
}
