package proxima.app.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import proxima.knowledge.library.LoadPath;
import proxima.knowledge.library.Mapping;

/**
 * The arguments of {@code coqc} before the source. The folders after {@code -Q}, {@code -R} and
 * {@code -I} are absolute.
 */
public record CoqFlags(List<String> words) {
  /**
   * These flags have a folder as their first argument. The number is how many arguments they have.
   */
  private static final Map<String, Integer> WITH_FOLDER = Map.of("-Q", 2, "-R", 2, "-I", 1);

  static CoqFlags of(List<Mapping> mappings) {
    return new CoqFlags(mappings.stream().flatMap(it -> it.flags().stream()).toList());
  }

  CoqFlags plus(List<String> more) {
    return new CoqFlags(Stream.concat(words.stream(), more.stream()).toList());
  }

  /** Returns the flags with each folder moved. */
  CoqFlags relocated(UnaryOperator<Path> move) {
    List<String> moved = new ArrayList<>(words);
    for (int at : placesOfFolders()) {
      moved.set(at, move.apply(Path.of(words.get(at))).toString());
    }
    return new CoqFlags(moved);
  }

  private List<Integer> placesOfFolders() {
    List<Integer> places = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      int arity = WITH_FOLDER.getOrDefault(words.get(i), 0);
      if (arity > 0 && i + arity < words.size()) {
        places.add(i + 1);
      }
      i += arity;
    }
    return places;
  }

  public List<Mapping> mappings() {
    List<Mapping> mappings = new ArrayList<>();
    for (int at : placesOfFolders()) {
      if (!words.get(at - 1).equals("-I")) {
        var kind = words.get(at - 1).equals("-R") ? Mapping.Kind.RECURSIVE : Mapping.Kind.QUALIFIED;
        mappings.add(new Mapping(kind, Path.of(words.get(at)), words.get(at + 1)));
      }
    }
    return mappings;
  }

  /**
   * Returns the flags without the mappings, and without {@code -boot}, under which Coq would need
   * them all.
   */
  public List<String> others() {
    List<String> others = new ArrayList<>(words);
    List<Integer> places = placesOfFolders();
    Collections.reverse(places);
    places.stream()
        .filter(at -> !words.get(at - 1).equals("-I"))
        .forEach(at -> others.subList(at - 1, at + 2).clear());
    others.remove("-boot");
    return others;
  }

  /**
   * Returns the logical name of a file's folder. As in Coq, the last mapping that reaches it
   * counts, and none reaches through a folder whose name is no identifier.
   */
  public String qualifier(Path file) {
    Path folder = file.resolve("..").normalize();
    String qualifier = "";
    for (Mapping mapping : mappings()) {
      if (folder.startsWith(mapping.folder())) {
        List<String> parts = new ArrayList<>();
        mapping.folder().relativize(folder).forEach(part -> parts.add(part.toString()));
        parts.remove("");
        if (parts.stream().allMatch(LoadPath::isIdentifier)) {
          parts.add(0, mapping.name());
          parts.remove("");
          qualifier = String.join(".", parts);
        }
      }
    }
    return qualifier;
  }
}
