package proxima.app.project;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import proxima.coq.source.Source;

/** The files of a project that its build may read, and a copy of them that is kept up to date. */
final class FileTree {
  private static final Pattern LEFT_OUT = Pattern.compile("\\..*|_build|_opam|node_modules");
  private static final Pattern COMPILED = Pattern.compile("(?s)(.*)\\.(vo|vos|vok|vio|glob)");
  private static final int MOST_FILES = 200_000;

  /** A larger file is copied only if a source or the build's settings have its name. */
  private static final long MOST_COPIED_BYTES = 256 << 20;

  private static final Pattern SETTINGS =
      Pattern.compile("_(?:Coq|Rocq)Project|dune(?:[-.].*)?|.*(?:[Mm]akefile.*|\\.mk.*|\\.inc)");

  private final Path root;
  private final List<Path> folders = new ArrayList<>();
  private final Map<Path, BasicFileAttributes> files = new TreeMap<>();

  /** Leaves out what is hidden, the folders of dune, opam and npm, and {@code excluded}. */
  FileTree(Path root, Predicate<Path> excluded) throws IOException {
    this.root = root;
    Files.walkFileTree(
        root,
        EnumSet.of(FileVisitOption.FOLLOW_LINKS),
        Integer.MAX_VALUE,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            if (!folder.equals(root) && (isLeftOut(folder) || excluded.test(folder))) {
              return FileVisitResult.SKIP_SUBTREE;
            }
            folders.add(folder);
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes)
              throws IOException {
            if (attributes.isRegularFile() && !isLeftOut(file)) {
              files.put(file, attributes);
            }
            if (files.size() > MOST_FILES) {
              throw new IOException(
                  root + " holds over 200,000 files; give the project a folder of its own");
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException loopOrRefusal) {
            return FileVisitResult.CONTINUE;
          }
        });
  }

  private static boolean isLeftOut(Path path) {
    return LEFT_OUT.matcher(String.valueOf(path.getFileName())).matches();
  }

  /** Returns whether a path lies in the part of a project that is copied. */
  static boolean isCopied(Path root, Path path) {
    Path above = path;
    while (above != null && !above.equals(root) && !isLeftOut(above)) {
      above = above.getParent();
    }
    return root.equals(above);
  }

  /** Returns the files that tell make or dune how to build. */
  SortedSet<Path> settings() {
    return files(SETTINGS.asMatchPredicate());
  }

  static SortedSet<Path> sources(Path folder) throws IOException {
    return new FileTree(folder, it -> false).files(name -> name.endsWith(".v"));
  }

  SortedSet<Path> files(Predicate<String> isWanted) {
    return files.keySet().stream()
        .filter(file -> isWanted.test(String.valueOf(file.getFileName())))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /**
   * Brings a copy up to date. Compiled files are not copied. Files that only the copy has are
   * deleted, unless {@code isKept} says otherwise.
   */
  void copyTo(Path target, Predicate<Path> isKept) throws IOException {
    Files.createDirectories(target);
    for (Path copy : new FileTree(target, it -> false).files.keySet()) {
      Path original = root.resolve(target.relativize(copy));
      if (!files.containsKey(original) && !isKept.test(original)) {
        Files.delete(copy);
      }
    }
    for (Path folder : folders) {
      Files.createDirectories(target.resolve(root.relativize(folder)));
    }
    for (Path file : files.keySet()) {
      Matcher compiled = COMPILED.matcher(file.toString());
      boolean isBuilt = compiled.matches() && files.containsKey(Path.of(compiled.group(1) + ".v"));
      if (!isBuilt
          && (file.toFile().length() <= MOST_COPIED_BYTES || compiled.matches() || isNamed(file))) {
        copy(file, target.resolve(root.relativize(file)));
      }
    }
  }

  private boolean isNamed(Path file) throws IOException {
    String name = Source.encode(String.valueOf(file.getFileName()));
    for (Path text : files(SETTINGS.asMatchPredicate().or(it -> it.endsWith(".v")))) {
      if (text.equals(file)
          || (Files.isReadable(text) && Source.read(text).text().contains(name))) {
        return true;
      }
    }
    return false;
  }

  /** Does nothing if the copy has the file's date and size, or if the file cannot be read. */
  static void copy(Path file, Path copy) throws IOException {
    File from = file.toFile();
    File to = copy.toFile();
    if (!from.canRead()
        || (to.lastModified() == from.lastModified()
            && to.length() == from.length()
            && Files.isRegularFile(copy, LinkOption.NOFOLLOW_LINKS))) {
      return;
    }
    Files.createDirectories(copy.resolve("..").normalize());
    Files.deleteIfExists(copy);
    Files.copy(file, copy, StandardCopyOption.COPY_ATTRIBUTES);
    to.setWritable(true);
  }
}
