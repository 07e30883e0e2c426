package proxima.predict.prompt;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import proxima.coq.tactic.Words;

/**
 * A script in a model's answer. It may hold commands, which the follower passes over.
 *
 * @param goal the number of the open goal that it says it is for, {@link #WHOLE}, or -1
 * @param text without comments, and with {@code fail} for each {@code admit}, so that the follower
 *     tries to close that goal
 */
public record AnswerScript(int goal, String text) {
  public static final int WHOLE = 0;
  public static final String GAP = "fail";

  private static final int LONGEST = 20_000;

  /** Coq's parser would overflow its stack. */
  private static final int DEEPEST = 100;

  private static final Set<String> GIVING_UP = Set.of("admit", "give_up");

  /** The last block of an answer that was cut off has no end. */
  private static final Pattern BLOCK =
      Pattern.compile(
          "(?s)(`{3,}+|~{3,}+)(?:[\\w-]*+[ \\t]*+\\R|(?i:coq|rocq)\\s)?(.*?)(?:\\1|\\z)");

  private static final Pattern LABEL =
      Pattern.compile("(?i)\\(\\*\\s*+(?:goal\\s*+(\\d{1,4})|whole)");

  private static final Pattern END =
      Pattern.compile("(?<![\\w'.])(?:Qed|Defined|Admitted|Abort) ?\\.");

  /** Returns a script for each proof in each block of code. Without a block, all is code. */
  public static List<AnswerScript> allIn(String answer) {
    List<String> blocks = BLOCK.matcher(answer).results().map(it -> it.group(2)).toList();
    List<AnswerScript> scripts = new ArrayList<>();
    for (String block : blocks.isEmpty() ? List.of(answer) : blocks) {
      Matcher label = LABEL.matcher(block.stripLeading());
      int goal =
          !label.lookingAt()
              ? -1
              : label.group(1) == null ? WHOLE : Integer.parseInt(label.group(1));
      for (String proof : END.split(plain(block), -1)) {
        String text = proof.strip();
        if (!text.isEmpty()) {
          scripts.add(
              new AnswerScript(goal, text.endsWith(".") || text.endsWith("}") ? text : text + "."));
        }
      }
    }
    return scripts;
  }

  private static String plain(String code) {
    String spaced =
        code.substring(0, Math.min(LONGEST, code.length()))
            .replaceAll("[\\p{Cc}\\p{Z}\\p{Cf}]", " ");
    StringBuilder text = new StringBuilder();
    int end = 0;
    for (Words.Word word : Words.of(spaced).all()) {
      if (word.depth() > DEEPEST) {
        break;
      }
      text.append(word.start() > end ? " " : "")
          .append(GIVING_UP.contains(word.text()) ? GAP : word.text());
      end = word.end();
    }
    return text.toString();
  }
}
