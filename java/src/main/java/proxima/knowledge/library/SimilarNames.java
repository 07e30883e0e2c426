package proxima.knowledge.library;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Guesses what a misspelt or partial library name meant. */
final class SimilarNames {
  private static final int MAX_GUESSES = 5;
  private static final int LETTERS_PER_EDIT = 4;
  private static final int MAX_EDITS = 3;

  private SimilarNames() {}

  /** Returns the nearest among the libraries and their prefixes, if any is near. */
  static List<String> of(String name, Collection<String> libraries) {
    Set<String> candidates = new TreeSet<>(libraries);
    for (String library : libraries) {
      for (int dot = library.indexOf('.'); dot >= 0; dot = library.indexOf('.', dot + 1)) {
        candidates.add(library.substring(0, dot));
      }
    }
    int allowed = Math.min(MAX_EDITS, name.length() / LETTERS_PER_EDIT);
    TreeMap<Integer, List<String>> byDistance = new TreeMap<>();
    for (String candidate : candidates) {
      int distance = distance(name.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
      if (distance <= allowed) {
        byDistance.computeIfAbsent(distance, unused -> new ArrayList<>()).add(candidate);
      }
    }
    return byDistance.isEmpty()
        ? List.of()
        : byDistance.firstEntry().getValue().stream().limit(MAX_GUESSES).toList();
  }

  /** Returns the edit distance, where leaving out the candidate's first parts is free. */
  private static int distance(String name, String candidate) {
    int whole = LevenshteinDistance.getDefaultInstance().apply(name, candidate);
    int dot = candidate.indexOf('.');
    return dot < 0 ? whole : Math.min(whole, distance(name, candidate.substring(dot + 1)));
  }
}
