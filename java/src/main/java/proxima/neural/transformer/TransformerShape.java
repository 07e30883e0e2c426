package proxima.neural.transformer;

/**
 * The size of a transformer.
 *
 * @param goalTokens how much of a goal it reads
 * @param tacticTokens the most that it writes, counting the token that ends a tactic
 */
public record TransformerShape(int layers, int width, int goalTokens, int tacticTokens) {
  /** The paper uses the smallest GPT-2, whose context has 1,024 tokens. */
  public static final TransformerShape PAPER = new TransformerShape(12, 768, 896, 128);

  public static final TransformerShape DEFAULT = new TransformerShape(2, 128, 112, 32);

  private static final int WIDEST = 2048;
  private static final int MOST_LAYERS = 48;
  private static final int MOST_TOKENS = 4096;

  public TransformerShape {
    if (width < 32 || width > WIDEST || width % 32 != 0) {
      throw new IllegalArgumentException(
          "the width is " + width + "; choose a multiple of 32 up to " + WIDEST);
    }
    if (layers < 1 || layers > MOST_LAYERS) {
      throw new IllegalArgumentException(
          "there are " + layers + " layers; choose 1 to " + MOST_LAYERS);
    }
    if (Math.min(goalTokens, tacticTokens) < 2
        || Math.max(goalTokens, tacticTokens) > MOST_TOKENS) {
      throw new IllegalArgumentException(
          "a goal and a tactic must have 2 to " + MOST_TOKENS + " tokens");
    }
  }

  /** GPT-2's heads are 64 wide. A narrow model would have too few of those, so its are 32 wide. */
  public int heads() {
    return width / (width >= 512 && width % 64 == 0 ? 64 : 32);
  }

  public String describe() {
    return "layers="
        + layers
        + " width="
        + width
        + " goal-tokens="
        + goalTokens
        + " tactic-tokens="
        + tacticTokens;
  }
}
