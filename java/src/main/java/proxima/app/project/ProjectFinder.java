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

  /** Where a project is, before its build tool has been asked. It may be only some lone files. */
  public record Place(Path root, List<Path> loneFiles) {}

  /** Returns the nearest folder at or above this one that has a project's file. */
  public Place around(Path start) throws BadRequestException {
    Path folder = start.toAbsolutePath().normalize();
    if (!Files.isDirectory(folder)) {
      throw new BadRequestException(
          start + " is not a folder; give the project's folder, or a .v file");
    }
    Optional<Path> root = given.isEmpty() ? rootAbove(folder) : Optional.of(folder);
    if (root.isEmpty()) {
      throw new BadRequestException(
          folder
              + " has no _CoqProject, _RocqProject or dune-project, nor has a folder above it; give -R DIR NAME or -Q DIR NAME");
    }
    return new Place(root.get(), List.of());
  }

  /**
   * Finds the project of these sources. Their paths are absolute, and they are taken to be of one
   * project.
   */
  public Place around(List<Path> files) throws BadRequestException {
    Path folder = files.get(0).resolve("..").normalize();
    if (!given.isEmpty()) {
      return around(Path.of(""));
    }
    return rootAbove(folder)
        .map(root -> new Place(root, List.of()))
        .orElse(new Place(folder, files));
  }

  /** A workspace of dune joins the projects under it. */
  private Optional<Path> rootAbove(Path folder) {
    List<Path> above = Stream.iterate(folder, Objects::nonNull, Path::getParent).toList();
    Optional<Path> workspace =
        above.stream().filter(it -> Files.exists(it.resolve("dune-workspace"))).findFirst();
    return above.stream()
        .filter(it -> projectFile(it).isPresent() || Files.exists(it.resolve(DUNE_PROJECT)))
        .findFirst()
        .map(
            root ->
                projectFile(root).isEmpty()
                    ? workspace.filter(root::startsWith).orElse(root)
                    : root)
        .or(() -> workspace);
  }

  private Optional<String> projectFile(Path folder) {
    return tools.coqc().release().projectFiles().stream()
        .filter(it -> Files.exists(folder.resolve(it)))
        .findFirst();
  }

  /** Asks the project's build tool how it is compiled. The tool may write to {@code scratch}. */
  public Project read(Place place, Path scratch)
      throws IOException, InterruptedException, BadRequestException {
    Path root = place.root;
    Project project;
    if (!place.loneFiles.isEmpty()) {
      project = Project.ofLoneFiles(root, place.loneFiles);
    } else if (given.isEmpty()) {
      FileTree tree = new FileTree(root, scratch.resolve("..").normalize()::equals);
      Files.createDirectories(scratch);
      BuildToolRunner buildTool = new BuildToolRunner(root, scratch.toRealPath(), tools);
      tree.copyTo(buildTool.copy(), it -> false);
      project = ask(buildTool, tree);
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
    return project.withFlags(moreFlags);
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
      if (COQ_STANZA.matcher(Source.read(file).text()).find()) {
        return true;
      }
    }
    return false;
  }
}
