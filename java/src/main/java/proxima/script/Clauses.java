package proxima.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import proxima.coq.tactic.Words;

/**
 * A step as a verb, its arguments and its clauses: {@code destruct}, {@code l}, {@code as [|x t]}
 * and {@code eqn:E}. A user's notation can mislead it, so an edited step is run before it is used.
 */
public record Clauses(String verb, List<Clause> all) {
  /** This is the keyword of the arguments, which are the first clause and may be empty. */
  public static final String ARGUMENTS = "";

  private static final Set<String> KEYWORDS =
      Set.of("as", "eqn", "in", "using", "by", "at", "with", "until", "=>", ";");

  /** {@code opening} is the keyword as it was written, with the spaces around it. */
  public record Clause(String keyword, String opening, String content) {}

  public static Clauses of(String step) {
    Words words = Words.of(step);
    List<Clause> all = new ArrayList<>();
    String keyword = ARGUMENTS;
    int start = words.all().isEmpty() ? 0 : words.all().get(0).end();
    int content = start;
    for (int place = 1; place < words.all().size() && !keyword.equals("by"); place++) {
      Words.Word word = words.all().get(place);
      // SSReflect lets an operator follow its arrow.
      String next = word.text().startsWith("=>") ? "=>" : word.text();
      boolean endsPattern = next.equals(",") && (keyword.equals("as") || keyword.equals("eqn"));
      if (word.depth() == 0 && (KEYWORDS.contains(next) || endsPattern)) {
        int end = Math.max(content, step.substring(0, word.start()).stripTrailing().length());
        all.add(clause(keyword, step.substring(start, content), step.substring(content, end)));
        keyword = next;
        start = end;
        boolean hasColon = next.equals("eqn") && words.at(place + 1).equals(":");
        content = hasColon ? words.all().get(place + 1).end() : word.start() + next.length();
      }
    }
    all.add(clause(keyword, step.substring(start, content), step.substring(content)));
    return new Clauses(words.at(0), all);
  }

  private static Clause clause(String keyword, String opening, String rest) {
    String content = rest.stripLeading();
    return new Clause(
        keyword, opening + rest.substring(0, rest.length() - content.length()), content);
  }

  public String arguments() {
    return all.get(0).content;
  }

  public boolean has(String keyword) {
    return placeOf(keyword) >= 0;
  }

  /** Returns the content of the first such clause, or the empty text. */
  public String get(String keyword) {
    return has(keyword) ? all.get(placeOf(keyword)).content : "";
  }

  /**
   * Replaces a clause's content. A new pattern goes after the arguments, and any other clause last.
   */
  public Clauses with(String keyword, String content) {
    List<Clause> edited = new ArrayList<>(all);
    int place = placeOf(keyword);
    if (place >= 0) {
      Clause old = all.get(place);
      String opening = content.isEmpty() ? old.opening.stripTrailing() : old.opening;
      edited.set(
          place, new Clause(keyword, old.content.isEmpty() ? opening + " " : opening, content));
    } else {
      int afterArguments = placeOf("with") == 1 ? 2 : 1;
      String opening = " " + keyword + (keyword.equals("eqn") ? ":" : " ");
      edited.add(
          keyword.equals("as") ? afterArguments : all.size(),
          new Clause(keyword, opening, content));
    }
    return new Clauses(verb, edited);
  }

  public Clauses without(String keyword) {
    return new Clauses(verb, all.stream().filter(it -> !it.keyword.equals(keyword)).toList());
  }

  public Clauses withVerb(String other) {
    return new Clauses(other, all);
  }

  public String text() {
    StringBuilder text = new StringBuilder(verb);
    for (Clause clause : all) {
      text.append(clause.opening).append(clause.content);
    }
    return text.toString().stripTrailing();
  }

  private int placeOf(String keyword) {
    for (int place = 0; place < all.size(); place++) {
      if (all.get(place).keyword.equals(keyword)) {
        return place;
      }
    }
    return -1;
  }
}
