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
 * @param copy of the root
 */
record BuildToolRunner(Path root, Path copy, Build.Tools tools) {
  /** An outer make would pass on its own options and variables. */
  private static final Map<String, String> ISOLATING =
      Map.of("MAKEFLAGS", "", "MFLAGS", "", "DUNE_CACHE", "disabled");

  Coqc.Answer ask(List<String> command) throws IOException, InterruptedException {
    Map<String, String> environment = new HashMap<>(tools.environment());
    environment.putAll(ISOLATING);
    return tools.coqc().ask(command, copy, environment, tools.limit());
  }

  /** Returns the user's path for one that the tool gives from its root. */
  Path original(Path given) {
    return root.resolve(given.startsWith(copy) ? copy.relativize(given) : given).normalize();
  }

  Path copyOf(Path original) {
    return copy.resolve(root.relativize(original));
  }

  /** Returns what the tool complained of, in the user's paths. */
  String errorOf(Coqc.Answer answer) {
    return answer.result().ending() == Coqc.Ending.TIMED_OUT
        ? tools.tooSlow()
        : answer.result().output().replace(copy.toString(), root.toString());
  }
}
