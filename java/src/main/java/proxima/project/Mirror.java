package proxima.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import proxima.learn.Mapping;
import proxima.source.Source;
import proxima.store.Draft;

/** A copy of a project's sources, to build in. Files go by their paths in the project. */
public final class Mirror {
  private static final Pattern EXTRA = Pattern.compile("Extra\\s++Dependency\\s++\"([^\"]++)\"");

  private final Project project;
  private final Path folder;
  private final Build.Tools tools;
  private final Map<Path, List<String>> flags = new HashMap<>();
  private final Map<Path, Source> originals;
  private final Map<Path, List<Path>> needs;
  private final Dependencies dependencies;

  public Mirror(Project project, Path folder, Build.Tools tools)
      throws IOException, InterruptedException {
    this(project, folder, tools, new HashMap<>(), new HashMap<>());
  }

  /** Another copy of the sources as they were, even if the user has edited them since. */
  public Mirror twin(Path otherFolder) throws IOException, InterruptedException {
    return new Mirror(project, otherFolder, tools, originals, needs);
  }

  private Mirror(
      Project project,
      Path folder,
      Build.Tools tools,
      Map<Path, Source> originals,
      Map<Path, List<Path>> needs)
      throws IOException, InterruptedException {
    this.project = project;
    this.folder = folder;
    this.tools = tools;
    this.originals = originals;
    this.needs = needs;
    for (Project.Member file : project.files()) {
      flags.put(file.path(), file.flags());
      remember(file.path());
    }
    for (Mapping mapping : project.mappings()) {
      if (mapping.folder().startsWith(project.root())) {
        copyUnlisted(mapping.folder());
      }
    }
    for (var original : originals.entrySet()) {
      put(original.getKey(), original.getValue());
    }
    copyExtraDependencies();
    removeStale();
    dependencies = new Dependencies(tools.coqc(), tools.wholeEnvironment(), mappings());
  }

  private void remember(Path source) throws IOException {
    if (!has(source)) {
      originals.put(source, Source.read(source));
    }
  }

  /** The project may load a source that it does not list, or a library that has none. */
  private void copyUnlisted(Path mapped) throws IOException {
    Files.createDirectories(copyOf(mapped));
    for (Path file : Project.filesUnder(mapped, name -> name.matches(".*\\.vo?"))) {
      if (file.toString().endsWith(".v")) {
        remember(file);
      } else if (!Files.exists(sourceOf(file))) {
        write(copyOf(file), Files.readAllBytes(file));
      }
    }
  }

  /** Coq looks for one in the folder of a logical name, which may be any of the project's. */
  private void copyExtraDependencies() throws IOException {
    Set<String> names = new HashSet<>();
    for (Source source : originals.values()) {
      EXTRA.matcher(source.text()).results().forEach(it -> names.add(Source.decode(it.group(1))));
    }
    for (String name : names) {
      String last = name.substring(name.lastIndexOf('/') + 1);
      for (Path file : Project.filesUnder(project.root(), last::equals)) {
        if (!has(file)) {
          write(copyOf(file), Files.readAllBytes(file));
        }
      }
    }
  }

  static Path sourceOf(Path file) {
    return Path.of(file.toString().replaceFirst("\\.vo$", ".v"));
  }

  private void removeStale() throws IOException {
    for (Path copy : Project.filesUnder(folder, name -> name.matches(".*\\.vo?"))) {
      Path file = originalOf(copy);
      if (!has(sourceOf(file)) && !Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
        Files.delete(copy);
      }
    }
  }

  public Path folder() {
    return folder;
  }

  /** As it was when the mirror was made. */
  public Source original(Path file) {
    return originals.getOrDefault(file, new Source(""));
  }

  boolean has(Path source) {
    return originals.containsKey(source);
  }

  /** The new text must need the same files as the old. */
  public void put(Path file, Source source) throws IOException {
    write(copyOf(file), source.bytes());
  }

  /** What is unchanged keeps its date. */
  private static void write(Path copy, byte[] content) throws IOException {
    if (!Files.exists(copy) || !Arrays.equals(Files.readAllBytes(copy), content)) {
      Draft.write(copy, content);
    }
  }

  /** What lies outside the project is used where it is. */
  public Path copyOf(Path file) {
    return file.startsWith(project.root()) && !file.startsWith(folder)
        ? folder.resolve(project.root().relativize(file))
        : file;
  }

  private Path originalOf(Path copy) {
    return copy.startsWith(folder) ? project.root().resolve(folder.relativize(copy)) : copy;
  }

  public List<Mapping> mappings() {
    return project.mappings().stream()
        .map(mapping -> new Mapping(mapping.kind(), copyOf(mapping.folder()), mapping.name()))
        .toList();
  }

  public List<String> flags(Path file) {
    List<String> all = new ArrayList<>();
    mappings().forEach(mapping -> all.addAll(mapping.flags()));
    all.addAll(flags.getOrDefault(file, project.files().get(0).flags()));
    return all;
  }

  List<Path> needs(Path file) throws IOException, InterruptedException {
    List<Path> needed = needs.get(file);
    if (needed == null) {
      needed = dependencies.of(copyOf(file)).stream().map(this::originalOf).toList();
      needs.put(file, needed);
    }
    return needed;
  }

  String inUsersTerms(String message) {
    return message.replace(folder.toString(), project.root().toString());
  }
}
