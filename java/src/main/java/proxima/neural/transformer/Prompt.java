package proxima.neural.transformer;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;

/** Turns a printed goal into the tokens that the transformer continues with a tactic. */
public final class Prompt {
  /**
   * A hypothesis may take this share of the room, so that one long one does not hide the others.
   */
  private static final int HYPOTHESIS_SHARE = 3;

  /** A line is cut to this many characters for each token that could be kept of it. */
  private static final int CHARACTERS_PER_TOKEN = 16;

  private Prompt() {}

  /**
   * Returns at most {@code most} tokens, of which the last is {@link Tokenizer#START}. The
   * conclusion is kept first, and then the hypotheses from the newest. Each line keeps its start.
   */
  public static int[] of(List<String> goal, Tokenizer tokenizer, int most) {
    IntArrayList tokens = IntArrayList.of(Tokenizer.START);
    for (int i = goal.size() - 1; i >= 0 && (tokens.size() == 1 || tokens.size() + 1 < most); i--) {
      boolean isConclusion = i == goal.size() - 1;
      int room =
          isConclusion ? most - 1 : Math.min(most - tokens.size() - 1, most / HYPOTHESIS_SHARE);
      String text = goal.get(i);
      IntArrayList line =
          tokenizer.encode(text.substring(0, Math.min(text.length(), room * CHARACTERS_PER_TOKEN)));
      line.size(Math.min(line.size(), room));
      if (!isConclusion) {
        line.add(Tokenizer.FIRST_BYTE + '\n');
      }
      tokens.addAll(0, line);
    }
    return tokens.toIntArray();
  }
}
