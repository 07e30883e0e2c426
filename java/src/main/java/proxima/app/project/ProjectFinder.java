package proxima.app.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import proxima.coq.source.Source;
import proxima.knowledge.library.LoadPath;
import proxima.knowledge.library.Mapping;
import proxima.support.BadRequestException;
import proxima.support.Terminal;

/**
 * Finds a project's root, and has its build tool describe it.
 *
 * @param given the user's {@code -R} and {@code -Q}, which take the place of any build tool
 * @param moreFlags for every file
 */
public record ProjectFinder(List<Mapping> given, List<String> moreFlags, Build.Tools tools) {
  private static final String DUNE_PROJECT = "dune-project";
  private static final Pattern COQ_STANZA =
      Pattern.compile("\\(\\s*(?:coq|rocq)\\.(?:theory|extraction)");

  private static final String DUNE_WORKSPACE = "dune-workspace";
  private static final Pattern REACHES_DOWN =
      Pattern.compile("\\(\\s*(?:include_subdirs|subdir)\\s");

  /**
   * Where a project is, before its build tool has been asked. It may be only some lone files.
   *
   * @param home as for a {@link Project}
   * @param nearest the nearest folder with a project's file; the root is above it only for dune
   */
  public record Place(Path root, Path home, Path nearest, List<Path> loneFiles) {
    Place(Path root, List<Path> loneFiles) {
      this(root, root, root, loneFiles);
    }
  }

  /** Returns the nearest folder at or above this one that has a project's file. */
  public Place around(Path start) throws IOException, BadRequestException {
    Path folder = start.toAbsolutePath().normalize();
    if (!Files.isDirectory(folder)) {
      throw new BadRequestException(
          start + " is not a folder; give the project's folder, or a .v file");
    }
    Optional<Place> place =
        given.isEmpty() ? placeAbove(folder) : Optional.of(new Place(folder, List.of()));
    if (place.isEmpty()) {
      throw new BadRequestException(
          folder
              + " has no _CoqProject, _RocqProject or dune-project, nor has a folder above it; give -R DIR NAME or -Q DIR NAME");
    }
    return place.get();
  }

  /**
   * Finds the project of these sources. Their paths are absolute, and they are taken to be of one
   * project.
   */
  public Place around(List<Path> files) throws IOException, BadRequestException {
    Path folder = files.get(0).resolve("..").normalize();
    if (!given.isEmpty()) {
      return around(Path.of(""));
    }
    return placeAbove(folder).orElse(new Place(folder, files));
  }

  /** dune's root is the outermost workspace, or without one the outermost project. */
  private Optional<Place> placeAbove(Path folder) throws IOException {
    List<Path> workspaces = having(DUNE_WORKSPACE, folder);
    List<Path> projects = having(DUNE_PROJECT, folder);
    Optional<Path> found =
        upFrom(folder)
            .filter(
                it ->
                    projectFile(it).isPresent() || projects.contains(it) || workspaces.contains(it))
            .findFirst();
    if (found.isEmpty()) {
      return Optional.empty();
    }
    Path nearest = found.get();
    List<Path> roots = workspaces.isEmpty() ? projects : workspaces;
    Path root = roots.isEmpty() ? nearest : roots.get(roots.size() - 1);
    boolean hasProjectFile = projectFile(nearest).isPresent();
    if (root.equals(nearest) || (hasProjectFile && !isForDune(nearest, root))) {
      return Optional.of(new Place(nearest, List.of()));
    }
    // A workspace joins the projects under it, while a project inside another stays one of its own.
    Path home = (hasProjectFile && !projects.isEmpty() ? projects : roots).get(0);
    return Optional.of(new Place(root, home.startsWith(root) ? home : root, nearest, List.of()));
  }

  private static Stream<Path> upFrom(Path folder) {
    return Stream.iterate(folder, Objects::nonNull, Path::getParent);
  }

  /** Returns the folders at or above this one that have the file, from the nearest. */
  private static List<Path> having(String file, Path folder) {
    return upFrom(folder).filter(it -> Files.exists(it.resolve(file))).toList();
  }

  /** Returns whether a stanza for Coq stands in or below this folder, or reaches down to it. */
  private static boolean isForDune(Path folder, Path root) throws IOException {
    for (Path above : having("dune", folder)) {
      Path file = above.resolve("dune");
      if (above.startsWith(root) && holds(file, COQ_STANZA) && holds(file, REACHES_DOWN)) {
        return true;
      }
    }
    return hasCoqStanza(new FileTree(folder, it -> false));
  }

  private static boolean holds(Path file, Pattern pattern) throws IOException {
    return Files.isRegularFile(file) && pattern.matcher(Source.read(file).text()).find();
  }

  private Optional<String> projectFile(Path folder) {
    return tools.coqc().release().projectFiles().stream()
        .filter(it -> Files.exists(folder.resolve(it)))
        .findFirst();
  }

  /** Asks the project's build tool how it is compiled. The tool may write to {@code scratch}. */
  public Project read(Place place, Path scratch)
      throws IOException, InterruptedException, BadRequestException {
    Path root = place.nearest;
    Optional<Project> outer = root.equals(place.root) ? Optional.empty() : askAbove(place, scratch);
    if (outer.isPresent()) {
      return outer.get();
    }
    Project project;
    if (!place.loneFiles.isEmpty()) {
      project = Project.ofLoneFiles(root, place.loneFiles);
    } else if (given.isEmpty()) {
      FileTree tree = tree(root, scratch);
      project = ask(copied(tree, root, scratch), tree);
    } else {
      for (Mapping mapping : given) {
        LoadPath.checked(mapping);
      }
      project = Project.of(root, CoqFlags.of(given));
    }
    if (project.members().isEmpty() && project.missing().isEmpty()) {
      throw new BadRequestException(
          "the project has no .v file to compile under "
              + root
              + "; give a folder that holds its sources");
    }
    return project.with(root, moreFlags);
  }

  /**
   * Returns nothing if the outer project does not build the nearest one, which is then taken alone.
   */
  private Optional<Project> askAbove(Place place, Path scratch) throws InterruptedException {
    try {
      Project project = DuneReader.read(copied(tree(place.root, scratch), place.root, scratch));
      return Optional.of(project.with(place.home, moreFlags))
          .filter(it -> it.paths().stream().anyMatch(file -> file.startsWith(place.nearest)));
    } catch (BadRequestException | IOException e) {
      Terminal.say(
          "Warning: " + e.getMessage() + "\nGoing by " + place.nearest + " alone instead.");
      return Optional.empty();
    }
  }

  private static FileTree tree(Path root, Path scratch) throws IOException {
    return new FileTree(root, scratch.resolve("..").normalize()::equals);
  }

  private BuildToolRunner copied(FileTree tree, Path root, Path scratch) throws IOException {
    BuildToolRunner buildTool = new BuildToolRunner(root, scratch.toRealPath(), tools);
    tree.copyTo(buildTool.copy(), it -> false);
    return buildTool;
  }

  /**
   * A dune project often has a _CoqProject for editors, and another may have dune for OCaml alone.
   */
  private Project ask(BuildToolRunner buildTool, FileTree tree)
      throws IOException, InterruptedException, BadRequestException {
    Optional<String> projectFile = projectFile(buildTool.root());
    if (projectFile.isEmpty()) {
      return DuneReader.read(buildTool);
    }
    if (Files.exists(buildTool.root().resolve(DUNE_PROJECT)) && hasCoqStanza(tree)) {
      try {
        return DuneReader.read(buildTool);
      } catch (BadRequestException | IOException e) {
        Terminal.say(
            "Warning: " + e.getMessage() + "\nGoing by " + projectFile.get() + " instead.");
      }
    }
    return MakefileReader.read(buildTool, projectFile.get());
  }

  private static boolean hasCoqStanza(FileTree tree) throws IOException {
    for (Path file : tree.files(name -> name.matches("dune(\\..*)?|.*\\.inc"))) {
      if (holds(file, COQ_STANZA)) {
        return true;
      }
    }
    return false;
  }
}
