package proxima.app.project;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import proxima.knowledge.library.Mapping;
import proxima.support.Terminal;

/**
 * What {@code coqc} must know of a project. Paths are absolute, and are those of the user's folder.
 *
 * @param home the part of the root that the user has asked for, which messages give paths from
 * @param members the files that its build compiles, under the root
 * @param generated for each file that the build makes and needs, where it has been made
 * @param missing the files that the build tool names and cannot compile, with the reason
 * @param buildFolder where the user's own build puts what it makes of the root's files
 * @param hasSubfolders false for files that belong to no project, whose folder may hold anything
 */
public record Project(
    Path root,
    Path home,
    List<Member> members,
    Map<Path, Path> generated,
    Map<Path, String> missing,
    Path buildFolder,
    boolean hasSubfolders) {
  /** A source file, and the working folder from which it is compiled. */
  public record Member(Path path, Path folder, CoqFlags flags) {}

  /** Makes a project of every source file in the mapped folders. */
  static Project of(Path root, CoqFlags flags) throws IOException {
    SortedSet<Path> sources = new TreeSet<>();
    for (Mapping mapping : flags.mappings()) {
      if (mapping.folder().startsWith(root) && FileTree.isCopied(root, mapping.folder())) {
        sources.addAll(FileTree.sources(mapping.folder()));
      }
    }
    List<Member> members = sources.stream().map(it -> new Member(it, root, flags)).toList();
    return new Project(root, root, members, Map.of(), Map.of(), root, true);
  }

  /** Makes a project of files that {@code coqc} compiles without flags, from their folder. */
  static Project ofLoneFiles(Path folder, List<Path> files) {
    CoqFlags flags = CoqFlags.of(List.of(new Mapping(Mapping.Kind.QUALIFIED, folder, "")));
    List<Member> members = files.stream().map(it -> new Member(it, folder, flags)).toList();
    return new Project(folder, folder, members, Map.of(), Map.of(), folder, false);
  }

  Project with(Path ownHome, List<String> moreFlags) {
    List<Member> all =
        members.stream()
            .map(it -> new Member(it.path, it.folder, it.flags.plus(moreFlags)))
            .toList();
    Map<Path, String> ownMissing = new LinkedHashMap<>(missing);
    ownMissing.keySet().removeIf(it -> it.startsWith(root) && !it.startsWith(ownHome));
    return new Project(root, ownHome, all, generated, ownMissing, buildFolder, hasSubfolders);
  }

  /** Returns the members under its home. */
  public List<Path> paths() {
    return members.stream().map(Member::path).filter(it -> it.startsWith(home)).toList();
  }

  /** Says what is wrong with each file, and returns whether anything is. */
  public boolean reportFaults(Map<Path, String> faults) {
    faults.forEach((file, fault) -> Terminal.say(home.relativize(file) + ": " + fault));
    return !faults.isEmpty();
  }

  /** Returns every source under its home, whether it is compiled or not. */
  public SortedSet<Path> sources() throws IOException {
    return new FileTree(home, folder -> !hasSubfolders).files(name -> name.endsWith(".v"));
  }
}
