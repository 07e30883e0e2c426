package proxima.support;

import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;

/** Carries the exceptions of work on files and processes from one thread to another. */
public final class Futures {
  private Futures() {}

  public static <T> T unchecked(Callable<T> work) {
    try {
      return work.call();
    } catch (Exception e) {
      throw new CompletionException(e);
    }
  }

  public static <T> T await(Future<T> work) throws IOException, InterruptedException {
    return await(work, IOException.class);
  }

  /** Waits for work that may also throw an exception of the given class. */
  public static <T, E extends Exception> T await(Future<T> work, Class<E> expected)
      throws E, IOException, InterruptedException {
    try {
      return work.get();
    } catch (ExecutionException e) {
      if (expected.isInstance(e.getCause())) {
        throw expected.cast(e.getCause());
      } else if (e.getCause() instanceof IOException failure) {
        throw failure;
      } else if (e.getCause() instanceof InterruptedException interruption) {
        throw interruption;
      }
      throw new IllegalStateException(e);
    }
  }
}
