package proxima.coq.tactic;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * The words of a step or a template, without its comments. Coq's own tokens would not do: they
 * depend on the notations in scope, and a template has holes. The shipped ranker knows tactics by
 * these words.
 */
public record Words(String text, List<Word> all) {
  private static final Set<String> PREFIXES = Set.of("by", "now", "try", "repeat", "progress");
  private static final Set<String> OPENING =
      Set.of("(", "[", "{", "match", "lazymatch", "multimatch");
  private static final Set<String> CLOSING = Set.of(")", "]", "}", "end");

  /**
   * A name with its qualifiers, a number, a string, a hole, an operator such as {@code <-}, or any
   * other character.
   *
   * @param depth how many brackets and matches are around it
   */
  public record Word(String text, int start, int depth) {
    public int end() {
      return start + text.length();
    }

    public boolean isName() {
      return isLetter(text.charAt(0)) && !Character.isDigit(text.charAt(0)) && !text.equals("_");
    }
  }

  public static Words of(String text) {
    List<Word> words = new ArrayList<>();
    int depth = 0;
    for (int at = skip(text, 0), end; at < text.length(); at = skip(text, end)) {
      end = endOfWord(text, at);
      String word = text.substring(at, end);
      depth -= CLOSING.contains(word) ? 1 : 0;
      words.add(new Word(word, at, depth));
      depth += OPENING.contains(word) ? 1 : 0;
    }
    return new Words(text, words);
  }

  /**
   * Returns the word that says what a tactic does, such as {@code apply} in {@code now apply H}.
   */
  public static String verb(String text) {
    for (int at = 0, end; at < text.length(); at = end) {
      end = endOfWord(text, at);
      boolean isWord = isLetter(text.charAt(at)) || text.charAt(at) == Template.HOLE;
      if (isWord && !PREFIXES.contains(text.substring(at, end))) {
        return text.substring(at, end);
      }
    }
    return "";
  }

  /** Returns the empty text before the first word and after the last. */
  public String at(int place) {
    return place >= 0 && place < all.size() ? all.get(place).text : "";
  }

  public boolean has(String word) {
    return all.stream().anyMatch(it -> it.text.equals(word));
  }

  public boolean isOneName() {
    return all.size() == 1 && all.get(0).isName();
  }

  /** Returns the comments between its words. Those that follow each other count as one. */
  public List<String> comments() {
    return all.stream()
        .map(it -> text.substring(it.end(), skip(text, it.end())).strip())
        .filter(it -> !it.isEmpty())
        .toList();
  }

  /** Returns the place of the bracket that closes this one, or -1. */
  public int closing(int opening) {
    for (int place = opening + 1; place < all.size(); place++) {
      if (all.get(place).depth <= all.get(opening).depth) {
        return place;
      }
    }
    return -1;
  }

  /** Splits at each separator that is outside all brackets. */
  public List<String> split(String separator) {
    List<String> pieces = new ArrayList<>();
    int start = 0;
    for (Word word : all) {
      if (word.depth == 0 && word.text.equals(separator)) {
        pieces.add(text.substring(start, word.start).strip());
        start = word.end();
      }
    }
    pieces.add(text.substring(start).strip());
    return pieces;
  }

  /** Returns whether a name stands for something, unlike a scope or the x of {@code (x := t)}. */
  public boolean isReference(int place) {
    boolean binds = Set.of("set", "pose", "assert").contains(at(0)) && !at(1).equals("proof");
    boolean isLabel = !binds && at(place - 1).equals("(") && at(place + 1).startsWith(":=");
    return all.get(place).isName() && !at(place - 1).equals("%") && !isLabel;
  }

  /** Returns a new set of the references, in their order. */
  public Set<String> names() {
    Set<String> names = new LinkedHashSet<>();
    for (int place = 0; place < all.size(); place++) {
      if (isReference(place)) {
        names.add(at(place));
      }
    }
    return names;
  }

  /** Replaces all the references at once, from the word at this place on. */
  public String rename(Map<String, String> names, int from) {
    return replace(
        it -> it >= from && isReference(it) ? names.getOrDefault(at(it), at(it)) : at(it));
  }

  /** Returns the text with another word for each place, and all that lies between the words. */
  public String replace(Function<Integer, String> word) {
    StringBuilder edited = new StringBuilder();
    int copied = 0;
    for (int place = 0; place < all.size(); place++) {
      edited.append(text, copied, all.get(place).start).append(word.apply(place));
      copied = all.get(place).end();
    }
    return edited.append(text, copied, text.length()).toString();
  }

  private static int skip(String text, int from) {
    int at = from;
    for (int comments = 0; at < text.length(); at++) {
      if (text.startsWith("(*", at) || (comments > 0 && text.startsWith("*)", at))) {
        comments += text.charAt(at++) == '(' ? 1 : -1;
      } else if (comments == 0 && !Character.isWhitespace(text.charAt(at))) {
        break;
      }
    }
    return at;
  }

  private static int endOfWord(String text, int start) {
    char first = text.charAt(start);
    int end = start + 1;
    if (first == Template.HOLE) {
      return Math.min(text.length(), start + 2);
    } else if (first == '"') {
      return text.indexOf('"', end) < 0 ? text.length() : text.indexOf('"', end) + 1;
    }
    while (end < text.length()
        && (isLetter(first)
            ? isLetter(text.charAt(end)) || qualifies(text, end)
            : isOperator(first) && isOperator(text.charAt(end)))) {
      end++;
    }
    return end;
  }

  private static boolean qualifies(String text, int at) {
    return text.charAt(at) == '.'
        && at + 1 < text.length()
        && Character.isLetter(text.charAt(at + 1));
  }

  private static boolean isLetter(char character) {
    return Character.isLetterOrDigit(character)
        || character == '_'
        || character == '\''
        || Character.getType(character) == Character.OTHER_NUMBER;
  }

  private static boolean isOperator(char character) {
    return "<->=/:".indexOf(character) >= 0;
  }
}
