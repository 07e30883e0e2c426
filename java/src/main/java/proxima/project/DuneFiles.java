package proxima.project;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import proxima.learn.BadRequestException;
import proxima.learn.Mapping;
import proxima.source.Source;

/** Reads the {@code coq.theory} stanzas of a project's {@code dune} files. */
final class DuneFiles {
  private static final Pattern TOKEN =
      Pattern.compile(";[^\\n]*|[()]|\"(?:[^\"\\\\]++|\\\\.)*+\"|[^\\s();\"]+", Pattern.DOTALL);
  private static final int DEEPEST = 100;

  /** An atom, or with an empty atom a list. */
  private record Form(String atom, List<Form> items) {
    /** What follows the name in the first item that starts with it. */
    Optional<Form> field(String name) {
      return items.stream()
          .filter(item -> !item.items.isEmpty() && item.items.get(0).atom.equals(name))
          .findFirst()
          .map(item -> new Form("", item.items.subList(1, item.items.size())));
    }

    List<String> atoms() {
      return atom.isEmpty()
          ? items.stream().flatMap(item -> item.atoms().stream()).toList()
          : List.of(atom);
    }

    List<String> atoms(String field, String... otherwise) {
      return field(field).map(Form::atoms).orElse(List.of(otherwise));
    }
  }

  private DuneFiles() {}

  static Optional<Project> read(Path root) throws IOException, BadRequestException {
    List<Mapping> mappings = new ArrayList<>();
    List<Project.Member> files = new ArrayList<>();
    for (Path file : Project.filesUnder(root, "dune"::equals)) {
      String text = Source.decode(Source.read(file).text());
      Form stanzas = text.contains("coq.theory") ? parse(file, text) : new Form("", List.of());
      Optional<Form> theory = stanzas.field("coq.theory");
      if (theory.isPresent()) {
        Path folder = file.resolve("..").normalize();
        List<String> name = theory.get().atoms("name");
        if (name.size() != 1) {
          throw new BadRequestException(file + " has a coq.theory without a name; give it one");
        }
        mappings.add(new Mapping(Mapping.Kind.RECURSIVE, folder, name.get(0)));
        boolean isDeep = stanzas.atoms("include_subdirs").contains("qualified");
        files.addAll(members(folder, theory.get(), isDeep));
      }
    }
    return mappings.isEmpty() ? Optional.empty() : Optional.of(new Project(root, mappings, files));
  }

  private static List<Project.Member> members(Path folder, Form theory, boolean isDeep)
      throws IOException {
    List<String> flags = new ArrayList<>(theory.atoms("flags"));
    flags.remove(":standard");
    List<String> modules = theory.atoms("modules", ":standard");
    int minus = modules.contains("\\") ? modules.indexOf("\\") : modules.size();
    List<Project.Member> members = new ArrayList<>();
    for (Path source : Project.filesUnder(folder, name -> name.endsWith(".v"))) {
      Path relative = folder.relativize(source);
      String module = relative.toString().replaceFirst("\\.v$", "").replace('/', '.');
      List<String> named = modules.subList(0, minus);
      if ((isDeep || relative.getNameCount() == 1)
          && (named.contains(":standard") || named.contains(module))
          && !modules.subList(minus, modules.size()).contains(module)) {
        members.add(new Project.Member(source, flags));
      }
    }
    return members;
  }

  private static Form parse(Path file, String text) throws BadRequestException {
    Deque<Form> open = new ArrayDeque<>(List.of(new Form("", new ArrayList<>())));
    boolean isSound = true;
    for (Matcher token = TOKEN.matcher(text); isSound && token.find(); ) {
      String word = token.group();
      if (word.equals("(")) {
        Form list = new Form("", new ArrayList<>());
        open.element().items.add(list);
        open.push(list);
      } else if (word.equals(")")) {
        open.pop();
      } else if (!word.startsWith(";")) {
        open.element().items.add(new Form(word.replaceAll("^\"|\"$", ""), List.of()));
      }
      isSound = !open.isEmpty() && open.size() <= DEEPEST;
    }
    if (open.size() != 1) {
      throw new BadRequestException(
          file + " has parentheses that do not match, or nest over 100 deep; repair it");
    }
    return open.element();
  }
}
