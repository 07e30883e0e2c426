package proxima.neural.torch;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.pytorch.global.torch;
import org.jspecify.annotations.Nullable;
import proxima.support.StandardFolders;

/**
 * Loads the native libraries from the installation. JavaCPP's own loader would unpack 400 MB into
 * each user's home, and load bindings to OpenBLAS that nothing here calls.
 */
public final class Libtorch {
  private static final String CUDA_LIBRARY = "libtorch_cuda.so";
  private static final Pattern OUT_OF_MEMORY =
      Pattern.compile("out of memory|can't allocate memory|bad_alloc|_ALLOC(ATION)?_FAILED");

  private static boolean isLoaded;

  /** A second attempt could mix two builds in one process, so the first failure stands. */
  private static @Nullable Supplier<IOException> failure;

  private static @Nullable String gpuObstacle;

  private Libtorch() {}

  /** Loads libtorch, which must happen before any use of its classes. Later calls are cheap. */
  public static synchronized void load() throws IOException {
    if (!isLoaded && failure == null) {
      try {
        link();
        isLoaded = true;
      } catch (IOException e) {
        failure = () -> new IOException(e.getMessage(), e);
      } catch (LinkageError e) {
        String system = System.getProperty("os.name") + " on " + System.getProperty("os.arch");
        // The build leaves the folder empty where it has nothing for the system.
        String[] files = StandardFolders.installed("libtorch").toFile().list();
        failure =
            () ->
                LoadFailure.explain(
                    system, String.valueOf(e.getMessage()), files == null || files.length > 0);
      }
    }
    if (failure != null) {
      throw failure.get();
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

  /** A process can hold one build alone. Each build for a GPU also runs on the CPU. */
  private static void link() throws IOException {
    linkJavaCpp();
    String bindingsName = System.mapLibraryName("jnitorch");
    Path bindings = StandardFolders.installed("libtorch").resolve(bindingsName);
    Path gpuBuild = StandardFolders.installed("libtorch-gpu");
    String chosen = System.getenv().getOrDefault(PyTorch.VARIABLE, "");
    if (!chosen.isEmpty()) {
      linkPyTorch(PyTorch.at(chosen), bindings);
    } else if (StandardFolders.isTrainer()) {
      linkPyTorch(PyTorch.ofPython(), bindings);
    } else if (!Files.exists(gpuBuild.resolve(CUDA_LIBRARY))) {
      gpuObstacle =
          "the GPU libraries are not installed (set %s to a PyTorch's folder, or use opam's coq-proxima-gpu or make install GPU=yes)"
              .formatted(PyTorch.VARIABLE);
    } else if (linksCuda(gpuBuild, "install CUDA 13, cuDNN 9 and NCCL, or set CUDA_HOME")) {
      bindings = gpuBuild.resolve(bindingsName);
    }
    System.load(bindings.toString());
    torch.set_num_threads(1);
    // Otherwise each method is profiled and compiled again, which takes longer than a search.
    torch.getProfilingMode().put(false);
  }

  /** The bindings then take these libraries, which have the same names as those beside them. */
  private static void linkPyTorch(PyTorch pytorch, Path bindings) throws IOException {
    pytorch.checkProvides(bindings);
    Path library = pytorch.folder().resolve(PyTorch.CPU_LIBRARY);
    try {
      CudaToolkits.of(System.getenv()).load(library);
      for (Path part : pytorch.runtimeCompiler()) {
        System.load(part.toString());
      }
    } catch (UnsatisfiedLinkError e) {
      throw new IOException(
          "PyTorch cannot load (%s); install it again, or set %s to another"
              .formatted(e.getMessage(), PyTorch.VARIABLE),
          e);
    }
    if (Files.exists(pytorch.folder().resolve(CUDA_LIBRARY))) {
      linksCuda(pytorch.folder(), "install that PyTorch again, with NVIDIA's libraries");
    } else {
      gpuObstacle = "the PyTorch in " + pytorch.folder() + " is built without CUDA";
    }
  }

  private static boolean linksCuda(Path folder, String cure) {
    Path cuda = folder.resolve(CUDA_LIBRARY);
    try {
      CudaToolkits.of(System.getenv()).load(cuda);
      return true;
    } catch (UnsatisfiedLinkError e) {
      String cause = String.valueOf(e.getMessage()).replace(cuda + ": ", "");
      gpuObstacle = "CUDA cannot load (" + cause + "); " + cure;
      return false;
    }
  }

  /** Returns why no GPU can be tried, or empty if the CUDA build has loaded. */
  static synchronized Optional<String> gpuObstacle() {
    return Optional.ofNullable(gpuObstacle);
  }

  /** Returns whether one of libtorch's errors is a lack of memory, there or in a part of CUDA. */
  public static boolean isOutOfMemory(Throwable error) {
    return OUT_OF_MEMORY.matcher(reason(error)).find();
  }

  public static boolean isJavaOutOfMemory(Throwable error) {
    return unwrapped(error) instanceof OutOfMemoryError;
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
