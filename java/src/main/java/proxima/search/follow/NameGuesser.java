package proxima.search.follow;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import proxima.coq.graph.GlobalName;

/** Finds what a lemma or a tactic that is gone may be called now, by its spelling. */
public final class NameGuesser {
  /** Coq has removed these tactics, and its release notes name the successors. */
  private static final Map<String, String> SUCCESSORS =
      Map.of(
          "omega", "lia", "romega", "lia", "fourier", "lra", "elimtype", "cut", "casetype", "cut");

  /** The standard library has had several words for each of these. */
  private static final Map<String, String> SYNONYMS =
      Map.of(
          "plus",
          "add",
          "mult",
          "mul",
          "minus",
          "sub",
          "power",
          "pow",
          "compat",
          "mono",
          "monotone",
          "mono",
          "equal",
          "eq",
          "o",
          "0");

  private static final Pattern PART =
      Pattern.compile("[ZNPQR](?=[a-z]{2})|[A-Z]*[a-z]+|[A-Z]+|\\d+");
  private static final double LEAST_LIKENESS = 0.34;

  private final Map<String, Set<String>> known = new HashMap<>();

  public static boolean isSuccessor(String tactic) {
    return SUCCESSORS.containsValue(tactic);
  }

  /**
   * Returns the last names of the likest, from the best. Those of the project come first among
   * equals.
   */
  List<String> like(String missing, List<String> globals, String library, int most) {
    Set<String> wanted = parts(missing);
    String letters = GlobalName.label(missing).toLowerCase(Locale.ROOT);
    Map<String, Double> scores = new HashMap<>();
    for (String global : globals) {
      Set<String> parts = known.computeIfAbsent(global, it -> parts(GlobalName.inLibrary(it)));
      double likeness = likeness(wanted, parts);
      boolean isOwn = GlobalName.inSamePackage(global, library);
      if (likeness > 0 || isOwn) {
        String label = GlobalName.label(global);
        double score =
            Math.max(likeness, sharedPairs(letters, label))
                + 0.1 * sharedPairs(letters, label)
                + (isOwn ? 0.15 : 0);
        scores.merge(label, label.equals(GlobalName.label(missing)) ? 2 : score, Math::max);
      }
    }
    return Stream.concat(
            Stream.ofNullable(SUCCESSORS.get(missing)),
            scores.entrySet().stream()
                .filter(it -> it.getValue() >= LEAST_LIKENESS)
                .sorted(
                    Map.Entry.<String, Double>comparingByValue()
                        .reversed()
                        .thenComparing(Map.Entry::getKey))
                .map(Map.Entry::getKey))
        .limit(most)
        .toList();
  }

  /**
   * A new name need not be like the old. Returns the library's own, and then those of its package.
   */
  static List<String> nearby(List<String> globals, String library, int most) {
    return globals.stream()
        .filter(it -> GlobalName.inSamePackage(it, library))
        .sorted(Comparator.comparing(it -> !it.startsWith(library + ":")))
        .map(GlobalName::label)
        .limit(most)
        .toList();
  }

  /**
   * Orders the ways to write one last name, from the likest to the name that is gone. A library's
   * internal ones are left out.
   */
  static List<String> likestFirst(String missing, List<String> spellings) {
    Set<String> wanted = parts(missing);
    return spellings.stream()
        .filter(it -> !it.contains("Private_"))
        .sorted(Comparator.comparingDouble(it -> -likeness(wanted, parts(it))))
        .toList();
  }

  private static double likeness(Set<String> wanted, Set<String> parts) {
    int shared = 0;
    for (String part : wanted) {
      shared += parts.contains(part) ? 1 : 0;
    }
    return 2.0 * shared / Math.max(1, wanted.size() + parts.size());
  }

  /** {@code Zlt_trans} and {@code Z.lt_trans} have the same parts. */
  private static Set<String> parts(String name) {
    Set<String> parts = new HashSet<>();
    for (Matcher part = PART.matcher(name); part.find(); ) {
      String word = part.group().toLowerCase(Locale.ROOT);
      parts.add(SYNONYMS.getOrDefault(word, word));
    }
    return parts;
  }

  private static double sharedPairs(String letters, String label) {
    String other = label.toLowerCase(Locale.ROOT);
    int shared = 0;
    for (int at = 0; at + 2 <= letters.length(); at++) {
      shared += other.contains(letters.substring(at, at + 2)) ? 1 : 0;
    }
    return shared / (double) Math.max(letters.length(), other.length());
  }
}
