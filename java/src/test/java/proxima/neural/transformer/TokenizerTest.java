package proxima.neural.transformer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;

class TokenizerTest {
  private static final List<String> TEXTS =
      List.of(
          "rewrite (app_nil_r l); auto",
          "apply app_nil_r, H",
          "H : l ++ [] = l",
          "|- forall l, app l nil = l");
  private static final Tokenizer TOKENIZER =
      BytePairLearner.learn(Stream.of(TEXTS, TEXTS).flatMap(List::stream), 400);

  @Property(seed = "1", tries = 300)
  void anyTextComesBack(@ForAll String text) {
    assertEquals(text, TOKENIZER.decode(TOKENIZER.encode(text)));
  }

  @Property(seed = "2", tries = 2000)
  void soDoesAnySpacingAroundBrackets(
      @ForAll @StringLength(max = 12) @Chars({' ', '(', ')', '[', ';', '\n', 'l', '_', '∀'})
          String text) {
    String withEmoji = text + "😀" + text;
    assertEquals(withEmoji, TOKENIZER.decode(TOKENIZER.encode(withEmoji)));
  }

  @Example
  void commonWordsBecomeTokensThatAreTheSameWhereverTheyStand() {
    IntArrayList name = TOKENIZER.encode("app_nil_r");
    assertEquals(3, name.size());
    assertEquals(name, TOKENIZER.encode("(app_nil_r)").subList(1, 4));
    assertEquals(name, Tokenizer.parse(TOKENIZER.write()).encode("app_nil_r"));
  }

  private static String prompt(int most, String... lines) {
    int[] tokens = Prompt.of(List.of(lines), TOKENIZER, most);
    assertTrue(tokens.length <= most);
    assertEquals(Tokenizer.START, tokens[tokens.length - 1]);
    return TOKENIZER.decode(IntArrayList.wrap(tokens));
  }

  @Example
  void aLongGoalLosesItsOldestHypothesesAndKeepsItsConclusion() {
    assertEquals(
        "H : l\n H : nil\n |- app l nil = l",
        prompt(15, "H : app", "H : l", "H : nil", "|- app l nil = l"));
    assertEquals("H : l l l\n |- l", prompt(15, "H :" + " l".repeat(5000), "|- l"));
    assertEquals("|- app l", prompt(4, "H : l", "|- app l nil = l"));
  }
}
