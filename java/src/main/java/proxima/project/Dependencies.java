package proxima.project;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import proxima.learn.Mapping;
import proxima.toolchain.Coqc;
import proxima.toolchain.Running;

/** Asks {@code coqdep} which files a source needs, installed ones included. */
final class Dependencies {
  private static final Pattern PATH = Pattern.compile("(?:\\\\.|\\S)++");

  private final Coqc coqc;
  private final Map<String, String> environment;
  private final List<String> command = new ArrayList<>();

  Dependencies(Coqc coqc, Map<String, String> environment, List<Mapping> mappings)
      throws IOException, InterruptedException {
    this.coqc = coqc;
    this.environment = environment;
    Path library = coqc.libraryFolder();
    command.addAll(coqc.release().dependencyScanner());
    command.addAll(List.of("-boot", "-dyndep", "no"));
    command.addAll(
        List.of("-R", library.resolve("theories").toString(), coqc.release().corePrefix()));
    command.addAll(List.of("-Q", library.resolve("user-contrib").toString(), ""));
    for (String folder : coqc.release().libraryFolders(environment)) {
      command.addAll(List.of("-Q", folder, ""));
    }
    mappings.forEach(mapping -> command.addAll(mapping.flags()));
  }

  /** The libraries, sources and data that it loads. None if it is malformed: coqc will say how. */
  List<Path> of(Path source) throws IOException, InterruptedException {
    List<String> whole = new ArrayList<>(command);
    whole.add(source.toString());
    Path folder = source.resolve("..").normalize();
    List<Path> needed = new ArrayList<>();
    try (Running coqdep = coqc.start(whole, folder, environment)) {
      for (String line = coqdep.nextLine(); line != null; line = coqdep.nextLine()) {
        int colon = line.indexOf(".required_vo: ");
        if (colon >= 0) {
          PATH.matcher(line.substring(line.indexOf(' ', colon)))
              .results()
              .map(word -> word.group().replaceAll("\\\\(.)", "$1").replace("$$", "$"))
              .forEach(word -> needed.add(folder.resolve(word).normalize()));
        }
      }
    }
    needed.remove(source);
    return needed;
  }
}
