package proxima.coq.source;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import proxima.coq.wire.Wire;

/**
 * A command, a tactic, a bullet or a brace, as Coq's parser found it.
 *
 * @param code its text with comments blanked, and without the final period
 */
record Sentence(Wire.Sentence parsed, int start, int end, int line, String code) {
  private static final Pattern FOCUS = Pattern.compile("(?s)-+|\\++|\\*+|\\}|(?:.*:\\s*)?\\{");

  static List<Sentence> all(Source source, Wire.Sentences parsed) {
    String text = source.text();
    int skipped = text.length() - source.withoutByteOrderMark().text().length();
    List<Sentence> sentences = new ArrayList<>();
    int line = 1;
    int counted = 0;
    for (Wire.Sentence sentence : parsed.sentences()) {
      int start = sentence.start() + skipped;
      int end = sentence.stop() + skipped;
      if (counted <= start && start < end && end <= text.length()) {
        line += source.lineEnds(counted, start);
        counted = start;
        String code = CommentBlanker.of(text.substring(start, end));
        int last = code.length() - (code.endsWith(".") ? 1 : 0);
        sentences.add(
            new Sentence(sentence, start, end, line, code.substring(0, last).stripTrailing()));
      }
    }
    return sentences;
  }

  boolean isFocus() {
    return parsed.role() == Wire.Role.STEP && FOCUS.matcher(code).matches();
  }
}
