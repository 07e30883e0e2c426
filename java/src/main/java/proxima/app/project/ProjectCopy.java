package proxima.app.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import proxima.coq.source.Source;
import proxima.coq.source.SourceProof;
import proxima.coq.source.SourceProofs;
import proxima.knowledge.library.Mapping;
import proxima.support.AtomicFile;

/**
 * A copy of a project to build in. Its methods take the paths that files have in the user's folder.
 * A file's copy lies at its whole path under the copy's folder, so that {@code ..} stays inside.
 */
public final class ProjectCopy {
  /** This is what a {@link Build} keeps beside a source. */
  private static final Pattern BUILT =
      Pattern.compile("(?s)(.*\\.v)(o|\\.built|\\.failed|\\.sentences)");

  private static final int LONGEST_PATH = 255;

  private final Project project;
  private final Path base;
  private final Build.Tools tools;
  private final Map<Path, Project.Member> members = new LinkedHashMap<>();
  private final Map<Path, Source> originals;
  private final Map<Path, Source> replaced = new HashMap<>();
  private final Map<Path, List<Path>> needs;

  public ProjectCopy(Project project, Path folder, Build.Tools tools) throws IOException {
    this(project, folder, tools, new ConcurrentHashMap<>(), new HashMap<>());
  }

  /**
   * Makes another copy, with what these sources read as it was, even if the user has edited it
   * since.
   */
  public ProjectCopy twin(Path otherFolder, Collection<Path> sources)
      throws IOException, InterruptedException {
    ProjectCopy twin = new ProjectCopy(project, otherFolder, tools, originals, needs);
    for (Path input : inputs(sources)) {
      if (!originals.containsKey(input) && isEdited(input)) {
        FileTree.copy(inside(input), twin.inside(input));
      }
    }
    return twin;
  }

  private ProjectCopy(
      Project project,
      Path folder,
      Build.Tools tools,
      Map<Path, Source> originals,
      Map<Path, List<Path>> needs)
      throws IOException {
    this.project = project;
    this.base = Files.createDirectories(folder).toRealPath();
    this.tools = tools;
    this.originals = originals;
    this.needs = needs;
    Path workspace = folder.resolve("..").normalize();
    new FileTree(project.root(), it -> it.equals(workspace) || !project.hasSubfolders())
        .copyTo(inside(project.root()), this::isBuilt);
    for (var generated : project.generated().entrySet()) {
      FileTree.copy(generated.getValue(), inside(generated.getKey()));
    }
    for (Project.Member member : project.members()) {
      members.put(member.path(), member);
      remember(member.path());
    }
    for (var original : originals.entrySet()) {
      put(original.getKey(), original.getValue());
      copyMentioned(original.getKey());
    }
  }

  private boolean isBuilt(Path file) {
    Matcher built = BUILT.matcher(file.toString());
    return project.generated().containsKey(file)
        || (built.matches() && has(Path.of(built.group(1))));
  }

  /** Keeps a source as it is now, for {@link #original}. */
  void remember(Path source) throws IOException {
    if (!originals.containsKey(source)) {
      originals.put(source, Source.read(project.generated().getOrDefault(source, source)));
      put(source, original(source));
    }
  }

  /** A source may read or write beside the project, as in {@code Extraction "../src/a.ml"}. */
  private void copyMentioned(Path source) throws IOException {
    for (Path path : mentioned(source)) {
      Path folder = Files.isDirectory(path) ? path : path.resolve("..").normalize();
      if (!FileTree.isCopied(project.root(), path)
          && Files.isDirectory(folder)
          && !path.startsWith(base)) {
        Files.createDirectories(inside(folder));
        if (Files.isRegularFile(path)) {
          FileTree.copy(path, inside(path));
        }
      }
    }
  }

  /** Returns the paths that its strings would be, as {@code Load} and the like read them. */
  private List<Path> mentioned(Path source) {
    Path folder = member(source).folder();
    return original(source).strings().stream()
        .filter(it -> it.length() < LONGEST_PATH && it.matches("[^/\\p{Cntrl}]\\P{Cntrl}*"))
        .distinct()
        .flatMap(it -> Stream.of(it, it + ".v"))
        .map(it -> folder.resolve(it).normalize())
        .toList();
  }

  /** Returns the sources that a {@code Load} in it may read. coqdep misses some of them. */
  public List<Path> loadedBy(Path source) {
    return mentioned(source).stream()
        .filter(it -> it.toString().endsWith(".v") && Files.isRegularFile(it))
        .toList();
  }

  static Path sourceOf(Path file) {
    return Path.of(file.toString().replaceFirst("\\.vo$", ".v"));
  }

  public Project project() {
    return project;
  }

  /** Returns a source as it was when it was first needed. */
  public Source original(Path file) {
    return originals.getOrDefault(file, new Source(""));
  }

  /** Returns whether it is a source that can be compiled here. */
  public boolean has(Path source) {
    return project.generated().containsKey(source)
        || (FileTree.isCopied(project.root(), source) && Files.isRegularFile(source));
  }

  boolean isListed(Path source) {
    return members.containsKey(source);
  }

  /**
   * Replaces the text of a file's copy. The new text must need the same files as the old. An
   * unchanged file keeps its date.
   */
  public void put(Path file, Source source) throws IOException {
    Path copy = copyOf(file);
    if (!Files.exists(copy) || !Arrays.equals(Files.readAllBytes(copy), source.bytes())) {
      AtomicFile.write(copy, source.bytes());
    }
  }

  /** Makes this text the file's {@link #original}, in this copy and its twins. */
  public void replace(Path file, Source source) throws IOException {
    replaced.putIfAbsent(file, original(file));
    originals.put(file, source);
    put(file, source);
  }

  private Path inside(Path file) {
    return Path.of(base.toString(), file.toString());
  }

  /**
   * Returns the path of a file's copy. What is not copied, such as a library outside the project,
   * is used where it is.
   */
  public Path copyOf(Path file) {
    return FileTree.isCopied(project.root(), file) && !file.startsWith(base) ? inside(file) : file;
  }

  private Path originalOf(Path copy) {
    return copy.startsWith(base) ? Path.of("/").resolve(base.relativize(copy)) : copy;
  }

  /** A source that is needed and not listed is compiled like the first that is. */
  private Project.Member member(Path file) {
    return members.getOrDefault(file, project.members().get(0));
  }

  /** Returns the working folder from which a file is compiled. */
  public Path folder(Path file) {
    return copyOf(member(file).folder());
  }

  public CoqFlags flags(Path file) {
    CoqFlags own = member(file).flags();
    CoqFlags moved = own.relocated(this::copyOf);
    // A mapping of a folder above the root would not reach the copy.
    for (Mapping above : own.mappings()) {
      if (project.root().startsWith(above.folder()) && !project.root().equals(above.folder())) {
        String name = CoqFlags.of(List.of(above)).qualifier(project.root().resolve("File.v"));
        moved = moved.plus(new Mapping(above.kind(), copyOf(project.root()), name).flags());
      }
    }
    return moved;
  }

  /** Returns the logical name of a file's folder. */
  public String qualifier(Path file) {
    return member(file).flags().qualifier(file);
  }

  /**
   * Returns the files that a source needs. A malformed source needs none, and coqc will report its
   * fault.
   */
  List<Path> needs(Path file) throws IOException, InterruptedException {
    if (!needs.containsKey(file)) {
      Stream<Path> alike =
          members.keySet().stream()
              .filter(
                  it -> !needs.containsKey(it) && member(it).flags().equals(member(file).flags()));
      List<Path> batch =
          Stream.concat(Stream.of(file), alike)
              .distinct()
              .limit(Dependencies.MOST_AT_ONCE)
              .toList();
      if (!scan(batch) && batch.size() > 1) {
        scan(List.of(file));
      }
      needs.putIfAbsent(file, List.of());
    }
    return needs.getOrDefault(file, List.of());
  }

  /** Asks coqdep about several files, and returns whether it has answered for the first. */
  private boolean scan(List<Path> files) throws IOException, InterruptedException {
    Path first = files.get(0);
    new Dependencies(tools)
        .of(files.stream().map(this::copyOf).toList(), folder(first), flags(first).mappings())
        .forEach(
            (copy, needed) ->
                needs.put(originalOf(copy), needed.stream().map(this::originalOf).toList()));
    return needs.containsKey(first);
  }

  /** Returns the listed files that need one of these, directly or not. */
  public List<Path> dependants(Collection<Path> files) throws IOException, InterruptedException {
    Set<Path> reached = new LinkedHashSet<>(files);
    for (int before = 0; before < reached.size(); ) {
      before = reached.size();
      for (Path member : members.keySet()) {
        if (needs(member).stream().map(ProjectCopy::sourceOf).anyMatch(reached::contains)) {
          reached.add(member);
        }
      }
    }
    return reached.stream().filter(it -> !files.contains(it)).toList();
  }

  /** Returns these sources and every file that compiling them reads, directly or not. */
  public Set<Path> inputs(Collection<Path> sources) throws IOException, InterruptedException {
    Set<Path> reached = new LinkedHashSet<>(sources);
    for (Deque<Path> next = new ArrayDeque<>(sources); !next.isEmpty(); ) {
      Path file = next.remove();
      if (originals.containsKey(file)) {
        Stream.concat(
                needs(file).stream()
                    .map(it -> originals.containsKey(sourceOf(it)) ? sourceOf(it) : it),
                loadedBy(file).stream())
            .filter(reached::add)
            .forEach(next::add);
      }
    }
    return reached;
  }

  /** Returns the files that tell make or dune how the project is built. */
  public Set<Path> settings() throws IOException {
    return new FileTree(project.root(), it -> !project.hasSubfolders()).settings();
  }

  /** Returns whether the user has changed or deleted a file since it was copied. */
  public boolean isEdited(Path file) throws IOException {
    if (project.generated().containsKey(file) || !Files.isRegularFile(inside(file))) {
      return false;
    }
    Source before = replaced.get(file);
    return !Files.isRegularFile(file)
        || (before == null
            ? Files.mismatch(file, inside(file)) >= 0
            : !Source.read(file).equals(before));
  }

  /** Returns where the plugin lists the sentences of a file as it is compiled here. */
  Path sentencesFile(Path file) {
    return Path.of(copyOf(file) + ".sentences");
  }

  /** Returns the proofs of a file that a {@link Build} with the plugin has compiled. */
  public List<SourceProof> proofs(Path file) throws IOException {
    return SourceProofs.in(original(file), SourceProofs.sentencesIn(sentencesFile(file)));
  }

  /** Replaces the paths of the copies in a message with the user's own. */
  public String inUsersTerms(String message) {
    return message.replace(base.toString(), "");
  }
}
