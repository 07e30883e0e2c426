package proxima.neural.torch;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.pytorch.global.torch;
import org.jspecify.annotations.Nullable;
import proxima.support.StandardFolders;

/**
 * Loads the native libraries from the installation. JavaCPP's own loader would unpack 400 MB into
 * each user's home, and load bindings to OpenBLAS that nothing here calls.
 */
public final class Libtorch {
  private static boolean isLoaded;
  private static @Nullable String failure;
  private static boolean hasCuda;
  private static String gpuObstacle =
      "the GPU libraries are not installed (opam's coq-proxima-gpu, or make install GPU=yes)";

  private Libtorch() {}

  /** Loads libtorch, which must happen before any use of its classes. Later calls are cheap. */
  public static synchronized void load() throws IOException {
    if (!isLoaded && failure == null) {
      try {
        link();
        isLoaded = true;
      } catch (LinkageError e) {
        failure = String.valueOf(e.getMessage());
      }
    }
    if (failure != null) {
      String system = System.getProperty("os.name") + " on " + System.getProperty("os.arch");
      // The build leaves the folder empty where it has nothing for the system.
      String[] files = StandardFolders.installed("libtorch").toFile().list();
      throw LoadFailure.explain(system, failure, files == null || files.length > 0);
    }
  }

  /**
   * Call this before another thread loads libtorch. Java 17 holds one lock for all native libraries
   * while JavaCPP starts, and JavaCPP then needs parts of the JDK that take it too. A thread that
   * starts one of those at the same time would deadlock (JDK-8266310).
   */
  public static void prepare() {
    try {
      linkJavaCpp();
    } catch (LinkageError e) {
      // load() meets it again, and reports it.
    }
  }

  private static void linkJavaCpp() {
    System.setProperty("org.bytedeco.javacpp.loadLibraries", "false");
    // Scopes free every tensor, and these limits would read /proc at each allocation.
    System.setProperty("org.bytedeco.javacpp.maxBytes", "0");
    System.setProperty("org.bytedeco.javacpp.maxPhysicalBytes", "0");
    System.load(
        StandardFolders.installed("libtorch")
            .resolve(System.mapLibraryName("jnijavacpp"))
            .toString());
  }

  private static void link() {
    linkJavaCpp();
    hasCuda = loadsGpuBuild();
    Path folder =
        hasCuda ? StandardFolders.installed("libtorch-gpu") : StandardFolders.installed("libtorch");
    System.load(folder.resolve(System.mapLibraryName("jnitorch")).toString());
    torch.set_num_threads(1);
    // Otherwise each method is profiled and compiled again, which takes longer than a search.
    torch.getProfilingMode().put(false);
  }

  /** A process can hold one build alone, and the GPU's also runs on the CPU. */
  private static boolean loadsGpuBuild() {
    Path cuda = StandardFolders.installed("libtorch-gpu").resolve("libtorch_cuda.so");
    if (!Files.exists(cuda)) {
      return false;
    }
    try {
      System.load(cuda.toString());
      return true;
    } catch (UnsatisfiedLinkError e) {
      String cause = String.valueOf(e.getMessage()).replace(cuda + ": ", "");
      gpuObstacle = "CUDA cannot load (" + cause + "); install CUDA 13, cuDNN 9 and NCCL";
      return false;
    }
  }

  /** Returns why no GPU can be tried, or empty if the CUDA build has loaded. */
  static synchronized Optional<String> gpuObstacle() {
    return hasCuda ? Optional.empty() : Optional.of(gpuObstacle);
  }

  /** JavaCPP turns each of libtorch's errors into a plain RuntimeException. */
  public static boolean isItsError(Throwable error) {
    return unwrapped(error).getClass() == RuntimeException.class;
  }

  private static Throwable unwrapped(Throwable error) {
    Throwable cause = error.getCause();
    return error instanceof CompletionException && cause != null ? cause : error;
  }

  /** Returns only the cause. libtorch's messages go on with a traceback, or start with one. */
  public static String reason(Throwable error) {
    String message = Objects.requireNonNullElse(unwrapped(error).getMessage(), error.toString());
    int cause = message.lastIndexOf("RuntimeError: ");
    return message.substring(Math.max(0, cause)).strip().lines().findFirst().orElse("");
  }

  /** Converts a path for libtorch. A Java string would cross as modified UTF-8. */
  public static BytePointer pathOf(Path path) {
    return new BytePointer(path.toString(), StandardCharsets.UTF_8);
  }
}
