package proxima.app.project;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import proxima.coq.release.Release;
import proxima.coq.source.Source;
import proxima.knowledge.library.Mapping;

/** Asks {@code coqdep} which files sources need, installed ones included. */
record Dependencies(Build.Tools tools) {
  private static final Pattern PATH = Pattern.compile("(?:\\\\.|\\S)++");
  private static final String TARGETS_END = ".required_vo: ";

  /**
   * Each call of coqdep scans the whole load path, so sources go in batches. A command's length
   * limits those.
   */
  static final int MOST_AT_ONCE = 500;

  /**
   * Returns the libraries, sources and data that each loads. A malformed source is left out, and
   * may take those after it along.
   */
  Map<Path, List<Path>> of(List<Path> sources, Path folder, List<Mapping> mappings)
      throws IOException, InterruptedException {
    Release release = tools.coqc().release();
    Path library = tools.coqLibrary();
    List<String> command = new ArrayList<>(release.dependencyScanner());
    command.addAll(List.of("-boot", "-dyndep", "no"));
    command.addAll(List.of("-R", library.resolve("theories").toString(), release.corePrefix()));
    command.addAll(List.of("-Q", library.resolve("user-contrib").toString(), ""));
    release
        .libraryFolders(tools.wholeEnvironment())
        .forEach(it -> command.addAll(List.of("-Q", it, "")));
    mappings.forEach(mapping -> command.addAll(mapping.flags()));
    sources.forEach(source -> command.add(source.toString()));
    String output = tools.coqc().ask(command, folder, tools.environment(), tools.limit()).output();
    Map<Path, List<Path>> needs = new HashMap<>();
    for (String line : Source.decode(output).split("\n", -1)) {
      int colon = line.indexOf(TARGETS_END);
      if (colon >= 0) {
        Path source = ProjectCopy.sourceOf(paths(line, folder).get(0));
        List<Path> needed =
            new ArrayList<>(paths(line.substring(colon + TARGETS_END.length()), folder));
        needed.remove(source);
        needs.put(source, needed);
      }
    }
    return needs;
  }

  private static List<Path> paths(String words, Path folder) {
    return PATH.matcher(words)
        .results()
        .map(word -> word.group().replaceAll("\\\\(.)", "$1").replace("$$", "$"))
        .map(word -> folder.resolve(word).normalize())
        .toList();
  }
}
