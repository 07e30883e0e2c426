package generator;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Turns the schema's names and lists into source text. */
final class Spelling {
  private Spelling() {}

  static String snake(String name) {
    return name.replaceAll("(?<=[a-z0-9])(?=[A-Z])", "_").toLowerCase(Locale.ROOT);
  }

  static String capital(String name) {
    return Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  static <T> String each(List<T> items, String separator, Function<T, String> text) {
    return items.stream().map(text).collect(joining(separator));
  }
}
