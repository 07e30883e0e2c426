package proxima.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A project in the folder {@code p} of a shell's home, whose files are under the name {@code P}.
 */
final class ScratchProject {
  final Shell shell;
  final Path root;

  ScratchProject(Path home) throws IOException {
    shell = new Shell(home);
    root = home.resolve("p");
    write("_CoqProject", "-R . P\n");
  }

  Path write(String file, String text) throws IOException {
    return shell.write("p/" + file, text);
  }

  String read(String file) throws IOException {
    return Files.readString(root.resolve(file));
  }

  /** Runs a line of the shell in the project, where {@code proxima} is the one under test. */
  Shell.Result run(String line) throws IOException, InterruptedException {
    return shell.run(
        "sh", "-c", "proxima() { \"$0\" \"$@\"; }; umask 022; cd p && " + line, Shell.PROXIMA);
  }

  /** Compiles these files in plain Coq, in this order. */
  Shell.Result build(String files) throws IOException, InterruptedException {
    return run("for file in " + files + "; do \"$COQ\" c -q -R . P $file || exit; done").exits(0);
  }
}
