package proxima.search.tidy.naming;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import proxima.coq.tactic.Words;
import proxima.script.Clauses;
import proxima.script.Script;

/**
 * A step with a slot for each name that it can give: {@code destruct l as [|_ _] eqn:_}.
 *
 * @param written what the step had in each slot, or {@link #ANY}
 * @param mayOmit the slots at the end of a case can be left out
 */
public record NameSlots(Script template, List<String> written, boolean mayOmit) {
  /** This leaves the choice of a name to Coq. */
  static final String ANY = "?";

  static final String SLOT = "\1";

  /** Makes slots that the step did not have. */
  static NameSlots of(Script template, boolean mayOmit) {
    int slots = template.text().split(SLOT, -1).length - 1;
    return new NameSlots(template, Collections.nCopies(slots, ANY), mayOmit);
  }

  static String row(int slots) {
    return String.join(" ", Collections.nCopies(slots, SLOT));
  }

  public static boolean givesNames(Script tactic) {
    NameSlots slots = written(tactic);
    return slots != null && slots.hasWrittenNames();
  }

  /**
   * Makes a slot of each name and each {@code ?} in the patterns of the first step that has any.
   */
  static @Nullable NameSlots written(Script tactic) {
    List<String> written = new ArrayList<>();
    Script template =
        tactic.mapSteps(it -> written.isEmpty() ? withSlots(Clauses.of(it), written) : it);
    return written.isEmpty() ? null : new NameSlots(template, written, false);
  }

  private static String withSlots(Clauses step, List<String> written) {
    Clauses slotted = step;
    for (String keyword : List.of(Clauses.ARGUMENTS, "as", "eqn", "=>")) {
      boolean isPattern =
          keyword.equals(Clauses.ARGUMENTS)
              ? step.verb().equals("intro") || step.verb().equals("intros")
              : !(keyword.equals("as") && step.verb().equals("remember"));
      if (isPattern && !step.get(keyword).isEmpty()) {
        // In SSReflect, views, cleared names and all that is in parentheses are not being
        // introduced.
        boolean skipsTerms = keyword.equals("=>") || step.get(keyword).contains("%(");
        slotted =
            slotted.with(keyword, withSlots(Words.of(step.get(keyword)), skipsTerms, written));
      }
    }
    return slotted.text();
  }

  private static String withSlots(Words pattern, boolean skipsTerms, List<String> written) {
    List<String> words = new ArrayList<>();
    for (int place = 0, skipped = -1; place < pattern.all().size(); place++) {
      String word = pattern.at(place);
      if (skipsTerms && (word.equals("(") || word.equals("{"))) {
        skipped = Math.max(skipped, pattern.closing(place));
      }
      boolean isName =
          place > skipped && pattern.isReference(place) && !pattern.at(place - 1).endsWith("/");
      if (isName && pattern.text().startsWith(ANY + word, pattern.all().get(place).start() - 1)) {
        // Coq makes up a name from the one that follows the question mark.
        words.add("");
      } else if (isName || word.equals(ANY)) {
        written.add(word);
        words.add(SLOT);
      } else {
        words.add(word);
      }
    }
    return pattern.replace(words::get);
  }

  int size() {
    return written.size();
  }

  boolean hasWrittenNames() {
    return Collections.frequency(written, ANY) < size();
  }

  /** Writes {@code [|a l]} for {@code [ | a l]}, if the step had no pattern of its own. */
  Script fillTightly(List<String> names) {
    return fill(names, "|");
  }

  /** Leaves every name to Coq. Only {@code intros} takes a question mark for that. */
  Script unnamed() {
    return fill(Collections.nCopies(size(), ANY))
        .mapSteps(it -> it.equals("intro " + ANY) ? "intro" : it);
  }

  Script fill(List<String> names) {
    return fill(names, " | ");
  }

  private Script fill(List<String> names, String bar) {
    Iterator<String> next = names.iterator();
    return template.mapSteps(
        step -> {
          String[] pieces = step.split(SLOT, -1);
          StringBuilder text = new StringBuilder(pieces[0]);
          for (int i = 1; i < pieces.length; i++) {
            boolean touchesName = pieces[i - 1].isEmpty() || pieces[i - 1].endsWith("=>");
            text.append(touchesName ? " " : "").append(next.next()).append(pieces[i]);
          }
          return mayOmit ? shortened(Clauses.of(text.toString()), bar).text() : text.toString();
        });
  }

  private static Clauses shortened(Clauses step, String bar) {
    List<String> cases = new ArrayList<>();
    for (String names :
        Words.of(step.get("as").substring(1, step.get("as").length() - 1)).split("|")) {
      cases.add(names.replaceFirst("[ ?]+$", ""));
    }
    // Two bars in a row would be one token.
    String pattern = String.join(bar, cases).replace("||", "| |").replace("||", "| |");
    return String.join("", cases).isEmpty()
        ? step.without("as")
        : step.with("as", "[" + pattern + "]");
  }
}
