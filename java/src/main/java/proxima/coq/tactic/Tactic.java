package proxima.coq.tactic;

import java.util.Collections;
import java.util.List;

/** A tactic as data. It becomes text only to be sent to Coq or to be printed in a script. */
public record Tactic(Template template, List<Argument> arguments) {
  /** Fills a template that has a dollar sign for each argument. */
  public static Tactic of(String template, Argument... arguments) {
    return of(template, List.of(arguments));
  }

  public static Tactic of(String template, List<? extends Argument> arguments) {
    return new Tactic(Template.of(template), List.copyOf(arguments));
  }

  /** Wraps a text whose arguments are not known, such as a step that the user wrote. */
  public static Tactic verbatim(String text) {
    return new Tactic(Template.ofPattern(text), List.of());
  }

  /** Returns the holes for a list of arguments, such as {@code $, $, $}. */
  public static String holes(int count, String separator) {
    return String.join(separator, Collections.nCopies(count, "$"));
  }

  public String text() {
    if (arguments.isEmpty()) {
      return template.pattern();
    }
    String[] texts = new String[arguments.size()];
    for (int i = 0; i < texts.length; i++) {
      texts[i] = arguments.get(i).text();
    }
    return template.fill(texts);
  }

  /**
   * Returns a key that is equal for two spellings of one step, such as {@code rewrite -> H ; auto}
   * and {@code rewrite H; auto}.
   */
  public String canonicalText() {
    String text = text();
    if (text.indexOf('"') >= 0) {
      return text;
    }
    return text.replace(" ;", ";")
        .replace("; ", ";")
        .replace(" ,", ",")
        .replace(", ", ",")
        .replace("rewrite -> ", "rewrite ")
        .replace("rewrite <- ", "rewrite <-");
  }
}
