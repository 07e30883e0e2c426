package proxima.neural.torch;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * An installed PyTorch, whose libtorch can take the place of Proxima's own.
 *
 * @param folder holds its native libraries
 */
record PyTorch(Path folder) {
  static final String VARIABLE = "PROXIMA_LIBTORCH";
  static final String CPU_LIBRARY = "libtorch_cpu.so";

  private static final String CURE =
      "set " + VARIABLE + " to the folder torch/ of PyTorch 2.10 or 2.11";
  private static final Pattern UNDEFINED = Pattern.compile("undefined symbol: ([^\\s,]+)");
  private static final int MOST_NAMES = 5;

  /**
   * PyTorch 2.11 lacks these symbols, which our bindings to 2.10 name. Only distributed training,
   * futures and a switch for sparse tensors call them, and Proxima uses none of those.
   */
  private static final List<String> NEVER_CALLED =
      List.of(
          "_ZN3c1013MessageLoggerC1EPKciib",
          "_ZN4c10d7ReducerC1E",
          "_ZN2at7Context30setCheckSparseTensorInvariantsEb",
          "_ZNK2at7Context27checkSparseTensorInvariantsEv");

  private record Answer(boolean isSuccess, String text) {}

  /** The path is that of the package {@code torch}, or of the folder {@code lib} in it. */
  static PyTorch at(String path) throws IOException {
    Path given = Path.of(path).toAbsolutePath();
    for (Path folder : List.of(given, given.resolve("lib"))) {
      if (Files.exists(folder.resolve(CPU_LIBRARY))) {
        return new PyTorch(folder);
      }
    }
    throw new IOException(
        "there is no %s in %s or its lib/; %s".formatted(CPU_LIBRARY, given, CURE));
  }

  /** Returns the one that {@code python3} would import. */
  static PyTorch ofPython() throws IOException {
    // Python also searches the current folder, where any torch/ could stand.
    ProcessBuilder python =
        new ProcessBuilder(
                "/usr/bin/env",
                "python3",
                "-c",
                "import importlib.util as u; print(*u.find_spec('torch').submodule_search_locations)")
            .directory(Path.of("/").toFile());
    Answer answer = ask(python);
    if (!answer.isSuccess) {
      throw new IOException(
          "the trainer needs PyTorch, and no python3 on the PATH has it; activate its environment, or "
              + CURE);
    }
    return at(answer.text.strip());
  }

  /**
   * Refuses a libtorch that lacks a symbol of the bindings. Java binds each symbol at its first
   * call, where a missing one would end the process.
   */
  void checkProvides(Path bindings) throws IOException {
    ProcessBuilder ldd =
        new ProcessBuilder("ldd", "-r", bindings.toString())
            .directory(folder.toFile())
            .redirectErrorStream(true);
    // The folder's own name may hold a colon, which would split it.
    ldd.environment().merge("LD_LIBRARY_PATH", ".", (others, here) -> here + ":" + others);
    ldd.environment().put("LC_ALL", "C");
    Answer answer = ask(ldd);
    List<String> missing =
        answer
            .text
            .lines()
            .filter(line -> line.endsWith("(" + bindings + ")"))
            .flatMap(line -> UNDEFINED.matcher(line).results())
            .map(match -> match.group(1))
            .filter(symbol -> NEVER_CALLED.stream().noneMatch(symbol::startsWith))
            .sorted()
            .toList();
    if (!missing.isEmpty()) {
      String more =
          missing.size() > MOST_NAMES ? " and " + (missing.size() - MOST_NAMES) + " more" : "";
      throw new IOException(
          "the libtorch in %s lacks %s%s, which Proxima needs; %s"
              .formatted(
                  folder,
                  String.join(", ", missing.subList(0, Math.min(missing.size(), MOST_NAMES))),
                  more,
                  CURE));
    }
    if (!answer.isSuccess) {
      throw new IOException(
          "ldd cannot check the libtorch in %s (%s); %s"
              .formatted(folder, answer.text.strip(), CURE));
    }
  }

  /**
   * Returns the parts of NVRTC that pip has put beside it. CUDA opens them by name in the middle of
   * a run, and they do not say where the others are, so PyTorch too loads them first.
   */
  List<Path> runtimeCompiler() throws IOException {
    Path nvidia = folder.resolve("../../nvidia");
    if (!Files.isDirectory(nvidia)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(nvidia, 3)) {
      return files
          .filter(file -> file.getFileName().toString().matches("libnvrtc(-builtins)?\\.so[.0-9]+"))
          .toList();
    }
  }

  private static Answer ask(ProcessBuilder command) throws IOException {
    Process process = command.redirectError(ProcessBuilder.Redirect.DISCARD).start();
    try {
      String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      return new Answer(process.waitFor() == 0, text);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the search for PyTorch was interrupted");
    } finally {
      process.destroy();
    }
  }
}
