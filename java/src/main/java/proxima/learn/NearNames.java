package proxima.learn;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Guesses what a misspelt or partial library name meant. */
final class NearNames {
  private static final int MAX_GUESSES = 5;
  private static final int LETTERS_PER_EDIT = 4;
  private static final int MAX_EDITS = 3;

  private NearNames() {}

  /** The nearest among the libraries and their prefixes, if any is near. */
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

  /** Levenshtein's distance, except that leaving out the candidate's first parts is free. */
  private static int distance(String name, String candidate) {
    int[] row = new int[candidate.length() + 1];
    for (int j = 1; j < row.length; j++) {
      row[j] = candidate.charAt(j - 1) == '.' ? 0 : row[j - 1] + 1;
    }
    for (int i = 0; i < name.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j < row.length; j++) {
        int replace = diagonal + (name.charAt(i) == candidate.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[candidate.length()];
  }
}
