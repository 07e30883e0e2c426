package proxima.search.script;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A step with a slot for each name that it can give: {@code destruct l as [|_ _] eqn:_}.
 *
 * @param written what the step had in each slot, or {@link #ANY}
 * @param mayOmit the slots at the end of a case can be left out
 */
record NameSlots(String template, List<String> written, boolean mayOmit) {
  /** This leaves the choice of a name to Coq. */
  static final String ANY = "?";

  static final String SLOT = "\0";

  private static final Pattern OMITTED = Pattern.compile("( ?\\?)+(?= ?[|\\]])");
  private static final Pattern BAR = Pattern.compile(" *\\| *");
  private static final Pattern EMPTY_PATTERN = Pattern.compile(" as \\[[ |]*]");
  private static final List<String> AFTER_PATTERN =
      List.of(" eqn:", " eqn :", " in ", " using ", " by ", " at ", ",", ";");

  /** Makes slots that the step did not have. */
  static NameSlots of(String template, boolean mayOmit) {
    int slots = template.length() - template.replace(SLOT, "").length();
    return new NameSlots(template, Collections.nCopies(slots, ANY), mayOmit);
  }

  static String row(int slots) {
    return String.join(" ", Collections.nCopies(slots, SLOT));
  }

  /** Makes a slot of each name and each {@code ?} in the step's own patterns, if it has any. */
  static @Nullable NameSlots written(String tactic) {
    boolean[] inPattern = new boolean[tactic.length()];
    if (tactic.startsWith("intro ") || tactic.startsWith("intros ")) {
      mark(tactic, tactic.contains(" until ") ? -1 : tactic.indexOf(' '), inPattern);
    }
    List<String> openings =
        tactic.startsWith("remember ") ? List.of(" eqn:") : List.of(" as ", " eqn:", "=>");
    for (String opening : openings) {
      int at = TacticText.find(tactic, opening, 0);
      mark(tactic, at < 0 ? -1 : at + opening.length(), inPattern);
    }
    int[] slotEnds = new int[tactic.length()];
    for (TacticText.Word word : TacticText.words(tactic)) {
      if (inPattern[word.start()] && isBinder(tactic, word)) {
        slotEnds[word.start()] = word.end();
      }
    }
    StringBuilder template = new StringBuilder();
    List<String> written = new ArrayList<>();
    for (int at = 0, end; at < tactic.length(); at = end) {
      end = Math.max(slotEnds[at], at + 1);
      boolean isAny = inPattern[at] && tactic.startsWith(ANY, at);
      if (isAny && end < tactic.length()) {
        // Coq makes up a name from the one that follows the question mark.
        end = Math.max(end, slotEnds[end]);
      }
      if (isAny || slotEnds[at] > 0) {
        written.add(isAny ? ANY : tactic.substring(at, end));
        template.append(SLOT);
      } else {
        template.append(tactic.charAt(at));
      }
    }
    return written.isEmpty() ? null : new NameSlots(template.toString(), written, false);
  }

  private static void mark(String tactic, int start, boolean[] inPattern) {
    for (int at = start, end = start < 0 ? start : endOfPattern(tactic, start); at < end; at++) {
      inPattern[at] = true;
    }
  }

  /** Returns where the next clause starts, such as {@code eqn:} or {@code using}. */
  static int endOfPattern(String tactic, int from) {
    int end = tactic.length();
    for (String clause : AFTER_PATTERN) {
      int at = TacticText.find(tactic, clause, from);
      end = at < 0 ? end : Math.min(end, at);
    }
    return end;
  }

  /** In SSReflect, views, cleared names and all that is in parentheses are not being introduced. */
  private static boolean isBinder(String tactic, TacticText.Word word) {
    boolean isSsreflect = TacticText.find(tactic, "=>", 0) >= 0;
    return tactic.charAt(word.start() - 1) != '/'
        && (word.depth() == 0 || !(isSsreflect || tactic.contains("%(")));
  }

  int size() {
    return written.size();
  }

  boolean hasWrittenNames() {
    return Collections.frequency(written, ANY) < size();
  }

  /** Writes {@code [|a l]} for {@code [ | a l]}, if the step had no pattern of its own. */
  String fillTightly(List<String> names) {
    String tactic = fill(names);
    int pattern = mayOmit ? TacticText.find(tactic, " as [", 0) : -1;
    return pattern < 0
        ? tactic
        : tactic.substring(0, pattern)
            + BAR.matcher(tactic.substring(pattern))
                .replaceAll("|")
                .replace("||", "| |")
                .replace("||", "| |");
  }

  String fill(List<String> names) {
    String[] pieces = template.split(SLOT, -1);
    StringBuilder text = new StringBuilder(pieces[0]);
    for (int i = 0; i < size(); i++) {
      boolean touchesName = pieces[i].isEmpty() || pieces[i].endsWith("=>");
      text.append(touchesName ? " " : "").append(names.get(i)).append(pieces[i + 1]);
    }
    if (!mayOmit) {
      return text.toString();
    }
    int pattern = Math.max(0, TacticText.find(text.toString(), " as [", 0));
    String shorter = OMITTED.matcher(text.substring(pattern)).replaceAll("");
    return text.substring(0, pattern) + EMPTY_PATTERN.matcher(shorter).replaceFirst("");
  }
}
