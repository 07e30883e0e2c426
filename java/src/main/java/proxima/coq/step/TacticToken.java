package proxima.coq.step;

import java.util.ArrayList;
import java.util.List;
import proxima.coq.wire.MalformedMessageException;
import proxima.coq.wire.Wire;

/**
 * A word at its place in a tactic.
 *
 * @param spaced whether a space comes before it
 * @param introduced whether it became the name of a new hypothesis
 */
record TacticToken(Wire.Word word, boolean spaced, boolean introduced) {
  static List<TacticToken> of(Wire.Step step, List<Wire.Word> dictionary) {
    List<TacticToken> tokens = new ArrayList<>(step.words().length);
    for (int code : step.words()) {
      if (code < 0 || code / 2 >= dictionary.size()) {
        throw new MalformedMessageException("a step has the unknown word " + code / 2);
      }
      boolean introduced = false;
      for (int place : step.introduced()) {
        introduced |= place == code / 2;
      }
      tokens.add(new TacticToken(dictionary.get(code / 2), code % 2 == 1, introduced));
    }
    return tokens;
  }

  static TacticToken keyword(String text) {
    return new TacticToken(new Wire.Word(text, false, "", ""), false, false);
  }

  String text() {
    return word.text();
  }

  boolean is(String text) {
    return word.text().equals(text);
  }

  TacticToken afterSpace() {
    return new TacticToken(word, true, introduced);
  }

  static String join(List<TacticToken> tokens) {
    StringBuilder text = new StringBuilder();
    for (TacticToken token : tokens) {
      text.append(token.spaced && !text.isEmpty() && !token.is(";") ? " " : "")
          .append(token.text());
    }
    return text.toString();
  }
}
