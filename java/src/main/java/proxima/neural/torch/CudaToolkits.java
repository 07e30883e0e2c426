package proxima.neural.torch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The folders in which CUDA's toolkits keep their libraries. CUPTI has one of its own, which a
 * system's library path seldom holds.
 */
record CudaToolkits(List<Path> folders) {
  /** The loader names a library that it cannot find in this way, in any language. */
  private static final Pattern MISSING = Pattern.compile(": (lib[\\w+-]+\\.so[.0-9]*): ");

  static CudaToolkits of(Map<String, String> environment) {
    Stream<Path> named =
        Stream.of("CUDA_HOME", "CUDA_PATH").flatMap(name -> entries(environment, name));
    Stream<Path> searched =
        Stream.concat(
                entries(environment, "LD_LIBRARY_PATH"),
                entries(environment, "PATH").filter(it -> Files.exists(it.resolve("nvcc"))))
            .map(it -> it.resolve(".."));
    Stream<Path> usual =
        Stream.of("/usr/local/cuda", "/usr/local/cuda-13", "/opt/cuda").map(Path::of);
    return new CudaToolkits(
        Stream.of(named, searched, usual)
            .flatMap(roots -> roots)
            .flatMap(root -> Stream.of(root.resolve("lib64"), root.resolve("extras/CUPTI/lib64")))
            .toList());
  }

  private static Stream<Path> entries(Map<String, String> environment, String variable) {
    return Stream.of(environment.getOrDefault(variable, "").split(":", -1))
        .filter(entry -> entry.startsWith("/"))
        .map(Path::of);
  }

  /** Loads a library. Each that it needs and that the system does not find comes from a toolkit. */
  void load(Path library) {
    load(library, new HashSet<>());
  }

  private void load(Path library, Set<Path> tried) {
    while (true) {
      try {
        System.load(library.toString());
        return;
      } catch (UnsatisfiedLinkError e) {
        load(missing(e).filter(tried::add).orElseThrow(() -> e), tried);
      }
    }
  }

  private Optional<Path> missing(UnsatisfiedLinkError error) {
    return MISSING
        .matcher(String.valueOf(error.getMessage()))
        .results()
        .flatMap(name -> folders.stream().map(folder -> folder.resolve(name.group(1))))
        .filter(Files::exists)
        .findFirst();
  }
}
