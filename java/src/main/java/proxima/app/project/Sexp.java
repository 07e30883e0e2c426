package proxima.app.project;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import proxima.coq.source.Source;

/** An S-expression as dune prints them: a list, or an atom if {@code items} is empty. */
record Sexp(String atom, List<Sexp> items) {
  private static final Pattern TOKEN =
      Pattern.compile("(?s)[()]|\"(?:[^\"\\\\]++|\\\\.)*+\"|[^\\s()\"]+");
  private static final Pattern ESCAPE = Pattern.compile("(?s)\\\\(?:(\\d{3})|\\n[ \\t]*|(.))");

  /** Returns a list of all that stand in a text, which has a character for each byte. */
  static Sexp parse(String text) {
    Deque<Sexp> open = new ArrayDeque<>(List.of(new Sexp("", new ArrayList<>())));
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      String word = token.group();
      if (word.equals("(")) {
        Sexp list = new Sexp("", new ArrayList<>());
        open.element().items.add(list);
        open.push(list);
      } else if (!word.equals(")")) {
        open.element().items.add(new Sexp(Source.decode(unquoted(word)), List.of()));
      } else if (open.size() > 1) {
        open.pop();
      }
    }
    return open.getLast();
  }

  private static String unquoted(String word) {
    if (!word.startsWith("\"")) {
      return word;
    }
    return ESCAPE
        .matcher(word.substring(1, word.length() - 1))
        .replaceAll(it -> Matcher.quoteReplacement(unescaped(it)));
  }

  private static String unescaped(MatchResult escape) {
    if (escape.group(1) != null) {
      return String.valueOf((char) Integer.parseInt(escape.group(1)));
    }
    String letter = Objects.requireNonNullElse(escape.group(2), "");
    return Map.of("n", "\n", "t", "\t", "r", "\r", "b", "\b").getOrDefault(letter, letter);
  }

  /** Returns the lists at any depth that start with this atom. */
  Stream<Sexp> find(String head) {
    boolean isOne = !items.isEmpty() && items.get(0).atom.equals(head);
    return isOne ? Stream.of(this) : items.stream().flatMap(item -> item.find(head));
  }

  /** Returns the atoms at any depth, without the first. */
  List<String> arguments() {
    return atoms().skip(1).toList();
  }

  private Stream<String> atoms() {
    return items.isEmpty() ? Stream.of(atom) : items.stream().flatMap(Sexp::atoms);
  }
}
