package proxima.neural.torch;

import java.util.function.Supplier;
import org.bytedeco.javacpp.Pointer;
import org.bytedeco.javacpp.PointerScope;
import org.bytedeco.pytorch.NoGradGuard;

/** Frees all the native objects that some work makes, as the garbage collector cannot see them. */
@SuppressWarnings("try") // A scope works by being open.
public final class TensorScopes {
  private TensorScopes() {}

  public static void run(Runnable work) {
    try (PointerScope scope = new PointerScope()) {
      work.run();
    }
  }

  public static <T> T get(Supplier<T> work) {
    try (PointerScope scope = new PointerScope()) {
      return work.get();
    }
  }

  /**
   * Predicts with parameters that are being trained. Otherwise libtorch would record a graph, in
   * which a tensor that is changed in place can hold on to itself, and is never freed.
   */
  public static <T> T withoutGradients(Supplier<T> work) {
    try (NoGradGuard guard = new NoGradGuard()) {
      return work.get();
    }
  }

  /** Frees all that the work makes except its result, which the caller must close. */
  public static <T extends Pointer> T keep(Supplier<T> work) {
    return get(
        () -> {
          T result = work.get();
          result.retainReference();
          return result;
        });
  }
}
