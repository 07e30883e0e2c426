package proxima.step;

import java.util.ArrayList;
import java.util.List;
import proxima.wire.MalformedMessageException;
import proxima.wire.Wire;

/**
 * A word at its place in a tactic.
 *
 * @param spaced whether a space comes before it
 * @param introduced whether it became the name of a new hypothesis
 */
record Token(Wire.Word word, boolean spaced, boolean introduced) {
  static List<Token> of(Wire.Step step, List<Wire.Word> dictionary) {
    List<Token> tokens = new ArrayList<>(step.words().length);
    for (int code : step.words()) {
      if (code < 0 || code / 2 >= dictionary.size()) {
        throw new MalformedMessageException("a step has the unknown word " + code / 2);
      }
      boolean introduced = false;
      for (int place : step.introduced()) {
        introduced |= place == code / 2;
      }
      tokens.add(new Token(dictionary.get(code / 2), code % 2 == 1, introduced));
    }
    return tokens;
  }

  static Token keyword(String text) {
    return new Token(new Wire.Word(text, false, "", ""), false, false);
  }

  String text() {
    return word.text();
  }

  boolean is(String text) {
    return word.text().equals(text);
  }

  Token afterSpace() {
    return new Token(word, true, introduced);
  }
}
