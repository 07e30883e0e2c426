package proxima.coq.source;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Finds how a file indents the steps of its proofs. */
public final class Indentation {
  private static final String USUAL = "  ";
  private static final Pattern FIRST_STEP =
      Pattern.compile(
          "(?m)^([ \\t]*+)Proof\\b[^\\n]*\\n\\1([ \\t]*+)(?!Qed|Admitted|Defined|Abort)\\S");
  private static final Pattern ANY_LINE = Pattern.compile("(?m)^()([ \\t]++)\\S");

  private Indentation() {}

  /**
   * Returns what most of the file's proofs add to the margin of {@code Proof}, which may be
   * nothing.
   */
  public static String of(Source source) {
    return commonest(FIRST_STEP, source.text())
        .or(() -> commonest(ANY_LINE, source.text()).map(it -> it.startsWith("\t") ? "\t" : USUAL))
        .orElse(USUAL);
  }

  private static Optional<String> commonest(Pattern pattern, String text) {
    Map<String, Integer> counts = new TreeMap<>();
    pattern.matcher(text).results().forEach(it -> counts.merge(it.group(2), 1, Integer::sum));
    return counts.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
  }
}
