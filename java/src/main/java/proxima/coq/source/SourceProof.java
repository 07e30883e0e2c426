package proxima.coq.source;

import java.util.List;
import java.util.Set;

/**
 * An interactive proof. Offsets count bytes.
 *
 * @param keyword of its statement, such as {@code Lemma} or {@code Instance}
 * @param wholeNames with library and modules. Mutual theorems have several.
 * @param start where its first step would stand
 * @param closer the word that ends it
 * @param closerStart where the sentence with that word starts
 * @param openFocuses the bullets and braces that are open at its end, from the innermost
 * @param isBare whether it has neither {@code SourceProof} nor a step
 */
public record SourceProof(
    String keyword,
    String name,
    List<String> wholeNames,
    int line,
    String statement,
    int start,
    Word closer,
    int closerStart,
    int end,
    List<Word> admits,
    List<String> openFocuses,
    boolean isBare,
    boolean isAdmitted,
    boolean isInSection) {

  private static final Set<String> THEOREMS =
      Set.of("Theorem", "Lemma", "Fact", "Remark", "Corollary", "Proposition");

  /** Any other command, a plugin's included, may define a value. */
  private static final Set<String> CLAIMS =
      Set.of("Property", "Example", "Goal", "Instance", "Obligation", "Add");

  /** {@code isAlone} if it is all of its sentence. */
  public record Word(String text, int start, boolean isAlone) {
    public int end() {
      return start + text.length();
    }
  }

  /** Takes a last name, or one with any number of the modules before it. */
  public boolean isCalled(String written) {
    return wholeNames.stream().anyMatch(whole -> ("." + whole).endsWith("." + written));
  }

  public boolean isProvedTheorem() {
    return THEOREMS.contains(keyword) && closer.text.equals("Qed");
  }

  /** Its author wants one particular value, unless its type is a proposition. */
  public boolean isDefinition() {
    return !THEOREMS.contains(keyword) && !CLAIMS.contains(keyword);
  }
}
