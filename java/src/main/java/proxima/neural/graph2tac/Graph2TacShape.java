package proxima.neural.graph2tac;

import java.util.Locale;

/**
 * The shape of a network.
 *
 * @param isFocused whether it is told which part of a graph is the conclusion; the paper's is not
 * @param knowsProximity whether it is told where each definition stands; the paper's is not
 * @param knowsHabits whether it is told the {@link FileHabits}; the paper's is not
 */
public record Graph2TacShape(
    Variant variant,
    int width,
    int hops,
    boolean isFocused,
    boolean knowsProximity,
    boolean knowsHabits) {
  public static final int MOST_VERTICES = 1024;
  private static final int WIDEST = 1024;
  private static final int MOST_HOPS = 32;

  /** The paper's three models. */
  public enum Variant {
    ANON,
    /** The definition task also reads the definition's name. */
    NAMED,
    /** There is no definition task. */
    NODEF;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public Graph2TacShape {
    if (width < 4 || width > WIDEST || width % 4 != 0) {
      throw new IllegalArgumentException(
          "the width is " + width + "; choose a multiple of 4 up to " + WIDEST);
    }
    if (hops < 1 || hops > MOST_HOPS) {
      throw new IllegalArgumentException("there are " + hops + " hops; choose 1 to " + MOST_HOPS);
    }
  }

  public Graph2TacShape withHabits() {
    return new Graph2TacShape(variant, width, hops, isFocused, knowsProximity, true);
  }

  public boolean hasDefinitionTask() {
    return variant != Variant.NODEF;
  }
}
