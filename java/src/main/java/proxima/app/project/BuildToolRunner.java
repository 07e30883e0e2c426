package proxima.app.project;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import proxima.coq.toolchain.Coqc;

/**
 * Runs a project's build tool in a copy of the project, since even a question makes the tool write
 * files.
 *
 * @param base under which each file's copy lies at its whole path, so that {@code ..} stays inside
 */
record BuildToolRunner(Path root, Path base, Build.Tools tools) {
  /** An outer make would pass on its own options and variables. */
  private static final Map<String, String> ISOLATING =
      Map.of("MAKEFLAGS", "", "MFLAGS", "", "DUNE_CACHE", "disabled");

  /** Returns the copy of the root. */
  Path copy() {
    return copyOf(root);
  }

  Coqc.Answer ask(List<String> command) throws IOException, InterruptedException {
    Map<String, String> environment = new HashMap<>(tools.environment());
    environment.putAll(ISOLATING);
    return tools.coqc().ask(command, copy(), environment, tools.limit());
  }

  /** Returns the user's path for one that the tool gives from its root. */
  Path original(Path given) {
    return (given.startsWith(base)
            ? Path.of("/").resolve(base.relativize(given))
            : root.resolve(given))
        .normalize();
  }

  Path copyOf(Path original) {
    return Path.of(base.toString(), original.toString());
  }

  /** Returns what the tool complained of, in the user's paths. */
  String errorOf(Coqc.Answer answer) {
    return answer.result().ending() == Coqc.Ending.TIMED_OUT
        ? tools.tooSlow()
        : answer.result().output().replace(base.toString(), "");
  }
}
