package proxima.neural.torch;

import java.util.Locale;
import java.util.function.DoubleSupplier;
import org.bytedeco.pytorch.global.torch;

/**
 * Chooses whether a GPU multiplies matrices in TF32. That has ten bits of mantissa, and lets the
 * tensor cores do the work.
 */
public final class Precision {
  /** TF32 may change a loss by this share of it. */
  private static final double TOLERANCE = 0.005;

  private Precision() {}

  /** Computes a loss both ways, turns TF32 on if the two agree, and returns what it found. */
  public static String choose(DoubleSupplier loss) {
    allowTf32(false);
    double full = loss.getAsDouble();
    allowTf32(true);
    double fast = loss.getAsDouble();
    boolean agree = Math.abs(fast - full) <= TOLERANCE * Math.abs(full);
    allowTf32(agree);
    return String.format(
        Locale.ROOT,
        "TF32 is %s, as a batch's loss is %.4f with it and %.4f without.",
        agree ? "on" : "off",
        fast,
        full);
  }

  public static boolean isTf32() {
    return torch.globalContext().allowTF32CuBLAS();
  }

  private static void allowTf32(boolean isAllowed) {
    torch.globalContext().setAllowTF32CuBLAS(isAllowed);
  }
}
