package proxima.knowledge.library;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import proxima.coq.release.Release;
import proxima.support.BadRequestException;

/** Every library that Coq could load. As in Coq, a later mapping overrides an earlier one. */
public final class LoadPath {
  private static final String IDENTIFIER = "[\\p{L}_][\\p{L}\\p{N}_']*";
  private static final Pattern FOLDER = Pattern.compile(IDENTIFIER);
  private static final Pattern FILE = Pattern.compile("(" + IDENTIFIER + ")\\.vo?");
  private static final Pattern LOGICAL_NAME =
      Pattern.compile("(" + IDENTIFIER + "(\\." + IDENTIFIER + ")*)?");

  private final List<Mapping> given;
  private final Map<String, Library> byName = new TreeMap<>();
  private final Map<Path, Library> byStem = new HashMap<>();

  /**
   * @param coqLibrary what {@code coqc -where} prints
   * @param environment that in which Coq runs
   * @param given the user's {@code -R} and {@code -Q}, in order
   */
  public LoadPath(
      Release release, Path coqLibrary, Map<String, String> environment, List<Mapping> given)
      throws IOException, BadRequestException {
    this.given = List.copyOf(given);
    List<Mapping> mappings = new ArrayList<>();
    for (String folder : release.libraryFolders(environment)) {
      mappings.add(0, installed(Path.of(folder), ""));
    }
    mappings.add(0, installed(coqLibrary.resolve("user-contrib"), ""));
    mappings.add(0, installed(coqLibrary.resolve("theories"), release.corePrefix()));
    for (Mapping mapping : given) {
      mappings.add(checked(mapping));
    }
    for (Mapping mapping : mappings) {
      scan(mapping, mapping.folder(), mapping.name(), new HashSet<>());
    }
  }

  /**
   * Returns the libraries with these names or under them; without names, those in the given
   * folders.
   */
  public List<Library> select(List<String> names) throws BadRequestException {
    List<Library> selected = new ArrayList<>();
    for (String name : names) {
      if (!selected.addAll(within(name))) {
        throw unknown(name);
      }
    }
    if (names.isEmpty()) {
      selected.addAll(byName.values().stream().filter(l -> given.contains(l.mapping())).toList());
      if (selected.isEmpty()) {
        throw new BadRequestException(
            given.isEmpty()
                ? "name a library, such as Coq.Lists.List, or give a folder with -R DIR NAME"
                : "the given folders hold no .v or .vo file; give the folder that _CoqProject does");
      }
    }
    return selected;
  }

  /** Returns the libraries with this name or under it, which may be none. */
  private List<Library> within(String name) {
    List<String> prefixes = Release.synonyms(name);
    return byName.values().stream().filter(l -> prefixes.stream().anyMatch(l::isWithin)).toList();
  }

  /** Returns what a user may mean by a library's name. */
  public List<Library> named(String name) {
    return Release.synonyms(name).stream().flatMap(it -> find(it).stream()).toList();
  }

  public static boolean isIdentifier(String name) {
    return FOLDER.matcher(name).matches();
  }

  public Optional<Library> find(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  public List<String> flags() {
    return given.stream().flatMap(mapping -> mapping.flags().stream()).toList();
  }

  private BadRequestException unknown(String name) {
    List<String> near =
        Release.synonyms(name).stream()
            .map(it -> SimilarNames.of(it, byName.keySet()))
            .filter(names -> !names.isEmpty())
            .reduce((first, last) -> last)
            .orElse(List.of());
    return new BadRequestException(
        "no library is named "
            + name
            + (near.isEmpty()
                ? ". If it is not installed, give its folder with -R DIR NAME."
                : ". Did you mean " + String.join(", ", near) + "?"));
  }

  private void scan(Mapping mapping, Path folder, String qualifier, Set<Path> ancestors)
      throws IOException {
    File[] children = folder.toFile().listFiles();
    if (children == null) {
      return;
    }
    Path real = folder.toRealPath();
    if (!ancestors.add(real)) {
      return; // a symbolic link that loops
    }
    String prefix = qualifier.isEmpty() ? "" : qualifier + ".";
    for (File child : children) {
      Matcher file = FILE.matcher(child.getName());
      if (file.matches()) {
        add(new Library(prefix + file.group(1), folder.resolve(file.group(1)), mapping));
      } else if (FOLDER.matcher(child.getName()).matches()) {
        scan(mapping, child.toPath(), prefix + child.getName(), ancestors);
      }
    }
    ancestors.remove(real);
  }

  private void add(Library library) {
    Library renamed = byStem.put(library.stem(), library);
    if (renamed != null) {
      byName.remove(renamed.name(), renamed);
    }
    // Coq loads .vo files, so a bare source hides no compiled library.
    byName.merge(
        library.name(),
        library,
        (earlier, later) ->
            Files.exists(later.vo()) || !Files.exists(earlier.vo()) ? later : earlier);
  }

  private static Mapping installed(Path folder, String name) {
    return new Mapping(Mapping.Kind.INSTALLED, folder.toAbsolutePath(), name);
  }

  public static Mapping checked(Mapping mapping) throws BadRequestException {
    if (!Files.isDirectory(mapping.folder())) {
      throw new BadRequestException(
          mapping.folder() + " is not a folder; -R and -Q take a folder and then its logical name");
    }
    if (!LOGICAL_NAME.matcher(mapping.name()).matches()) {
      throw new BadRequestException(
          mapping.name() + " is not a logical name; give the one that _CoqProject does");
    }
    return mapping;
  }
}
