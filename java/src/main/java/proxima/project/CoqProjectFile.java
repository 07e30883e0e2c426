package proxima.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import proxima.learn.BadRequestException;
import proxima.learn.Mapping;
import proxima.source.Source;

/** Reads {@code _CoqProject}. */
final class CoqProjectFile {
  private static final Pattern WORD = Pattern.compile("#[^\\n]*|\"([^\"]*)\"|([^\\s#]+)");
  private static final Pattern FLAG = Pattern.compile("'([^']*)'|(\\S+)");

  private final Path file;
  private final Path root;
  private final Deque<String> words;
  private final List<Mapping> mappings = new ArrayList<>();
  private final List<String> flags = new ArrayList<>();
  private final Set<Path> sources = new LinkedHashSet<>();

  private CoqProjectFile(Path root, Path file) throws IOException {
    this.root = root;
    this.file = file;
    String text = Source.decode(Source.read(file).text()).replace("\uFEFF", "");
    words = new ArrayDeque<>(split(WORD, text));
  }

  static Optional<Project> read(Path root) throws IOException, BadRequestException {
    Path file = root.resolve("_CoqProject");
    return Files.exists(file)
        ? Optional.of(new CoqProjectFile(root, file).project())
        : Optional.empty();
  }

  private static List<String> split(Pattern pattern, String text) {
    return pattern
        .matcher(text)
        .results()
        .filter(word -> word.group(1) != null || word.group(2) != null)
        .map(word -> word.group(1) != null ? word.group(1) : word.group(2))
        .toList();
  }

  private Project project() throws IOException, BadRequestException {
    while (!words.isEmpty()) {
      take(words.remove());
    }
    if (mappings.isEmpty()) {
      mappings.add(new Mapping(Mapping.Kind.RECURSIVE, root, "Top"));
    }
    return sources.isEmpty()
        ? Project.of(root, mappings, flags)
        : new Project(
            root, mappings, sources.stream().map(it -> new Project.Member(it, flags)).toList());
  }

  private void take(String word) throws IOException, BadRequestException {
    switch (word) {
      case "-R", "-Q" -> {
        Mapping.Kind kind = word.equals("-R") ? Mapping.Kind.RECURSIVE : Mapping.Kind.QUALIFIED;
        mappings.add(new Mapping(kind, path(after(word)), after(word)));
      }
      case "-I" -> flags.addAll(List.of(word, path(after(word)).toString()));
      case "-arg" -> flags.addAll(split(FLAG, after(word)));
      case "=", "-o", "-docroot", "-install", "-native-compiler", "-generate-meta-for-package" ->
          after(word);
      default -> {
        if (word.endsWith(".v")) {
          sources.add(path(word));
        } else if (!word.isEmpty() && !"=".equals(words.peek()) && Files.isDirectory(path(word))) {
          sources.addAll(Project.filesUnder(path(word), name -> name.endsWith(".v")));
        }
      }
    }
  }

  private String after(String option) throws BadRequestException {
    if (words.isEmpty()) {
      throw new BadRequestException(file + " ends in the middle of " + option + "; complete it");
    }
    return words.remove();
  }

  private Path path(String relative) throws BadRequestException {
    if (relative.indexOf('\0') >= 0) {
      throw new BadRequestException(file + " is not text in UTF-8; save it as that");
    }
    return root.resolve(relative).normalize();
  }
}
