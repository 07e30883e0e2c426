package proxima.project;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import proxima.learn.BadRequestException;
import proxima.learn.LoadPath;
import proxima.learn.Mapping;

/**
 * What {@code coqc} must know of a project. All paths are absolute.
 *
 * @param files those that it builds, under the root
 */
public record Project(Path root, List<Mapping> mappings, List<Member> files) {
  /** A source file, and its flags beside the mappings. */
  public record Member(Path path, List<String> flags) {}

  /** From the given mappings if there are any, else from dune's files, else from _CoqProject. */
  public static Project read(Path folder, List<Mapping> given, List<String> moreFlags)
      throws IOException, BadRequestException {
    Path root = folder.toAbsolutePath().normalize();
    if (!Files.isDirectory(root)) {
      throw new BadRequestException(folder + " is not a folder; give the project's folder");
    }
    Optional<Project> found =
        given.isEmpty() ? DuneFiles.read(root) : Optional.of(of(root, given, List.of()));
    if (found.isEmpty()) {
      found = CoqProjectFile.read(root);
    }
    if (found.isEmpty()) {
      throw new BadRequestException(
          root
              + " has no _CoqProject and no dune file with a coq.theory; give -R DIR NAME or -Q DIR NAME");
    }
    for (Mapping mapping : found.get().mappings) {
      LoadPath.checked(mapping);
    }
    List<Member> files = new ArrayList<>();
    for (Member file : found.get().files) {
      if (file.path.startsWith(root)) {
        List<String> flags = new ArrayList<>(file.flags);
        flags.addAll(moreFlags);
        files.add(new Member(file.path, flags));
      }
    }
    if (files.isEmpty()) {
      throw new BadRequestException(
          "the project has no .v file under " + root + "; give a folder that holds its sources");
    }
    return new Project(root, found.get().mappings, files);
  }

  /** With every source file in the mapped folders. */
  static Project of(Path root, List<Mapping> mappings, List<String> flags) throws IOException {
    SortedSet<Path> sources = new TreeSet<>();
    for (Mapping mapping : mappings) {
      if (mapping.folder().startsWith(root)) {
        sources.addAll(filesUnder(mapping.folder(), name -> name.endsWith(".v")));
      }
    }
    return new Project(root, mappings, sources.stream().map(it -> new Member(it, flags)).toList());
  }

  /** Leaves out hidden files, and the folders of dune and opam. */
  static SortedSet<Path> filesUnder(Path folder, Predicate<String> isWanted) throws IOException {
    SortedSet<Path> found = new TreeSet<>();
    Files.walkFileTree(
        folder,
        EnumSet.of(FileVisitOption.FOLLOW_LINKS),
        Integer.MAX_VALUE,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
            boolean isOwn = inner.equals(folder) || !name(inner).matches("\\..*|_build|_opam");
            return isOwn ? FileVisitResult.CONTINUE : FileVisitResult.SKIP_SUBTREE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (attributes.isRegularFile()
                && !name(file).startsWith(".")
                && isWanted.test(name(file))) {
              found.add(file);
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException loopOrRefusal) {
            return FileVisitResult.CONTINUE;
          }
        });
    return found;
  }

  private static String name(Path path) {
    return String.valueOf(path.getFileName());
  }

  public List<Path> paths() {
    return files.stream().map(Member::path).toList();
  }

  /** The logical name of a file's folder. As in Coq, the last mapping that holds it counts. */
  public String qualifier(Path file) {
    List<String> parts = new ArrayList<>();
    for (Mapping mapping : mappings) {
      if (file.startsWith(mapping.folder())) {
        parts = new ArrayList<>(List.of(mapping.name()));
        for (Path part : mapping.folder().relativize(file)) {
          parts.add(part.toString());
        }
        parts.remove(parts.size() - 1);
      }
    }
    parts.remove("");
    return String.join(".", parts);
  }
}
