package proxima.cli;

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

/** A user's shell in an empty folder, with its own cache and without {@code proxima env}. */
final class Shell {
  static final Path PREFIX = Path.of(System.getProperty("proxima.prefix"));
  static final String PROXIMA = PREFIX.resolve("bin/proxima").toString();

  private final Path home;
  private final Map<String, String> variables = new HashMap<>();

  record Result(int exitCode, String output) {
    Result exits(int expected) {
      assertEquals(expected, exitCode, output);
      assertFalse(output.contains("\tat "), output);
      return this;
    }

    Result says(String... phrases) {
      for (String phrase : phrases) {
        assertTrue(output.contains(phrase), "no \"" + phrase + "\" in:\n" + output);
      }
      return this;
    }
  }

  Shell(Path home) throws IOException {
    this.home = home;
    set("XDG_CACHE_HOME", home.resolve("cache").toString());
    set("TMPDIR", Files.createDirectory(home.resolve("tmp dir")).toString());
  }

  void set(String variable, String value) {
    variables.put(variable, value);
  }

  Path write(String file, String content) throws IOException {
    Path path = home.resolve(file);
    Files.createDirectories(path.getParent());
    return Files.writeString(path, content);
  }

  Path script(String file, String body) throws IOException {
    Path script = write(file, "#!/bin/sh\n" + body + "\n");
    assertTrue(script.toFile().setExecutable(true));
    return script;
  }

  Result proxima(String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(PROXIMA));
    command.addAll(List.of(arguments));
    return run(command.toArray(String[]::new));
  }

  Result run(String... command) throws IOException, InterruptedException {
    return await(start(command));
  }

  Process start(String... command) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(home.toFile())
            .redirectErrorStream(true)
            .redirectOutput(home.resolve("output").toFile());
    builder.environment().keySet().removeAll(List.of("COQPATH", "OCAMLPATH"));
    builder.environment().putAll(variables);
    return builder.start();
  }

  Result await(Process process) throws IOException, InterruptedException {
    try {
      assertTrue(process.waitFor(5, TimeUnit.MINUTES), "the command hangs");
      return new Result(process.exitValue(), Files.readString(home.resolve("output")));
    } finally {
      process.destroy();
    }
  }
}
