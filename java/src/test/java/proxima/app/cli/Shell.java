package proxima.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import proxima.coq.release.Release;

/** A user's shell in an empty folder, with its own cache and without {@code proxima env}. */
public final class Shell {
  public static final Path PREFIX = Path.of(System.getProperty("proxima.prefix"));
  public static final String PROXIMA = PREFIX.resolve("bin/proxima").toString();

  public static final Release RELEASE = Release.onPath();

  /** Runs a tool of whichever release is on the PATH, as in {@code COQ c File.v}. */
  public static final String COQ = Path.of("coq-plugin/compat/coq").toAbsolutePath().toString();

  /** What a Coq that was built by hand needs, without any installation of Proxima. */
  public static final String OCAMLPATH =
      String.join(
          ":",
          Stream.of(System.getenv().getOrDefault("OCAMLPATH", "").split(":", -1))
              .filter(folder -> !Files.exists(Path.of(folder, "coq-proxima")))
              .toList());

  private final Path home;
  private final Map<String, String> variables = new HashMap<>();

  public record Result(int exitCode, String output) {
    public Result exits(int expected) {
      assertEquals(expected, exitCode, output);
      assertFalse(output.contains("\tat "), output);
      return this;
    }

    public Result says(String... phrases) {
      for (String phrase : phrases) {
        assertTrue(output.contains(phrase), "no \"" + phrase + "\" in:\n" + output);
      }
      return this;
    }
  }

  public Shell(Path home) throws IOException {
    this.home = home;
    set("XDG_CACHE_HOME", home.resolve("cache").toString());
    set("XDG_CONFIG_HOME", home.resolve("config").toString());
    set("COQ", COQ);
    set("OCAMLPATH", OCAMLPATH);
    set("TMPDIR", Files.createDirectory(home.resolve("tmp dir")).toString());
  }

  public void set(String variable, String value) {
    variables.put(variable, value);
  }

  public Path write(String file, String content) throws IOException {
    Path path = home.resolve(file);
    Files.createDirectories(path.getParent());
    return Files.writeString(path, content);
  }

  public Path script(String file, String body) throws IOException {
    Path script = write(file, "#!/bin/sh\n" + body + "\n");
    assertTrue(script.toFile().setExecutable(true));
    return script;
  }

  public Result proxima(String... arguments) throws IOException, InterruptedException {
    return run(Path.of(PROXIMA), arguments);
  }

  public Result run(Path program, String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(program.toString()));
    command.addAll(List.of(arguments));
    return run(command.toArray(String[]::new));
  }

  public Result run(String... command) throws IOException, InterruptedException {
    return await(start(command));
  }

  public Process start(String... command) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(home.toFile())
            .redirectErrorStream(true)
            .redirectOutput(home.resolve("output").toFile());
    builder.environment().keySet().removeAll(List.of("COQPATH", "ROCQPATH", "PROXIMA_TOKEN"));
    builder.environment().keySet().removeIf(it -> it.startsWith("PROXIMA_LLM_"));
    builder.environment().putAll(variables);
    return builder.start();
  }

  /** What the last command has printed so far. */
  public String output() throws IOException {
    return new String(Files.readAllBytes(home.resolve("output")), UTF_8);
  }

  public Result await(Process process) throws IOException, InterruptedException {
    try {
      assertTrue(process.waitFor(5, TimeUnit.MINUTES), "the command hangs");
      return new Result(process.exitValue(), output());
    } finally {
      process.destroy();
    }
  }
}
